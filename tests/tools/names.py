"""Finds where the names that the spec cites are defined.

A citation is `name`, `path:name` or `name(parameters)`, or all three. The path is the end of the
file's own, and the parameters are the start of the function's. It must fit exactly one definition.
"""
import re
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]

# For each kind of name: the folder, the files, and the pattern that defines such a name.
DEFINITION = (r"^(?:(?:class|struct) (?P<type>\w+) [{:]|(?!//|#|using|static_assert)"
              r"(?:\S[^(;\n]*[ &*:])?(?P<name>\w+)\((?P<parameters>(?:[^;{]|\{\})*)\{(?!\}))")
TEST = r"^(?:TEST|RC_GTEST_PROP)\((?P<suite>\w+),\s+(?P<name>\w+)"
KINDS = {
    "Functions": ("src/cutseq", "*.?pp", DEFINITION),
    "Invariants": ("src/cutseq/theorems", "*.cpp", r"^Verdict (?P<name>\w+)\([^{]*Reading"),
    "Tests": ("tests", "*.cpp", TEST),
    "Comparisons": ("tests/model", "*.cpp", TEST),
    "Benchmarks": ("bench", "*.cpp", r"^void (?P<name>\w+)\(benchmark::State"),
    "Coq": ("spec/formal", "*.v", r"^Definition (?P<name>\w+) : Prop"),
    "Coq proofs": ("proofs-notes", "*.v", r"^Theorem (?P<name>\w+)"),
}


class Untraceable(Exception):
    """The spec, the sources and the tests disagree."""


@dataclass(frozen=True)
class Place:
    name: str
    path: Path
    line: int
    parameters: str = ""

    def link(self, text: str = "") -> str:
        return f"[`{text or self.name}`](../{self.path}#L{self.line})"


def places_in(path: Path, pattern: str) -> list[Place]:
    text, relative = path.read_text(), path.relative_to(ROOT)
    places = []
    for match in re.finditer(pattern, text, re.M):
        parts = match.groupdict()
        name = ".".join(filter(None, (parts.get(key) for key in ("suite", "type", "name"))))
        if f"{name}::{name}(" not in match[0]:  # A constructor goes by the name of its class.
            places.append(Place(name, relative, text.count("\n", 0, match.start()) + 1,
                                " ".join((parts.get("parameters") or "").split())))
    for match in re.finditer(r"^CUTSEQ_STATEMENT\((\w+),", text, re.M):
        places += [Place(f"{match[1]}.{test}", relative, text.count("\n", 0, match.start()) + 1)
                   for test in ("HoldsOnAllSmallCases", "RefutesTheWrongVariants")]
    return places


class Index:
    def __init__(self) -> None:
        self.places: dict[str, dict[str, list[Place]]] = {kind: defaultdict(list) for kind in KINDS}
        for kind, (folder, files, pattern) in KINDS.items():
            for path in sorted((ROOT / folder).rglob(files)):
                for place in places_in(path, pattern):
                    self.places[kind][place.name].append(place)

    def find(self, kind: str, citation: str) -> Place:
        match = re.fullmatch(r"(?:(\S+):)?([\w.]+)(?:\((.*)\))?", citation)
        fits = [place for place in self.places[kind].get(match[2], [])
                if f"/{place.path}".endswith("/" + match[1] if match[1] else "")
                and place.parameters.startswith(match[3] or "")] if match else []
        if not fits:
            raise Untraceable(f"'{citation}' is unknown under {kind}")
        if len(fits) > 1:
            raise Untraceable(f"'{citation}' is ambiguous:" + "".join(
                f"\n  {place.path}:{place.name}({place.parameters}" for place in fits))
        return fits[0]
