#!/usr/bin/env python3
"""Mutation test: breaks the library in small ways, and counts how many the suite notices.

Run it as `./check mutants`. Each run draws a fresh sample, and prints the seed that repeats it. The
sources are never changed: a mutant is a copy of one file, compiled with each folder that includes
it, and linked ahead of the release library.
"""
import argparse
import os
import random
import re
import shlex
import subprocess
import sys
import tempfile
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = ROOT / "build/release"
LIBRARY = ROOT / "src/cutseq"
# The suites to try first, which only saves time.
LIKELY = {"automata": "Transducer.*:Raney.*", "domain": "Domains.*:Theorem_8_1.*",
          "fraction": "Expand.*:Value.*", "geometry": "Trace.*:Closed.*", "lattice": "Lattice.*",
          "number": "Number*:Real.*:Euclid.*:Value.*", "resolver": "Resolver.*:Online.*",
          "shift": "Admissible.*:Blocks.*:Census.*:Periodic.*", "text": "*Notation.*:RoundTrip.*",
          "plane": "Trace.*:Domains.*", "picture": "Bounds.*", "system": "Resolver.*",
          "theorems": "*.Holds*:*.Refutes*", "word": "Word.*:Expand.*"}
CHANGES = [(" < ", " <= "), (" <= ", " < "), (" > ", " >= "), (" >= ", " > "), (" == ", " != "),
           (" != ", " == "), (r" \+ ", " - "), (" - ", " + "), (" && ", " || "),
           (r" \|\| ", " && "), (r"(?<=[({ ])-(?=[a-z1])", ""), (r"(?<![\w.'])0(?![\w.'])", "1"),
           (r"(?<![\w.'])1(?![\w.'])", "0"), (r"(?<![\w.'])2(?![\w.'])", "3")]
# Hints on memory, and assertions that the release build leaves out, have no effect to notice.
NOT_CODE = re.compile(r"\s*(#|static_assert|CUTSEQ_ASSERT)|.*(reserve|make_room|prefer_|prefetch)")
LITERAL = re.compile(r'''R"\(.*?\)"|"(\\.|[^"\\])*"|'(\\.|[^'\\])'|//.*''')
FLAGS = ["-std=c++20", "-Og", "-w", "-DFMT_SHARED", "-fpermissive", "-D_GLIBCXX_ASSERTIONS"]
# For a part of the suite, and for all the rest of it in one process.
SECONDS, SECONDS_FOR_THE_REST = 150, 600


def mutants(folder):
    """The file and its new text, by name, for every single change."""
    found = {}
    for path in sorted((LIBRARY / folder).rglob("*.?pp")):
        lines = path.read_text().split("\n")
        for i, line in enumerate(lines):
            code = LITERAL.sub(lambda match: "_" * len(match[0]), line)
            for old, new in [] if NOT_CODE.match(code) else CHANGES:
                for match in re.finditer(old, code):
                    changed = line[:match.start()] + new + line[match.end():]
                    found[f"{path.relative_to(LIBRARY)}: {changed.strip()}"] = (
                        path, i + 1, "\n".join(lines[:i] + [changed] + lines[i + 1:]))
    return found


def link_inputs(target):
    command = subprocess.check_output(["ninja", "-C", BUILD, "-t", "commands", target],
                                      text=True).splitlines()[-1]
    words = shlex.split(command.split("&&")[1])
    return [word for word in words if re.search(r"\.(o|a|so[.\d]*)$|^-l", word)]


def outcome(command, seconds=SECONDS, **environment):
    """None if it passes. A crash, or running out of memory, counts as being noticed."""
    done = subprocess.run(
        ["prlimit", "--as=3000000000", "--core=0", "timeout", "-k", "1", str(seconds), *command],
        stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL,
        env={**os.environ, "RC_PARAMS": "seed=20010401 noshrink=1", **environment})
    return {0: None, 124: "timed out"}.get(done.returncode, "killed")


