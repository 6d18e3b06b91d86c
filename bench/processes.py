#!/usr/bin/env python3
"""Times whole processes, from the user's input to the written answer, beside other ways to it.

Usage: processes.py BUILD-FOLDER [--smoke]
"""
import random
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

HEADER = ["Job", "cutseq", "Beside", "That takes", "Ratio", "Target"]


class Cost(NamedTuple):
    seconds: float
    peak_bytes: int


def once(command: list[str | Path]) -> Cost:
    # A child of this process would inherit its peak of memory, so GNU time stands between.
    start = time.perf_counter()
    done = subprocess.run([shutil.which("gtime") or "time", "-f", "%M", *command],
                          stdin=subprocess.DEVNULL,
                          stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, check=True)
    return Cost(time.perf_counter() - start, 1024 * int(done.stderr.split()[-1]))


def in_turns(rounds: int, *commands: list[str | Path]) -> list[Cost]:
    """The fastest run of each. They take turns, so that a slow minute hits all."""
    return [min(costs) for costs in zip(*([*map(once, commands)] for _ in range(rounds)))]


def verdict(met: bool) -> str:
    return "met" if met else "**missed**"


def compared(job: str, ours: Cost, beside: str, theirs: Cost, target: float) -> list[str]:
    ratio = ours.seconds / theirs.seconds
    return [job, f"{ours.seconds:.3g} s", beside, f"{theirs.seconds:.3g} s",
            f"{ratio:.3g}× the time", f"{target:g}×: {verdict(ratio <= target)}"]


def gauss_terms(count: int) -> list[str]:
    source = random.Random(25)
    return [str(int(1 / (2**(1 - source.random()) - 1))) for _ in range(count)]


def layouts(terms: list[str]) -> Iterator[tuple[str, int, str]]:
    """The name of each, its numbers for a term, and the file."""
    yield "a column", 1, "\n".join(terms) + "\n"
    yield "a b-file", 2, "".join(f"{i} {term}\n" for i, term in enumerate(terms))
    yield "CSV from Windows", 2, "n,a(n)\r\n" + "".join(f"{i},{a}\r\n" for i, a in enumerate(terms))
    yield "rows of 20", 1, ",\n".join(", ".join(terms[i:i + 20]) for i in range(0, len(terms), 20))
    yield "a list in brackets", 1, f"[{', '.join(terms)}]\n"


def rows(build: Path, folder: Path, smoke: bool) -> Iterator[list[str]]:
    program, plain = build / "cutseq", build / "bench/cutseq-plain-pass"
    count, rounds, file = (20_000, 1, folder / "terms") if smoke else (10**7, 5, folder / "terms")
    terms, peak = gauss_terms(count), 0
    for name, numbers, text in layouts(terms):
        file.write_bytes(text.encode())
        for key in ("labelled", "cutting"):
            ours, theirs = in_turns(rounds, [program, "expand", f"@{file}", "--only", key],
                                    [plain, file, str(numbers), key])
            peak = max(peak, ours.peak_bytes)
            yield compared(f"10⁷ terms in {name}, to `{key}`", ours, "a plain pass", theirs, 3)
    yield ["The most memory in those", f"{peak / count:.1f} bytes a term", "—", "—", "—",
           f"24: {verdict(peak <= 24 * count)}"]

    for theta in ("sqrt(7)", "sqrt(10^30+57)"):
        expand: list[str | Path] = [program, "expand", theta, "--terms", str(count)]
        file.write_bytes(subprocess.check_output([*expand, "--only", "ocf"]))
        ours, theirs = in_turns(rounds, [*expand, "--only", "labelled"],
                                [program, "expand", f"@{file}", "--only", "labelled"])
        yield compared(f"`{theta}` to 10⁷ labelled terms", ours, "its terms from a file", theirs, 1)
    file.write_bytes(subprocess.check_output(
        [program, "expand", "sqrt(7)", "--terms", str(count), "--only", "ocf"]))
    ours, theirs = in_turns(rounds, [program, "geodesic", "-sqrt(2)", "sqrt(7)", "--symbols",
                                     str(count), "--only", "backward,forward"],
                            [program, "expand", f"@{file}", "--only", "cutting"])
    yield compared("`geodesic` from −√2 to √7, 10⁷ letters each way", ours,
                   "10⁷ terms of √7 from a file, to `cutting`", theirs, 1)

    n = 94 if smoke else 10**14 + 31
    file.write_text(f"print(quadunit(4 * {n}))\n")
    ours, theirs = in_turns(min(rounds, 3), [program, "closed", "--form", f"1,0,-{n}"],
                            [shutil.which("gp") or "gp", "-q", "-f", "-s", "1G", file])
    yield compared("`closed --form 1,0,-100000000000031`", ours, "GP printing the unit", theirs, 2)


def measure(build: Path, smoke: bool = False) -> list[list[str]]:
    with tempfile.TemporaryDirectory() as folder:
        return list(rows(build, Path(folder), smoke))


if __name__ == "__main__":
    for row in [HEADER, *measure(Path(sys.argv[1]), "--smoke" in sys.argv)]:
        print(*row, sep=" | ")
