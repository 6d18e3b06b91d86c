#!/usr/bin/env python3
"""Writes spec/traceability.md from the spec, the sources and the tests.

With --check it writes nothing, and fails if the page is stale, or a name is unknown or ambiguous.
With --passed it only checks that each test that the page cites has passed in a JUnit report.
"""
import argparse
import json
import re
import subprocess
import sys
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from pathlib import Path
from xml.etree import ElementTree

from claims import Claim, read_claims, tests_by_invariant
from names import KINDS, ROOT, Index, Place, Untraceable

PAGE = ROOT / "spec/traceability.md"
NOTES = ROOT / "proofs-notes/statements.md"
# What Coq has accepted. `./check proofs` writes it, and fails if it was stale.
STATUS: dict[str, str] = json.loads((ROOT / "spec/formal/status.json").read_text())["statements"]


@dataclass
class Sweep:
    """What `cutseq verify` says of one statement."""

    claim: str
    scope: str
    cases: int
    wrong_variants: list[str]


@dataclass
class Item:
    """One heading of the spec, with the lists under it."""

    page: str
    title: str
    lists: dict[str, list[Place]] = field(default_factory=lambda: defaultdict(list))
    uses: list[str] = field(default_factory=list)
    claims: list[Claim] = field(default_factory=list)

    @property
    def identifier(self) -> str:
        kind, _, number = self.title.partition(" ")
        return f"{kind.lower()}-{number}"

    @property
    def suite(self) -> str:
        return re.sub(r"\W", "_", self.title)

    def link(self) -> str:
        return f"[{self.title}](#{anchor(self.title)})"


def anchor(heading: str) -> str:
    """The fragment that GitHub gives a heading."""
    return re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")


def escaped(text: str) -> str:
    return re.sub(r"([|*_\[\]])", r"\\\1", text).replace("<", "&lt;")


def read_list(item: Item, kind: str, text: str, index: Index) -> None:
    if kind == "Uses":
        item.uses = text.split(", ")
        return
    if kind not in KINDS:
        raise Untraceable(f"unknown list '{kind}'")
    item.lists[kind] += [index.find(kind, citation) for citation in re.findall(r"`([^`]*)`", text)]


def read_items(page: str, index: Index) -> list[Item]:
    items, callers = [], tests_by_invariant(index)
    for section in (ROOT / "spec" / page).read_text().split("\n## ")[1:]:
        item = Item(page, section.partition("\n")[0])
        try:
            for kind, text in re.findall(r"^- ([\w-]+): (.*(?:\n  .*)*)", section, re.M):
                read_list(item, kind, " ".join(text.split()), index)
            if page == "statements.md":
                item.claims = read_claims(section, item.identifier, index, callers)
        except Untraceable as error:
            raise Untraceable(f"{item.title}: {error}") from None
        for claim in item.claims:
            item.lists["Invariants"] += claim.invariants
            item.lists["Tests"] += claim.tests
        items.append(item)
    return items


def read_sweeps(program: str) -> dict[str, Sweep]:
    listed, results = (json.loads(subprocess.check_output(command))["statements"] for command in (
        [program, "verify", "--list", "--json"], [program, "verify", "--json"]))
    return {entry["id"]: Sweep(entry["claim"], entry["scope"], result["cases"],
                               [entry["wrong_variant"], *entry["other_wrong_variants"]])
            for entry, result in zip(listed, results)}


def link_statements(statements: list[Item], others: list[Item], index: Index) -> None:
    """Adds each statement's own suite to its tests, and checks the IDs in every direction."""
    suites = {item.suite for item in statements}
    for test in index.places["Tests"]:
        if re.match(r"(Lemma|Theorem|Corollary)_", test) and test.split(".")[0] not in suites:
            raise Untraceable(f"the test {test} names no statement")
    cited = {place.name for item in statements + others for place in item.lists["Invariants"]}
    for name in set(index.places["Invariants"]) - cited:
        raise Untraceable(f"the invariant {name} belongs to no statement")
    formal = {claim.formal.name for item in statements for claim in item.claims if claim.formal}
    formal |= {place.name for item in others for place in item.lists["Coq"]}
    for name in set(STATUS) - formal:
        raise Untraceable(f"the Coq statement {name} belongs to no claim")
    for item in statements:
        own = [index.find("Tests", test) for test in index.places["Tests"]
               if test.startswith(item.suite + ".")]
        if len(own) < 3:
            raise Untraceable(f"{item.title} lacks an exhaustive or a property test")
        own.sort(key=lambda place: place.line)
        item.lists["Tests"] = list(dict.fromkeys(own + item.lists["Tests"]))
        for used in set(item.uses) - {other.identifier for other in statements}:
            raise Untraceable(f"{item.title} uses the unknown ID {used}")
        if f"\n## {item.title}\n" not in NOTES.read_text():
            raise Untraceable(f"{item.title} has no proof note")


def links(item: Item, places: list[Place]) -> str:
    return ", ".join(place.link(place.name.removeprefix(item.suite + ".")) for place in places)


def code_lines(item: Item) -> list[str]:
    """Whatever the heading cites beside its claims."""
    shown = {place for claim in item.claims for place in claim.invariants + claim.tests}
    rest = {kind: [place for place in item.lists[kind] if place not in shown]
            for kind in ("Functions", "Invariants", "Tests", "Benchmarks")}
    return [f"- **{'Further tests' if shown and kind == 'Tests' else kind}:** {links(item, places)}"
            for kind, places in rest.items() if places]


