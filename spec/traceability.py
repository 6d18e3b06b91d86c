#!/usr/bin/env python3
"""Writes spec/traceability.md from the spec, the sources and the tests.

With --check it writes nothing, and fails if the page is stale, if a name is unknown, or if a test
that the page cites did not pass in the given JUnit report.
"""
import argparse
import json
import re
import subprocess
import sys
from collections import defaultdict
from dataclasses import dataclass, field
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[1]
PAGE = ROOT / "spec/traceability.md"
NOTES = ROOT / "proofs-notes/statements.md"

# For each kind of name: the folder, the files, and the pattern that defines such a name.
DEFINITION = r"^(?:(?:class|struct) (\w+) [{:]|(?!//|#|using|static_assert)(?:\S[^(;\n]*[ &*:])?" \
             r"(\w+)\([^;{]*\{)"
KINDS = {
    "Functions": ("src/cutseq", "*.?pp", DEFINITION),
    "Invariants": ("src/cutseq/theorems", "*.cpp", r"^Verdict (\w+)\("),
    "Tests": ("tests", "*.cpp", r"^(?:TEST|RC_GTEST_PROP)\((\w+),\s+(\w+)"),
    "Benchmarks": ("bench", "*.cpp", r"^BENCHMARK(?:_CAPTURE)?\((\w+)"),
    "Machine-checked": ("proofs-notes", "*.v", r"^ *Theorem (\w+)"),
}
Index = dict[str, dict[str, list[Path]]]


class Untraceable(Exception):
    """The spec, the sources and the tests disagree."""


@dataclass
class Item:
    """One heading of the spec, with the lists under it."""

    page: str
    title: str
    lists: dict[str, list[str]] = field(default_factory=lambda: defaultdict(list))

    @property
    def identifier(self) -> str:
        kind, _, number = self.title.partition(" ")
        return f"{kind.lower()}-{number}"

    @property
    def suite(self) -> str:
        return re.sub(r"\W", "_", self.title)

    def link(self) -> str:
        return f"[{self.title}]({self.page}#{anchor(self.title)})"


def anchor(heading: str) -> str:
    """The fragment that GitHub gives a heading."""
    return re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")


def index_names() -> Index:
    index: Index = {kind: defaultdict(list) for kind in KINDS}
    for kind, (folder, files, pattern) in KINDS.items():
        for path in sorted((ROOT / folder).rglob(files)):
            text = re.sub(r"^CUTSEQ_STATEMENT\((\w+),.*",
                          r"TEST(\1, HoldsOnAllSmallCases)\nTEST(\1, RefutesTheWrongVariant)",
                          path.read_text(), flags=re.M)
            for match in re.finditer(pattern, text, re.M):
                places = index[kind][".".join(filter(None, match.groups()))]
                if path not in places:
                    places.append(path)
    return index


def read_items(page: str, index: Index) -> list[Item]:
    items = []
    for section in (ROOT / "spec" / page).read_text().split("\n## ")[1:]:
        item = Item(page, section.partition("\n")[0])
        for kind, names in re.findall(r"^- ([\w-]+): (.*(?:\n  .*)*)", section, re.M):
            if kind not in KINDS and kind != "Uses":
                raise Untraceable(f"{item.title}: unknown list '{kind}'")
            item.lists[kind] = [name.strip("` \n") for name in names.split(",")]
            for name in item.lists[kind]:
                if kind != "Uses" and name not in index[kind]:
                    raise Untraceable(f"{item.title}: '{name}' is unknown under {kind}")
        items.append(item)
    return items


def link_statements(statements: list[Item], others: list[Item], index: Index,
                    scopes: dict[str, str]) -> None:
    """Adds each statement's own suite to its tests, and checks the IDs in every direction."""
    if [item.identifier for item in statements] != list(scopes):
        raise Untraceable("the spec and `cutseq verify` list different statements")
    suites = {item.suite for item in statements}
    for test in index["Tests"]:
        if re.match(r"(Lemma|Theorem|Corollary)_", test) and test.split(".")[0] not in suites:
            raise Untraceable(f"the test {test} names no statement")
    cited = {name for item in statements + others for name in item.lists["Invariants"]}
    for name in set(index["Invariants"]) - cited:
        raise Untraceable(f"the invariant {name} belongs to no statement")
    for item in statements:
        own = [test for test in index["Tests"] if test.startswith(item.suite + ".")]
        if len(own) < 3:
            raise Untraceable(f"{item.title} lacks an exhaustive or a property test")
        item.lists["Tests"] = own + item.lists["Tests"]
        for used in set(item.lists["Uses"]) - set(scopes):
            raise Untraceable(f"{item.title} uses the unknown ID {used}")
        if f"\n## {item.title}\n" not in NOTES.read_text():
            raise Untraceable(f"{item.title} has no proof note")


