#!/usr/bin/env python3
"""Mutation test: breaks the core in small ways, and checks that the suite notices each.

Run it as `./check mutants`. The sources are never changed: a mutant is a copy of one file, compiled
with the rest of its folder and linked ahead of the release library. Copies that the library has
inlined elsewhere stay unmutated, which can only make a mutant harder to kill.
"""
import argparse
import hashlib
import os
import re
import shlex
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
BUILD = ROOT / "build/release"
# Area: the folder to recompile, its files to mutate, and the tests to try first.
AREAS = {
    "tracer": ("geometry", ["detail/tracer.hpp", "closed.cpp"], "Trace.*:Closed.*:Lemma_2_1.*"),
    "lattice": ("lattice", ["detail/basis.hpp", "reduction.cpp"], "Lattice.*:Theorem_3_1.*"),
    "automata": ("automata", ["machines.cpp", "raney.cpp"], "Transducer.*:Raney.*:Theorem_4_3.*"),
    "resolver": ("resolver", ["detail/filter.cpp", "detail/hexagons.cpp", "detail/paper.cpp",
                              "resolver.cpp"], "Resolver.*:Theorem_5_2.*"),
    "cone": ("shift", ["detail/cone.hpp", "detail/decide.hpp", "detail/special.hpp"],
             "Admissible.*:Blocks.*"),
}
CHANGES = [(" < ", " <= "), (" <= ", " < "), (" > ", " >= "), (" >= ", " > "), (" == ", " != "),
           (" != ", " == "), (" + ", " - "), (" - ", " + "), (" && ", " || "), (" || ", " && "),
           (r"(?<=[({ ])-(?=[a-z1])", ""), (r"(?<![\w.'])0(?![\w.'])", "1"),
           (r"(?<![\w.'])1(?![\w.'])", "0"), (r"(?<![\w.'])2(?![\w.'])", "3")]
NOT_CODE = re.compile(r"\s*(//|#|static_assert|CUTSEQ_ASSERT|\")|.*(throw|reserve|bytes|prefer_)")
FLAGS = ["-std=c++20", "-O1", "-w", "-DFMT_SHARED", "-fpermissive", "-D_GLIBCXX_ASSERTIONS"]


def mutants(folder, files):
    """(name, file, text) for every single change, in an order that edits elsewhere do not upset."""
    found = {}
    for file in files:
        lines = (ROOT / "src/cutseq" / folder / file).read_text().split("\n")
        for i, line in enumerate(lines):
            for old, new in [] if NOT_CODE.match(line) else CHANGES:
                pattern = old if old.startswith("(") else re.escape(old)
                for match in re.finditer(pattern, line.split("//")[0]):
                    changed = line[:match.start()] + new + line[match.end():]
                    found[f"{folder}/{file}: {changed.strip()}"] = (
                        file, "\n".join(lines[:i] + [changed] + lines[i + 1:]))
    order = sorted(found, key=lambda name: hashlib.sha256(name.encode()).digest())
    return [(name, *found[name]) for name in order]


def link_inputs():
    command = subprocess.check_output(["ninja", "-C", BUILD, "-t", "commands", "cutseq-tests"],
                                      text=True).splitlines()[-1]
    words = shlex.split(command.split("&&")[1])
    return [word for word in words if re.search(r"\.(o|a|so[.\d]*)$|^-l", word)]


def fate(folder, file, text, first_tests, prelude, inputs):
    with tempfile.TemporaryDirectory() as scratch:
        copy = Path(scratch, "cutseq", folder, file)
        copy.parent.mkdir(parents=True)
        copy.write_text(text)
        unit = "".join(f'#include "{path.relative_to(ROOT / "src")}"\n'
                       for path in sorted((ROOT / "src/cutseq" / folder).rglob("*.cpp")))
        Path(scratch, "unit.cpp").write_text(unit)
        built = subprocess.run(
            ["g++", *FLAGS, "-include", prelude, "-I", scratch, "-I", ROOT / "src",
             f"{scratch}/unit.cpp", *inputs, "-fuse-ld=gold", "-Wl,--allow-multiple-definition",
             "-o", f"{scratch}/tests"], cwd=BUILD, capture_output=True)
        if built.returncode != 0:
            return "invalid"
        for tests, seconds in ((first_tests, 25), ("-" + first_tests, 150)):
            # A mutant that crashes, hangs or exhausts memory has been noticed too.
            done = subprocess.run(
                ["prlimit", "--as=3000000000", "--core=0", "timeout", str(seconds),
                 f"{scratch}/tests", "--gtest_fail_fast", f"--gtest_filter={tests}"],
                capture_output=True, env={**os.environ, "RC_PARAMS": "seed=20010401 noshrink=1"})
            if done.returncode != 0:
                return "killed"
        return "survived"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--each", type=int, default=24, help="mutants in each area")
    parser.add_argument("--only", default="", help="a pattern that a mutant's name must match")
    options = parser.parse_args()
    listed = (ROOT / "tests/equivalent-mutants.txt").read_text().splitlines()
    equivalent = {line for line in listed if line and not line.startswith(("#", " "))}
    prelude = BUILD / "prelude.hpp"
    prelude.write_text('#include <functional>\n#include <map>\n#include "cutseq/number/real.hpp"\n')
    subprocess.run(["g++", *FLAGS, "-I", ROOT / "src", "-x", "c++-header", prelude], check=True)
    inputs = link_inputs()

    def run_area(area):
        folder, files, first_tests = AREAS[area]
        original = (ROOT / "src/cutseq" / folder / files[0]).read_text()
        if not options.only and fate(folder, files[0], original, first_tests, prelude,
                                     inputs) != "survived":
            sys.exit(f"{area}: the suite fails without any mutation")
        tally = {"killed": 0, "equivalent": 0, "survived": 0}
        for name, file, text in mutants(folder, files):
            if sum(tally.values()) == options.each or not re.search(options.only, name):
                continue
            result = "equivalent" if name in equivalent else fate(folder, file, text, first_tests,
                                                                  prelude, inputs)
            print(f"{result:10} {name}", flush=True)
            if result != "invalid":
                tally[result] += 1
        return area, tally

    with ThreadPoolExecutor(os.cpu_count()) as pool:
        tallies = dict(pool.map(run_area, reversed(AREAS)))
    for area, tally in tallies.items():
        print(area, tally)
    sys.exit(1 if any(tally["survived"] for tally in tallies.values()) else 0)


if __name__ == "__main__":
    main()
