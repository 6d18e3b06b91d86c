#!/usr/bin/env python3
"""Runs the benchmarks, and rewrites their figures in bench/README.md and bench/scaling.svg."""
import argparse
import functools
import json
import math
import os
import re
import statistics
import subprocess
import sys
import tempfile
from collections import defaultdict
from collections.abc import Callable
from pathlib import Path
from typing import Any

import growth
import processes
from processes import verdict

HERE = Path(__file__).resolve().parent
MARK = "<!-- Everything below is generated. -->"
Result = dict[str, Any]
Series = dict[str, list[Result]]


def measure(program: str, pattern: str) -> dict[str, Result]:
    """The fastest of three repetitions of each benchmark, with its time in seconds."""
    output = subprocess.check_output([program, "--benchmark_format=json",
                                      f"--benchmark_filter=^({pattern})[_/]",
                                      "--benchmark_min_time=0.2", "--benchmark_repetitions=3"])
    best: dict[str, Result] = {}
    for run in json.loads(output)["benchmarks"]:
        if run["run_type"] != "iteration" or run.get("error_occurred"):
            continue
        name = re.sub(r"/(iterations:\d+|repeats:\d+|real_time|manual_time)", "", run["name"])
        run["seconds"] = run["real_time"] / 1e9
        if name not in best or run["seconds"] < best[name]["seconds"]:
            best[name] = run
    return best


def table(header: list[str], rows: list[list[str]]) -> str:
    return "\n".join("| " + " | ".join(row) + " |"
                     for row in [header, ["---"] * len(header), *rows])


def per_term(run: Result) -> float:
    return float(run["seconds"] / run["terms"] * 1e9)


def series(runs: dict[str, Result], prefix: str) -> Series:
    grouped: Series = defaultdict(list)
    for name, run in runs.items():
        if name.startswith(prefix):
            grouped[run["label"]].append(run)
    return grouped


def exponent(points: list[Result]) -> float:
    return statistics.linear_regression([math.log(p["terms"]) for p in points],
                                        [math.log(p["seconds"]) for p in points]).slope


TARGETS = ["Work", "cutseq", "Beside", "That takes", "Ratio", "Target"]


def compared(runs: dict[str, Result], work: str, ours: str, beside: str, theirs: str,
             target: float, faster: bool = True) -> list[str]:
    mine, other = runs[ours]["seconds"], runs[theirs]["seconds"]
    ratio = other / mine if faster else mine / other
    wording = "{:.3g}× faster" if faster else "{:.3g}× the time"
    return [work, f"{mine:.3g} s", beside, f"{other:.3g} s", wording.format(ratio),
            f"{target:g}×: {verdict(ratio >= target if faster else ratio <= target)}"
            if target else "—"]


def targets(runs: dict[str, Result], fast: Series, paper: Series) -> str:
    pair = functools.partial(compared, runs)
    typical = "typical_fast/10000000"
    hardest = max((points[2] for points in fast.values()), key=per_term)
    ratio = per_term(hardest) / per_term(runs["typical_fast/1000000"])
    steepest = max(map(exponent, fast.values()))
    memory = max(points[2]["bytes"] / points[2]["terms"] for points in fast.values())
    return table(TARGETS, [
        pair("Labels of 10⁷ typical terms", typical, "two passes in doubles, inexact",
             "typical_doubles/10000000", 8),
        pair("The same", typical, "the `paper` resolver", "typical_paper/10000000", 0),
        pair("Labels of 10⁸ typical terms", "typical_fast/100000000",
             "a bare pass on all cores", "typical_bare/100000000", 1.5, False),
        ["Hard families, 10⁴ to 10⁷ terms", f"exponent ≤ {steepest:.2f}", "the `paper` resolver",
         f"exponent up to {max(map(exponent, paper.values())):.2f}", "—",
         f"1.1: {verdict(steepest <= 1.1)}"],
        [f"Hardest family at 10⁶ terms (`{hardest['label']}`)",
         f"{per_term(hardest):.3g} ns a term",
         "10⁶ typical terms", f"{per_term(runs['typical_fast/1000000']):.2g} ns a term",
         f"{ratio:.3g}× the time", f"20×: {verdict(ratio <= 20)}"],
        ["Most memory at 10⁶ terms", f"{memory:.0f} bytes a term", "—", "—", "—",
         f"64: {verdict(memory <= 64)}"]])