def links(item: Item, kind: str, index: Index) -> str:
    """The names of one list; tests are grouped by suite to keep the cell short."""
    groups: dict[tuple[str, Path], int] = defaultdict(int)
    for name in item.lists[kind]:
        groups[name.split(".")[0] if kind == "Tests" and item.page == "statements.md" else name,
               index[kind][name][0]] += 1
    return "<br>".join(f"[`{name}`](../{path.relative_to(ROOT)})" + (f" ×{n}" if n > 1 else "")
                       for (name, path), n in groups.items()) or "—"


def evidence(item: Item, scope: str, index: Index) -> str:
    lines = [f"Exhaustive: {scope}".replace("|", "\\|").replace("<", "&lt;"), "Sampled",
             f"[Proved in a note](../proofs-notes/statements.md#{anchor(item.title)})"]
    if item.lists["Machine-checked"]:
        lines.append("Machine-checked in part: "
                     + links(item, "Machine-checked", index).replace("<br>", ", "))
    return "<br>".join(lines)


def table(header: list[str], rows: list[list[str]]) -> str:
    return "\n".join("| " + " | ".join(row) + " |"
                     for row in [header, ["---"] * len(header), *rows])


def render(statements: list[Item], others: list[Item], index: Index, scopes: dict[str, str]) -> str:
    users: dict[Path, list[str]] = defaultdict(list)
    for item in statements + others:
        for path in {path for kind in ("Functions", "Invariants")
                     for name in item.lists[kind] for path in index[kind][name]}:
            users[path].append(item.link())
    nodes = {item.identifier: item.suite for item in statements}
    arrows = [f'  {item.suite}["{item.title}"]' for item in statements]
    arrows += [f"  {nodes[used]} --> {item.suite}"
               for item in statements for used in item.lists["Uses"]]
    return "\n\n".join([
        "# Traceability",
        "Generated by `./check trace`; edit [statements.md](statements.md) or\n"
        "[definitions.md](definitions.md) instead. *Exhaustive* means every instance up to the\n"
        "bound shown, and *sampled* means seeded random instances. Neither is a proof. Each\n"
        "suite also refutes a known-wrong variant of its statement.",
        "## Statements",
        table(["Statement", "Functions", "Invariants", "Tests", "Benchmarks", "Evidence"],
              [[item.link(), *(links(item, kind, index) for kind in list(KINDS)[:4]),
                evidence(item, scopes[item.identifier], index)] for item in statements]),
        "## Definitions, tables and examples",
        table(["Item", "Functions", "Invariants", "Tests"],
              [[item.link(), *(links(item, kind, index)
                               for kind in ("Functions", "Invariants", "Tests"))]
               for item in others]),
        "## Which statement uses which",
        "An arrow leads from a statement to one whose proof uses it.",
        "```mermaid\ngraph TD\n" + "\n".join(arrows) + "\n```",
        "## From source file to statement",
        table(["File", "Serves"],
              [[f"[{path.relative_to(ROOT / 'src/cutseq')}](../{path.relative_to(ROOT)})",
                ", ".join(users[path])] for path in sorted(users)]),
    ]) + "\n"


def check_report(report: Path, items: list[Item]) -> None:
    passed = {case.get("name") for case in ElementTree.parse(report).iter("testcase")
              if case.get("status") == "run" and case.find("failure") is None}
    for item in items:
        if not item.lists["Tests"]:
            raise Untraceable(f"{item.title} has no test")
        for test in set(item.lists["Tests"]) - passed:
            raise Untraceable(f"{item.title}: the test {test} did not run and pass")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", help="the cutseq program")
    parser.add_argument("--check", type=Path, metavar="JUNIT")
    options = parser.parse_args()
    listed = subprocess.check_output([options.program, "verify", "--list", "--json"])
    scopes = {entry["id"]: entry["scope"] for entry in json.loads(listed)["statements"]}
    index = index_names()
    statements, others = read_items("statements.md", index), read_items("definitions.md", index)
    link_statements(statements, others, index, scopes)
    text = render(statements, others, index, scopes)
    if options.check is None:
        PAGE.write_text(text)
        return
    check_report(options.check, statements + others)
    if PAGE.read_text() != text:
        raise Untraceable("spec/traceability.md is stale; run ./check trace")
    print(f"Traceability is current: {len(statements)} statements, {len(others)} other items.")


if __name__ == "__main__":
    try:
        main()
    except Untraceable as error:
        sys.exit(f"traceability: {error}")
