"""Reads the claims under one heading of spec/statements.md, and finds the evidence for each."""
import re
from collections import defaultdict
from dataclasses import dataclass

from names import ROOT, Index, Place, Untraceable

LABELS = ("**Setting.**", "**Mathematics.**", "**Contract.**", "**Code.**")
CLAIM = r"- \*\*(?P<identifier>\S+)\.\*\* .*?\n  - (?P<evidence>.*)"


@dataclass
class Claim:
    identifier: str
    formal: Place | None  # A contract has no statement in Coq.
    invariants: list[Place]
    tests: list[Place]


def tests_by_invariant(index: Index) -> dict[str, list[Place]]:
    """The tests that call each invariant, by themselves or through the sweep of a module."""
    bodies: dict[str, str] = {}
    sweeps = {found[1]: found[0]
              for path in sorted((ROOT / "src/cutseq/theorems").glob("*.cpp"))
              for found in re.finditer(r'^const Module \w+\{\s*\{"([^"]+)".*?\}\};$',
                                       path.read_text(), re.M | re.S)}
    for path in sorted((ROOT / "tests/theorems").glob("*.cpp")):
        text = path.read_text()
        for suite, module in re.findall(r'^CUTSEQ_STATEMENT\((\w+), "([^"]+)"', text, re.M):
            bodies[f"{suite}.HoldsOnAllSmallCases"] = sweeps[module]
        for suite, name, body in re.findall(r"^(?:TEST|RC_GTEST_PROP)\((\w+),\s+(\w+)(.*?)^\}",
                                            text, re.M | re.S):
            bodies[f"{suite}.{name}"] = body
    callers = defaultdict(list)
    for test, body in bodies.items():
        for invariant in set(re.findall(r"\w+", body)) & set(index.places["Invariants"]):
            callers[invariant].append(index.find("Tests", test))
    return callers


def read_claim(entry: str, is_contract: bool, index: Index,
               callers: dict[str, list[Place]]) -> Claim:
    found = re.fullmatch(CLAIM, entry, re.S)
    if not found:
        raise Untraceable(f"this claim lacks an ID or its evidence: {entry[:60]}")
    identifier = found["identifier"]
    cited: dict[str, list[Place]] = defaultdict(list)
    for kind, names in re.findall(r"(Coq|Invariants|Tests):((?:[\s,]*`[^`]*`)*)",
                                  found["evidence"]):
        cited[kind] = [index.find(kind, name) for name in re.findall(r"`([^`]*)`", names)]
    if not cited["Invariants"]:
        raise Untraceable(f"the claim {identifier} has no invariant")
    if len(cited["Coq"]) != (0 if is_contract else 1):
        raise Untraceable(f"the claim {identifier} must name one statement in Coq, "
                          "or none if it is a contract")
    tests = []
    for invariant in cited["Invariants"]:
        if not callers.get(invariant.name):
            raise Untraceable(f"no test calls {invariant.name}, an invariant of {identifier}")
        tests += callers[invariant.name]
    return Claim(identifier, next(iter(cited["Coq"]), None), cited["Invariants"],
                 list(dict.fromkeys(tests + cited["Tests"])))


def read_claims(section: str, statement: str, index: Index,
                callers: dict[str, list[Place]]) -> list[Claim]:
    """After its heading and subject, a section may hold only labelled paragraphs and lists."""
    claims, label = [], ""
    for paragraph in section.strip().split("\n\n")[2:]:
        if paragraph.startswith(LABELS):
            label = paragraph.split()[0]
        elif not paragraph.startswith("- "):
            raise Untraceable(f"this sentence belongs to no claim: {paragraph[:60]}")
        elif label != "**Code.**":
            claims += [read_claim(entry, label == "**Contract.**", index, callers)
                       for entry in re.split(r"\n(?=- )", paragraph)]
    identifiers = [claim.identifier for claim in claims]
    for identifier in identifiers:
        if not re.fullmatch(re.escape(statement) + r"/[a-z-]+", identifier):
            raise Untraceable(f"the ID {identifier} is not of the form {statement}/name")
        if identifiers.count(identifier) > 1:
            raise Untraceable(f"two claims have the ID {identifier}")
    if not any(claim.formal for claim in claims):
        raise Untraceable("there is no mathematical claim")
    return claims