class Laboratory:
    def __init__(self):
        self.prelude = BUILD / "prelude.hpp"
        self.prelude.write_text("".join(f"#include <{name}>\n" for name in (
            "functional", "map", "fmt/format.h", "boost/multiprecision/gmp.hpp")))
        subprocess.run(["g++", *FLAGS, "-x", "c++-header", self.prelude], check=True)
        self.inputs = {name: link_inputs(name) for name in ("cutseq-tests", "cutseq-program")}

    def compile(self, scratch, folder):
        Path(scratch, f"{folder}.cpp").write_text("".join(
            f'#include "{source.relative_to(ROOT / "src")}"\n'
            for source in sorted((LIBRARY / folder).rglob("*.cpp"))))
        return subprocess.run(["g++", *FLAGS, "-include", self.prelude, "-I.", "-I", ROOT / "src",
                               "-c", f"{folder}.cpp"], cwd=scratch,
                              capture_output=True).returncode == 0

    def link(self, scratch, target, name):
        Path(scratch, "bin").mkdir(exist_ok=True)
        subprocess.run(["g++", *sorted(Path(scratch).glob("*.o")), *self.inputs[target],
                        "-fuse-ld=gold", "-Wl,--allow-multiple-definition",
                        "-o", f"{scratch}/bin/{name}"], cwd=BUILD, check=True)
        return f"{scratch}/bin/{name}"

    def fate(self, path, text):
        own = path.relative_to(LIBRARY).parts[0]
        with tempfile.TemporaryDirectory() as scratch:
            copy = Path(scratch, path.relative_to(ROOT / "src"))
            copy.parent.mkdir(parents=True)
            copy.write_text(text)
            for folder in [own, *sorted(folders_that_include(path) - {own})]:
                if not self.compile(scratch, folder):
                    return "invalid"
                tests = [self.link(scratch, "cutseq-tests", "tests"), "--gtest_fail_fast"]
                if result := outcome([*tests, "--gtest_filter=" + LIKELY[folder]]):
                    return result
            program = self.link(scratch, "cutseq-program", "cutseq")
            for script in sorted((ROOT / "tests/cli").glob("test_*.py"), key=slowness):
                if result := outcome([sys.executable, "-B", script, "-f"], CUTSEQ=program):
                    return result
            rest = [*tests, "--gtest_filter=-" + LIKELY[folder]]
            return outcome(rest, SECONDS_FOR_THE_REST) or "survived"


def folders_that_include(path):
    """The folders whose code may hold a copy of something in this file."""
    sources = {source: source.read_text() for source in LIBRARY.rglob("*.?pp")}
    reached, pending = {path}, [path]
    while pending:
        directive = f'#include "{pending.pop().relative_to(ROOT / "src")}"'
        found = {source for source, text in sources.items() if directive in text} - reached
        reached |= found
        pending += found
    return {source.relative_to(LIBRARY).parts[0] for source in reached if source.suffix == ".cpp"}


def slowness(script):
    return script.stem in ("test_dialects", "test_limits", "test_shards", "test_manners")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=random.randrange(10**9))
    parser.add_argument("--each", type=int, default=8, help="mutants from each folder")
    parser.add_argument("--only", default="", help="a pattern that a mutant's name must match")
    parser.add_argument("--jobs", type=int, default=os.cpu_count())
    options = parser.parse_args()
    listed = (ROOT / "tests/equivalent-mutants.txt").read_text().splitlines()
    equivalent = {line for line in listed if line and not line.startswith(("#", " "))}
    print("seed", options.seed, flush=True)
    laboratory = Laboratory()
    control = LIBRARY / "lattice/reduction.cpp"
    if not options.only and laboratory.fate(control, control.read_text()) != "survived":
        sys.exit("the suite fails without any mutation")

    def run_folder(folder):
        found, tally = mutants(folder), Counter()
        names = [name for name in found if re.search(options.only, name)]
        random.Random(f"{options.seed} {folder}").shuffle(names)
        for name in names:
            if sum(tally.values()) == options.each:
                break
            path, line, text = found[name]
            result = "equivalent" if name in equivalent else laboratory.fate(path, text)
            if result != "invalid":
                print(f"{result:10} line {line:<3} {name}", flush=True)
                tally[result] += 1
        return tally

    with ThreadPoolExecutor(options.jobs) as pool:
        folders = sorted(path.name for path in LIBRARY.iterdir() if path.is_dir())
        total = sum(pool.map(run_folder, folders), Counter())
    print(dict(total))
    noticed = total["killed"] + total["timed out"]
    if noticed < 0.95 * (noticed + total["survived"]):
        sys.exit("under 95 % were noticed. Add tests, or list the survivors that are equivalent.")


if __name__ == "__main__":
    main()
