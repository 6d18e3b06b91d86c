#!/usr/bin/env python3
"""Asks Coq which statements are proved, and prints the answer as JSON.

Run it in a scratch folder, once the Coq files are compiled. It fails if any theorem or example
assumes more than the standard library's axioms of the reals and of classical logic.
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


def main() -> None:
    statements = declared(r"^Definition (\w+) : Prop", "Formal")
    results = declared(r"^(?:Theorem|Example) (\w+)", "Cutseq")
    # Coq writes nothing for a command that fails, and goes on to the next.
    commands = [f"Require {module}." for module in modules("Cutseq")]
    for module, name in statements:
        Path(f"{name}.out").unlink(missing_ok=True)
        commands += [f'Redirect "{name}" Check ({file}.{proof} : {module}.{name}).'
                     for file, proof in results if proof == f"{name}_holds"]
    everything = [f"@{module}.{name}" for module, name in results]
    commands += [f"Definition everything := ({', '.join(everything)}).",
                 'Redirect "assumptions" Print Assumptions everything.']
    Path("assumptions.out").unlink(missing_ok=True)
    paths = [word for name, folder in LIBRARIES.items() for word in ("-Q", str(folder), name)]
    subprocess.run(["coqtop", "-q", *paths], input="\n".join(commands) + "\n", text=True,
                   capture_output=True, check=True)

    def answer(name: str) -> str:
        path = Path(f"{name}.out")
        return path.read_text() if path.exists() else ""

    axioms = set(re.findall(r"^(\S+)", answer("assumptions"), re.M)) - {"Axioms:", "Fetching"}
    if not axioms or axioms - ALLOWED:
        sys.exit(f"coq_status: the proofs assume {sorted(axioms - ALLOWED) or 'we know not what'}")
    status = {name: "proved" if answer(name) else "stated" for _, name in statements}
    print(json.dumps({"statements": dict(sorted(status.items())), "axioms": sorted(axioms)},
                     indent=2))


if __name__ == "__main__":
    main()