def library_jobs(program: str) -> list[str]:
    pair = functools.partial(compared, measure(program, "rational|pi|period|unit|count"))
    rational, pi = "rational_flint/1000000", "pi_arb_flint/1000000"
    return [table(TARGETS, [
        pair("Million-digit rational to labels and cutting sequence", "rational_library/1000000",
             "FLINT's `fmpq_get_cfrac`", rational, 0.75, False),
        pair("The same on one thread", "rational_one_thread/1000000", "the same", rational, 1,
             False),
        pair("The same as a process, with parsing and printing", "rational_process/1000000",
             "the same", rational, 1.5, False),
        pair("The same in the library at 10⁵ digits", "rational_library/100000",
             "PARI/GP's `contfrac`", "rational_gp/100000", 20),
        pair("π to 10⁶ labelled terms", "pi_library/1000000", "Arb's π and one FLINT expansion",
             pi, 0.75, False),
        pair("The same on one thread", "pi_one_thread/1000000", "the same", pi, 1, False),
        pair("Period, matrix and length of (1, 0, −(10¹⁴ + 31))", "unit_library/14",
             "PARI's `quadunit`", "unit_gp/14", 1, False),
        pair("The period alone", "period_library/14",
             "an interpreted GP loop of `qfbred`",
             "period_gp/14", 20),
        pair("Admissible words to length 34, on all cores", "count_library/34",
             "a plain one-thread cone search", "count_plain/34", 10),
        pair("Their number to length 70, by the formula", "count_by_links/70",
             "the search to length 40", "count_library/40", 1)])]


def vector_paths(runs: dict[str, Result]) -> str:
    sizes = [10**3, 10**5, 10**7, 10**8]
    paths = {name: [runs[f"typical_path/{n}/{path}"] for n in sizes]
             for path, name in enumerate(["portable", "AVX2", "AVX-512", "NEON"])
             if f"typical_path/1000/{path}" in runs}
    worst = max(max(per_term(run) for run in column if run["default"]) / min(map(per_term, column))
                for column in zip(*paths.values()))
    return (table(["Path", "10³ terms", "10⁵ terms", "10⁷ terms", "10⁸ terms"],
                  [[name, *(f"{per_term(run):.2f}" + (" (default)" if run["default"] else "")
                            for run in row)] for name, row in paths.items()])
            + f"\n\nThe default takes at most {worst:.2f}× the time of the best."
            + f" Target 1.05×: {verdict(worst <= 1.05)}.")


def geodesics(runs: dict[str, Result]) -> str:
    rows = []
    for name, run in runs.items():
        if name.startswith("geodesic_fast"):
            floor = runs[name.replace("fast", "ends")]["seconds"]
            ratio = run["seconds"] / floor
            rows.append([run["label"], f"{run['seconds']:.3g} s", f"{floor:.3g} s",
                         f"{ratio:.2f}×: {verdict(ratio <= 3)}"])
    return table(["Ends", "Both halves and the MGCF", "Expanding the ends", "Target 3×"], rows)


def against_plain(runs: dict[str, Result], work: str, unit: str) -> str:
    """The fast method at each size, and its gain at each size where the plain one was run."""
    plain, rows = series(runs, work + "_plain"), []
    for label, points in series(runs, work + "_fast").items():
        seconds = {run["terms"]: run["seconds"] for run in points}
        gains = {run["terms"]: run["seconds"] / seconds[run["terms"]] for run in plain[label]}
        rows.append([label, *(f"{time:.3g} s" for time in seconds.values()),
                     f"{exponent(points):.2f}: {verdict(exponent(points) <= 1.4)}",
                     "; ".join(f"{gain:.0f}× at {n:,.0f}: {verdict(gain >= 20)}"
                               for n, gain in gains.items())])
    return table(["Input", *(f"{n:,.0f} {unit}" for n in seconds), "Exponent, target 1.4",
                  "Faster than plain, target 20×"], rows)