def status_of(claim: Claim) -> str:
    return STATUS.get(claim.formal.name, "stated") if claim.formal else "tested"


def verdict(formal: Place | None, index: Index) -> str:
    if not formal:
        return "no: a contract, tested"
    if STATUS.get(formal.name) != "proved":
        return f"{formal.link()} is stated"
    proof = index.find("Coq proofs", formal.name + "_holds")
    return f"{formal.link()} is [proved](../{proof.path}#L{proof.line})"


def tally(item: Item) -> str:
    counts = Counter(map(status_of, item.claims))
    return ", ".join(f"{counts[status]} {status}" for status in sorted(counts))


def statement_section(item: Item, sweep: Sweep, index: Index) -> str:
    return "\n".join([
        f"### {item.title}\n",
        f"[The statement]({item.page}#{anchor(item.title)}) and "
        f"[its proof on paper](../proofs-notes/statements.md#{anchor(item.title)}).\n",
        table(["Claim", "Invariants", "Tests", "In Coq"],
              [[f"`{claim.identifier}`", links(item, claim.invariants), links(item, claim.tests),
                verdict(claim.formal, index)] for claim in item.claims]) + "\n",
        *code_lines(item),
        f"- **Exhaustive:** {escaped(sweep.scope)}",
        "- **Wrong variants refuted:** " + "; ".join(map(escaped, sweep.wrong_variants))])


def method_row(item: Item, index: Index) -> list[str]:
    return [f"[{item.title}]({item.page}#{anchor(item.title)})",
            links(item, item.lists["Functions"]),
            links(item, item.lists["Comparisons"] + item.lists["Invariants"]),
            "; ".join(verdict(formal, index) for formal in item.lists["Coq"])]


def table(header: list[str], rows: list[list[str]]) -> str:
    return "\n".join("| " + " | ".join(row) + " |"
                     for row in [header, ["---"] * len(header), *rows])


def render(statements: list[Item], methods: list[Item], others: list[Item],
           sweeps: dict[str, Sweep], index: Index) -> str:
    users: dict[Path, list[str]] = defaultdict(list)
    for item in statements + others:
        for path in {place.path for place in item.lists["Functions"] + item.lists["Invariants"]}:
            users[path].append(item.link())
    nodes = {item.identifier: item.suite for item in statements}
    arrows = [f'  {item.suite}["{item.title}"]' for item in statements]
    arrows += [f"  {nodes[used]} --> {item.suite}" for item in statements for used in item.uses]
    return "\n\n".join([
        "# Traceability",
        "Generated by `./check trace` from [statements.md](statements.md),\n"
        "[methods.md](methods.md) and\n"
        "[definitions.md](definitions.md). Each statement is run on every instance up to a bound\n"
        "(*Cases*) and on seeded random ones. Neither is a proof. A claim is *proved* if Coq\n"
        "has accepted a proof of its [formal statement](formal/README.md), which is about the\n"
        "mathematics. A claim about the C++ is only *tested*.",
        table(["Statement", "Subject", "Cases", "Tests", "Claims"],
              [[item.link(), escaped(sweeps[item.identifier].claim),
                f"{sweeps[item.identifier].cases:,}", str(len(item.lists["Tests"])),
                tally(item)] for item in statements]),
        "## Our own methods and results",
        table(["Subject", "Functions", "Compared or checked by", "In Coq"],
              [method_row(item, index) for item in methods]),
        "## Statements",
        *(statement_section(item, sweeps[item.identifier], index) for item in statements),
        "## Definitions, tables and examples",
        *("\n".join([f"### {item.title}\n",
                     f"[In the specification]({item.page}#{anchor(item.title)}).\n",
                     *code_lines(item)]) for item in others),
        "## Which statement uses which",
        "An arrow leads from a statement to one whose proof on paper uses it.",
        "```mermaid\ngraph TD\n" + "\n".join(arrows) + "\n```",
        "## From source file to statement",
        table(["File", "Serves"],
              [[f"[{path.relative_to('src/cutseq')}](../{path})", ", ".join(users[path])]
               for path in sorted(users)]),
    ]) + "\n"


def check_report(report: Path, items: list[Item]) -> None:
    passed = {case.get("name") for case in ElementTree.parse(report).iter("testcase")
              if case.get("status") == "run" and case.find("failure") is None}
    for item in items:
        if not item.lists["Tests"]:
            raise Untraceable(f"{item.title} has no test")
        for test in {place.name for place in item.lists["Tests"]} - passed:
            raise Untraceable(f"{item.title}: the test {test} did not run and pass")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", help="the cutseq program")
    parser.add_argument("--check", action="store_true")
    parser.add_argument("--passed", type=Path, metavar="JUNIT")
    options = parser.parse_args()
    index = Index()
    statements, others = read_items("statements.md", index), read_items("definitions.md", index)
    methods = read_items("methods.md", index)
    link_statements(statements, methods + others, index)
    if options.passed:
        check_report(options.passed, statements + others)
        print(f"All cited tests passed: {len(statements)} statements, {len(others)} other items.")
        return
    sweeps = read_sweeps(options.program)
    if [item.identifier for item in statements] != list(sweeps):
        raise Untraceable("the spec and `cutseq verify` list different statements")
    text = render(statements, methods, others, sweeps, index)
    if not options.check:
        PAGE.write_text(text)
    elif PAGE.read_text() != text:
        raise Untraceable("spec/traceability.md is stale; run ./check trace")


if __name__ == "__main__":
    try:
        main()
    except Untraceable as error:
        sys.exit(f"traceability: {error}")
