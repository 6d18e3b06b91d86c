#!/usr/bin/env python3
"""Checks that every #include in src/ points down the layers, and to what is offered there."""
import re
import sys
from pathlib import Path

# From the bottom. Groups on one level are independent; the folders of one group may use each other.
LAYERS = [[["system"]], [["number"]], [["word"]], [["plane"], ["automata"]],
          [["geometry"], ["lattice"], ["fraction", "resolver"]],
          [["shift"]], [["text"]], [["domain"]], [["picture"]], [["theorems"]]]
PLACE = {folder: (level, group) for level, groups in enumerate(LAYERS)
         for group, folders in enumerate(groups) for folder in folders}
# What each folder offers to the others, from its detail/. The rest of that is its own.
OFFERED = {"system": ["checkpoint", "pages", "threads"],
           "number": ["integers", "reals", "fields", "flint/flint"],
           "word": ["algorithms", "runs_matrix", "writer"],
           "plane": ["ends", "fan", "method", "polygon"],
           "geometry": ["tracer", "walker"],
           "fraction": ["bracket", "convergents", "periodic", "segments", "signed_terms",
                        "spell"],
           "shift": ["admissibility", "enumeration", "proof_steps"],
           "text": ["characters", "code_point", "reading", "writing"],
           "domain": ["data"]}
# These only pass on other headers, and nothing in src/ but the first may include them.
FORWARDING = {"cutseq/cutseq.hpp", "cutseq/text/dot.hpp", "cutseq/text/picture.hpp"}


def fault(source: str, header: str) -> str:
    """Why the source may not include the header; "" if it may. Both are paths from src/."""
    user, used = source.split("/"), header.split("/")
    if source in FORWARDING:
        return "a public header includes a private one" if "detail" in used else ""
    if header in FORWARDING or ".." in used:
        return "name the header by its own path"
    if user[0] != "cutseq" and used[0] not in (user[0], "answers", "cutseq"):
        return f"{used[0]} is a front end, which no other folder uses"
    if user[0] != "cutseq":
        return "a front end includes a private header" if "detail" in used else ""
    if used[0] != "cutseq":
        return "the library includes a front end"
    if source.endswith(".hpp") and "detail" not in user and "detail" in used:
        return "a public header includes a private one"
    if user[1] not in PLACE or used[1] not in PLACE:
        return "the folder has no layer"
    if PLACE[user[1]][0] < PLACE[used[1]][0]:
        return f"{used[1]} lies above {user[1]}"
    if PLACE[user[1]][0] == PLACE[used[1]][0] and PLACE[user[1]] != PLACE[used[1]]:
        return f"{user[1]} and {used[1]} must stay independent"
    private = "/".join(used[3:]).removesuffix(".hpp") if used[2] == "detail" else None
    if private and user[1] != used[1] and private not in OFFERED.get(used[1], []):
        return f"{used[1]} does not offer this header to other folders"
    return ""


def faults(folder: Path) -> list[str]:
    found = []
    for path in sorted(folder.rglob("*.?pp")):
        source = path.relative_to(folder).as_posix()
        for number, line in enumerate(path.read_text(encoding="utf-8").splitlines(), 1):
            include = re.match(r'\s*#\s*include\s*(?:"(.*)"|<((?:cutseq|answers|cli|python)/.*)>)',
                               line)
            cause = fault(source, include[1] or include[2]) if include else ""
            if not source.startswith("cutseq/") and re.search(r"(?<!pybind11::)\bdetail::", line):
                cause = "a front end uses a private name"
            if cause:
                found.append(f"src/{source}:{number}: {cause}")
    return found


if __name__ == "__main__":
    sys.exit("\n".join(faults(Path(__file__).resolve().parents[2] / "src")) or 0)