def families(typical: Result, fast: Series, paper: Series) -> str:
    def row(name: str, run: Result, *slopes: str) -> list[str]:
        shares = [run["ones"] - run["after_single"], run["by_double"],
                  run["after_single"] - run["by_double"]]
        return [name, f"{per_term(run):.3g}", *slopes,
                *(f"{100 * share / run['ones']:.2f} %" for share in shares),
                f"{run['comparisons'] / run['terms']:.2f}"]

    return table(["Input", "ns a term", "Exponent", "Exponent of `paper`", "Single", "Double",
                  "Exact", "Comparisons a term"],
                 [row("typical", typical, "—", "—")]
                 + [row(f"`{name}`", points[2], f"{exponent(points):.2f}",
                        f"{exponent(paper[name]):.2f}") for name, points in fast.items()])


def depths(run: Result) -> str:
    counts = {int(key[6:]): value for key, value in run.items() if key.startswith("depth_")}
    return table(["Terms read back, at most", *map(str, sorted(counts))],
                 [["Share of the 1s", *(f"{100 * counts[depth] / sum(counts.values()):.3g} %"
                                        for depth in sorted(counts))]])


def profile(program: str) -> str:
    """Instruction counts by function, inside one resolver."""
    rows = []
    for title, benchmark, entry in [("`fast`, typical", "typical_fast/1000000", "fast_labels"),
                                    ("`fast`, `short_stretches`", "hard_fast/1000000/3",
                                     "fast_labels"),
                                    ("`paper`, `root_three`", "hard_paper/1024/0", "paper_labels")]:
        with tempfile.NamedTemporaryFile() as counts:
            subprocess.run(["valgrind", "--tool=callgrind", f"--callgrind-out-file={counts.name}",
                            f"--toggle-collect=cutseq::detail::{entry}(*", program,
                            f"--benchmark_filter={benchmark}(/real_time)?$",
                            "--benchmark_min_time=0"],
                           check=True, capture_output=True)
            listing = subprocess.check_output(["callgrind_annotate", counts.name], text=True)
        shares = re.findall(r"\(\s*([\d.]+)%\)\s+\S*?:(.*)", listing.replace("(anonymous ", ""))
        names = [(re.split(r"[(<\[]", name)[0].split("::")[-1].strip(), float(share))
                 for share, name in shares[:4] if float(share) >= 1]
        rows.append([title, ", ".join(f"`{name}` {share:.0f} %" for name, share in names)])
    return table(["Resolver and input", "Share of instructions"], rows)


def plot(fast: Series, paper: Series) -> str:
    def x(terms: float) -> float:
        return 70 + 130 * (math.log10(terms) - 2.8)

    def y(seconds: float) -> float:
        return 370 - 58 * (math.log10(seconds) + 5)

    parts = ['<rect width="660" height="420" fill="white"/>']
    for k in range(3, 8):
        parts += [f'<path d="M{x(10**k):.0f} 20V370" stroke="#ddd"/>',
                  f'<text x="{x(10**k):.0f}" y="388" text-anchor="middle">1e{k}</text>']
    for k in range(-5, 2):
        parts += [f'<path d="M70 {y(10.0**k):.0f}H640" stroke="#ddd"/>',
                  f'<text x="62" y="{y(10.0**k) + 4:.0f}" text-anchor="end">1e{k}</text>']
    for group, colour in ((paper, "#d55e00"), (fast, "#0072b2")):
        for points in group.values():
            line = " ".join(f"{x(p['terms']):.1f},{y(p['seconds']):.1f}" for p in points)
            parts.append(f'<polyline points="{line}" fill="none" stroke="{colour}"/>')
    parts += ['<text x="355" y="410" text-anchor="middle">terms</text>',
              '<text transform="translate(16 195) rotate(-90)" text-anchor="middle">seconds</text>',
              '<text x="265" y="45" fill="#d55e00">paper, one line for each hard family</text>',
              '<text x="470" y="275" fill="#0072b2">fast, the same families</text>']
    return ('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 660 420" font-size="13" '
            'font-family="sans-serif">\n' + "\n".join(parts) + "\n</svg>\n")


