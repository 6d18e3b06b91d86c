#!/usr/bin/env python3
"""Asks Coq which statements are proved, and prints the answer as JSON.

Run it in a scratch folder, once the Coq files are compiled. It fails if `coqchk` rejects one, if
any theorem or example assumes more than the standard library's axioms of the reals and of classical
logic, or if a lemma serves none of them.
"""
import json
import re
import subprocess
import sys
from pathlib import Path

from names import ROOT

LIBRARIES = {"Formal": ROOT / "spec/formal", "Cutseq": ROOT / "proofs-notes/coq"}

ALLOWED = {
    "ClassicalDedekindReals.sig_forall_dec",
    "ClassicalDedekindReals.sig_not_dec",
    "FunctionalExtensionality.functional_extensionality_dep",
    "Classical_Prop.classic",
}


def modules(library: str) -> dict[str, Path]:
    """The files of a library, by the names that Coq gives them."""
    folder = LIBRARIES[library]
    return {".".join([library, *path.relative_to(folder).with_suffix("").parts]): path
            for path in sorted(folder.rglob("*.v"))}


def declared(pattern: str, library: str) -> list[tuple[str, str]]:
    """Pairs of a module and a name that is declared in it."""
    return [(module, name) for module, path in modules(library).items()
            for name in re.findall(pattern, path.read_text(), re.M)]


def recheck(paths: list[str]) -> subprocess.Popen[bytes]:
    """Starts Coq's independent checker on our own files. The standard library is taken as read."""
    ours = [word for library in LIBRARIES for module in modules(library)
            for word in ("-norec", module)]
    return subprocess.Popen(["coqchk", "-silent", *paths, *ours], stdout=sys.stderr)


def main() -> None:
    paths = [word for name, folder in LIBRARIES.items() for word in ("-Q", str(folder), name)]
    checker = recheck(paths)
    statements = declared(r"^Definition (\w+) : Prop", "Formal")
    results = declared(r"^(?:Theorem|Example) (\w+)", "Cutseq")
    for stale in Path().glob("*.out"):
        stale.unlink()
    # Coq writes nothing for a command that fails, and goes on to the next.
    commands = [f"Require {module}." for module in modules("Cutseq")]
    for module, name in statements:
        commands += [f'Redirect "{name}" Check ({file}.{proof} : {module}.{name}).'
                     for file, proof in results if proof == f"{name}_holds"]
    everything = [f"@{module}.{name}" for module, name in results]
    commands += [f"Definition everything := ({', '.join(everything)}).",
                 'Redirect "assumptions" Print Assumptions everything.',
                 'Set Printing Depth 1. Redirect "used" Print Opaque Dependencies everything.']
    subprocess.run(["coqtop", "-q", *paths], input="\n".join(commands) + "\n", text=True,
                   capture_output=True, check=True)
    if checker.wait() != 0:
        sys.exit("coq_status: coqchk rejects the compiled files")

    def answer(name: str) -> str:
        path = Path(f"{name}.out")
        return path.read_text() if path.exists() else ""

    axioms = set(re.findall(r"^(\S+)", answer("assumptions"), re.M)) - {"Axioms:", "Fetching"}
    if not axioms or axioms - ALLOWED:
        sys.exit(f"coq_status: the proofs assume {sorted(axioms - ALLOWED) or 'we know not what'}")
    used = set(re.findall(r"^(?:\S*\.)?([\w']+)", answer("used"), re.M))
    unused = [f"{module}.{name}" for module, name in declared(r"^ *Lemma ([^\W\d][\w']*)", "Cutseq")
              if name not in used]
    if unused:
        sys.exit("coq_status: no theorem or example uses\n  " + "\n  ".join(unused))
    status = {name: "proved" if answer(name) else "stated" for _, name in statements}
    print(json.dumps({"statements": dict(sorted(status.items())), "axioms": sorted(axioms)},
                     indent=2))


if __name__ == "__main__":
    main()
