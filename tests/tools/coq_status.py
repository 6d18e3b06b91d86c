#!/usr/bin/env python3
"""Asks Coq which statements are proved, and prints the answer as JSON.

Run it in a folder with the compiled `formal` and `proofs`. It fails if any theorem or example
assumes more than the standard library's axioms of the reals and of classical logic.
"""
import json
import re
import subprocess
import sys
from pathlib import Path

ALLOWED = {
    "ClassicalDedekindReals.sig_forall_dec",
    "ClassicalDedekindReals.sig_not_dec",
    "FunctionalExtensionality.functional_extensionality_dep",
    "Classical_Prop.classic",
}


def declared(pattern: str, paths: list[Path]) -> list[tuple[str, str]]:
    """Pairs of a module and a name that is declared in it."""
    return [(path.stem, name) for path in paths
            for name in re.findall(pattern, path.read_text(), re.M)]


def main() -> None:
    proofs = sorted(Path("proofs").glob("*.v"))
    statements = declared(r"^Definition (\w+) : Prop",
                          [Path("formal/Statements.v"), Path("formal/Misprints.v")])
    results = declared(r"^(?:Theorem|Example) (\w+)", proofs)
    # Coq writes nothing for a command that fails, and goes on to the next.
    commands = [f"Require Cutseq.{path.stem}." for path in proofs]
    for module, name in statements:
        Path(f"{name}.out").unlink(missing_ok=True)
        commands += [f'Redirect "{name}" Check (Cutseq.{file}.{proof} : Formal.{module}.{name}).'
                     for file, proof in results if proof == f"{name}_holds"]
    everything = [f"@Cutseq.{module}.{name}" for module, name in results]
    commands += [f"Definition everything := ({', '.join(everything)}).",
                 'Redirect "assumptions" Print Assumptions everything.']
    Path("assumptions.out").unlink(missing_ok=True)
    subprocess.run(["coqtop", "-q", "-Q", "formal", "Formal", "-Q", "proofs", "Cutseq"],
                   input="\n".join(commands) + "\n", text=True, capture_output=True, check=True)

    def answer(name: str) -> str:
        path = Path(f"{name}.out")
        return path.read_text() if path.exists() else ""

    axioms = set(re.findall(r"^(\S+)", answer("assumptions"), re.M)) - {"Axioms:", "Fetching"}
    if not axioms or axioms - ALLOWED:
        sys.exit(f"coq_status: the proofs assume {sorted(axioms - ALLOWED) or 'we know not what'}")
    status = {name: "proved" if answer(name) else "stated" for _, name in statements}
    print(json.dumps({"statements": status, "axioms": sorted(axioms)}, indent=2))


if __name__ == "__main__":
    main()