def hardware() -> str:
    model = re.findall(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    compiler = subprocess.check_output(["c++", "-dumpfullversion"], text=True).strip()
    return f"{model[0] if model else 'Unknown processor'}, {os.cpu_count()} cores, g++ {compiler}"


def resolver(program: str) -> list[str]:
    runs = measure(program, "typical|hard")
    fast, paper = series(runs, "hard_fast"), series(runs, "hard_paper")
    (HERE / "scaling.svg").write_text(plot(fast, paper))
    return [
        targets(runs, fast, paper),
        "### Vector paths", "Nanoseconds a term on typical terms.", vector_paths(runs),
        "### Hard families", "![Time against terms, on log-log axes](scaling.svg)",
        "At 10⁶ terms. Single, Double and Exact are the shares of the 1s that each tier labels.",
        families(runs["typical_fast/1000000"], fast, paper),
        "### How deep comparisons run", "The `paper` resolver on 10⁷ typical terms.",
        depths(runs["typical_paper/10000000"]),
        "### Where the time goes", "Callgrind, which runs the AVX2 path.", profile(program)]


def constants(program: str) -> list[str]:
    runs = measure(program, "constant")
    rows = [compared(runs, f"10⁵ labelled terms of `{run['label']}`", name,
                     "Arb and one FLINT expansion", name.replace("library", "arb"), 1.5, False)
            for name, run in runs.items() if name.startswith("constant_library")]
    rows.append(compared(runs, "Those of `euler` as a stream", "constant_stream/100000", "`expand`",
                         "constant_library/100000/0", 0, False))
    return [table(TARGETS, rows), "`approximate` takes "
            f"{runs['constant_approximate/1000']['seconds']:.2g} s for log₂3 and log₂5, "
            "with denominators up to 10¹⁰⁰⁰."]


def from_python(program: str) -> list[str]:
    # The two sides are separate processes. They take turns, so that a slow minute hits both.
    rounds = []
    for _ in range(4):
        timed = json.loads(subprocess.check_output([sys.executable, HERE / "python_bench.py"]))
        rounds.append(measure(program, "rational_library/1000000")
                      | {key: {"seconds": seconds} for key, seconds in timed.items()})
    pair = functools.partial(compared, {key: {"seconds": min(one[key]["seconds"] for one in rounds)}
                                        for key in rounds[0]})
    return [table(TARGETS, [
        pair("A million-digit `Fraction` to labels and cutting sequence", "huge", "the C++ call",
             "rational_library/1000000", 1.2, False),
        pair("`terms` of a 20-digit `Fraction`", "small", "Euclid's loop in Python", "euclid", 2,
             False),
        pair("`list(expand(q).ocf)` for a small rational of Sage", "small_in_sage",
             "Sage's `list(continued_fraction(q))`", "sage", 1, False),
        pair("The period of √10009", "period", "SymPy's `continued_fraction_periodic`", "sympy",
             100)])]


# By a short name: the heading, and what makes the paragraphs under it from one run.
SECTIONS: dict[str, tuple[str, Callable[[str], list[str]]]] = {
    "processes": ("Whole processes", lambda program: [
        table(processes.HEADER, processes.measure(Path(program).parents[1]))]),
    "jobs": ("Jobs in the library", library_jobs),
    "growth": ("How each command grows",
               lambda program: growth.report(str(Path(program).resolve().parents[1] / "cutseq"))),
    "resolver": ("The resolver", resolver),
    "constants": ("Constants and approximation", constants),
    "python": ("From Python", from_python),
    "geodesics": ("Any geodesic on F", lambda program: [
        "10⁶ letters each way, or all for rational ends.",
        geodesics(measure(program, "geodesic"))]),
    "words": ("Admissibility", lambda program: [
        against_plain(measure(program, "word"), "word", "runs")]),
    "domains": ("Other domains", lambda program: [
        against_plain(measure(program, "domain"), "domain", "letters")]),
}


def rewrite(heading: str, paragraphs: list[str]) -> None:
    page = HERE / "README.md"
    method, _, figures = page.read_text().partition(MARK)
    bodies = dict(re.findall(r"^## ([^\n]*)\n\n(.*?)\n*(?=^## |\Z)", figures, re.M | re.S))
    bodies[heading] = "\n\n".join([f"On {hardware()}.", *paragraphs])
    page.write_text(method + MARK + "".join(f"\n\n## {title}\n\n{bodies[title]}" for title, _
                                            in SECTIONS.values() if title in bodies) + "\n")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", help="the cutseq-bench program")
    parser.add_argument("--only", action="append", choices=SECTIONS, help="rerun this section")
    arguments = parser.parse_args()
    for name in arguments.only or SECTIONS:
        heading, section = SECTIONS[name]
        rewrite(heading, section(arguments.program))


if __name__ == "__main__":
    main()
