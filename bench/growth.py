#!/usr/bin/env python3
"""Times every command as a whole process at two sizes, and names those that outgrow their output.

A row is a command line in which {n} is the size, and @NAME a file of that size made by INPUTS.
"""
import argparse
import random
import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

MOST_TIME_RATIO = 25
MOST_OVER_OUTPUT = 2.5
SECONDS_A_RUN = 4.0
SECONDS_IN_ALL = 85.0

# A child's peak memory is at least that of the process that started it. So a bare interpreter
# starts the program, and not this one, which has held the inputs.
LAUNCHER = """
import os, signal, sys, time
seconds, output, *command = sys.argv[1:]
to_file = (os.POSIX_SPAWN_OPEN, 1, output, os.O_WRONLY | os.O_CREAT | os.O_TRUNC, 0o600)
start = time.perf_counter()
child = os.posix_spawnp(command[0], command, os.environ, file_actions=[to_file])
signal.signal(signal.SIGALRM, lambda *_: os.kill(child, signal.SIGKILL))
signal.setitimer(signal.ITIMER_REAL, float(seconds))
_, status, usage = os.wait4(child, 0)
signal.setitimer(signal.ITIMER_REAL, 0)
print(time.perf_counter() - start, usage.ru_maxrss * 1024, os.waitstatus_to_exitcode(status))
"""


@dataclass(frozen=True)
class Row:
    command: str
    unit: str
    usual: int
    # Given only where ten times the job is not ten times the number.
    larger: int | None = None
    tiny: int = 12

    def sizes(self) -> list[int]:
        return [self.usual, self.larger or 10 * self.usual] if self.usual else [0]


def fixed(command: str) -> Row:
    """A job that has no size."""
    return Row(command, "", 0)


ROWS = [
    Row("expand @terms --as terms --only labelled", "terms", 100_000),
    Row("expand @terms --as terms --only cutting", "terms", 50_000),
    Row("expand @commas --as prefix --only labelled", "terms", 50_000),
    Row("expand @indexed --as prefix --only labelled", "terms", 50_000),
    Row("expand @bracketed --only labelled", "terms", 50_000),
    Row("expand @terms --as terms --only labelled --resolver paper", "terms", 20_000),
    Row("expand @digits --as digits --only labelled", "digits", 20_000),
    Row("expand @digits --as rounded --base 16 --only labelled", "digits", 10_000),
    Row("expand @pairs --as fractions --only labelled", "fractions", 1000),
    Row("expand @fractions --as lines --only labelled", "fractions", 1000),
    Row("expand @rational --only labelled", "digits", 100_000),
    Row("expand @rational --json", "digits", 20_000),
    Row("expand @rational --latex", "digits", 10_000),
    Row("expand pi --terms {n} --only labelled", "terms", 50_000),
    Row("expand pi --symbols {n} --only cutting", "letters", 100_000),
    Row("expand sqrt(7) --terms {n}", "terms", 50_000),
    Row("expand 2^(1/3) --terms {n} --only labelled", "terms", 30_000),
    Row("expand sqrt({n}) --only labelled", "as radicand", 1_000_000_007, 10_000_000_019),
    Row("expand pi --terms {n} --code nearest --only code", "terms", 20_000),
    Row("expand pi --terms {n} --code minus --only code", "terms", 20_000),
    Row("expand pi --terms {n} --code -2/5,3/5 --only code", "terms", 5000),
    Row("expand pi --terms {n} --only convergents", "terms", 500),
    Row("expand pi --terms {n} --only hermite", "terms", 500),
    Row("expand pi --symbols {n} --only critical", "letters", 600),
    Row("expand pi --terms {n} --only reduction", "terms", 20_000),
    Row("convert --from ocf --to theta @bracketed", "terms", 30_000),
    Row("convert --from ocf --to mgcf @bracketed", "terms", 30_000),
    Row("convert --from cutting --to ocf @truncated", "letters", 100_000),
    Row("approximate pi --max-denominator 1e{n}", "digits", 100),
    Row("approximate pi --max-denominator 1e{n} --only best", "digits", 10_000),
    Row("approximate pi --max-numerator 1e{n}", "digits", 10_000),
    Row("approximate @digits --as digits --simplest", "digits", 20_000),
    Row("approximate sqrt(2) sqrt(3) --max-denominator 1e{n}", "digits", 100),
    Row("approximate sqrt(2) sqrt(8) --max-denominator 1e{n}", "digits", 100),
    Row("approximate sqrt(2) sqrt(3) sqrt(5) --max-denominator 1e{n}", "digits", 60),
    Row("approximate pi e pi+e --max-denominator 1e{n}", "digits", 60),
    Row("geodesic -5/2 @rational", "digits", 20_000),
    Row("geodesic -e pi --symbols {n} --mgcf", "letters", 100_000),
    Row("geodesic -sqrt(7) sqrt(7) --symbols {n}", "letters", 20_000),
    Row("geodesic -sqrt(2) sqrt(7) --symbols {n}", "letters", 20_000),
    Row("geodesic pi pi+1e-{n}", "shared digits", 5000),
    Row("geodesic inf @rational --classes", "digits", 3000),
    Row("geodesic inf @powers --domain gamma0:11", "as power of 5", 1440),
    Row("geodesic -e pi --symbols {n} --domain gamma0:11", "letters", 5000),
    Row("geodesic -e pi --symbols {n} --domain hecke:5", "letters", 2000),
    Row("geodesic -e pi --symbols {n} --domain bolza", "letters", 300),
    Row("geodesic pi pi+1e-{n} --domain hecke:5", "shared digits", 200),
    Row("closed --form 1,0,-{n}", "in the form", 1_000_000_007, 10_000_000_019),
    Row("closed --form 1,0,-{n} --brief", "in the form", 1_000_000_007, 10_000_000_019),
    Row("closed --word @cycle", "runs", 12_000),
    Row("closed --word @cycle --brief --classes", "runs", 4000),
    Row("closed --word @cycle --brief --invariants", "runs", 4000),
    Row("closed --form 1,0,-{n} --brief --equivalent-to -{n},0,1", "in the form",
        1_000_000_007, 10_000_000_019),
    Row("closed --matrix @matrix", "runs", 2000),
    Row("closed --matrix @matrix --domain gamma0:2", "runs", 300),
    Row("closed --word @cycle --domain hecke:5", "runs", 400),
    Row("admissible @word", "letters", 100_000),
    Row("admissible @word --vertical", "letters", 100_000),
    Row("admissible @golden --vertical", "letters", 10_000),
    Row("admissible @barred", "letters", 30_000),
    Row("admissible @forbidden", "letters", 100_000),
    Row("admissible @word_gamma0 --domain gamma0:11", "letters", 2000),
    Row("admissible @word_hecke --domain hecke:5", "letters", 1000),
    Row("followers 0 {n}", "as K", 500),
    Row("blocks --max-length {n}", "letters", 28, 33),
    Row("blocks --max-length {n} --list", "letters", 26, 31),
    Row("blocks --max-length {n} --periodic", "letters", 17, 22),
    Row("blocks --max-length {n} --only admissible", "letters", 55, 65),
    Row("blocks --max-length {n} --only minimal_forbidden", "letters", 36, 46),
    Row("blocks --max-length {n} --area", "letters", 11, 16),
    Row("blocks --max-length {n} --shard 1/4", "letters", 30, 35),
    Row("blocks --max-length {n} --domain hecke:5", "letters", 8, 12, tiny=4),
    Row("blocks --max-length {n} --domain gamma2 --periodic", "letters", 7, 9, tiny=3),
    Row("census --max-discriminant {n}", "as bound", 100_000),
    Row("census --max-discriminant {n} --shard 1/4", "as bound", 200_000),
    Row("census --discriminant {n}", "as discriminant", 100_000_001, 1_000_000_001),
    Row("merge @shards", "shards", 10, tiny=2),
    Row("domain gamma0:{n}", "as level", 199, 1999),
    Row("domain gamma0:{n} --export", "as level", 199, 1999),
    Row("domain @polygon", "as level", 199, 1999),
    Row("domain hecke:{n}", "as order", 97, 997),
    Row("domain hecke:{n} --compare", "as order", 97, 997, tiny=4),
    fixed("verify theorem-4.2"),
    Row("plot pi --symbols {n}", "letters", 200),
    Row("plot pi --symbols {n} --folded --tikz", "letters", 200),
    Row("plot pi --symbols {n} --model disc", "letters", 200),
    Row("plot pi --window 3.14,3.15 --symbols {n}", "letters", 200),
    Row("plot --word @word", "letters", 150),
    Row("plot -e pi --symbols {n} --domain bolza --model disc", "letters", 20, tiny=2),
    Row("plot --domain hecke:{n} --tikz", "as order", 100, tiny=4),
    fixed("automaton cutting-to-acf"),
    Row("automaton raney --matrix {n},0,0,1", "as determinant", 101, 1009),
]


def answer(program: str, command: str) -> str:
    done = subprocess.run([program, *command.split()], text=True, capture_output=True)
    if done.returncode != 0:
        raise RuntimeError(f"status {done.returncode} from `{command}`")
    return done.stdout


def terms(count: int) -> list[str]:
    """Distributed about as the terms of a typical number are, but with no 1 at the end."""
    draw = random.Random(1)
    return [str(int(1 / (2 ** (1 - draw.random()) - 1))) for _ in range(count - 1)] + ["2"]


def digits(count: int, seed: int) -> str:
    return "".join(random.Random(seed).choices("123456789", k=count))


def pairs(count: int, between: str) -> str:
    return "".join(f"{digits(9, i)}{between}{digits(9, count + i)}\n" for i in range(count))


def truncated(program: str, letters: int) -> str:
    return answer(program, f"expand pi --symbols {letters} --only cutting")


def spelt(program: str, letters: int, domain: str = "modular") -> str:
    command = f"geodesic -e pi --symbols {letters} --domain {domain} --only forward"
    return answer(program, command).replace("...", "").strip()


def barred(program: str, letters: int) -> str:
    runs = spelt(program, letters).split()
    return " ".join([*runs[:len(runs) // 2], "|", *runs[len(runs) // 2:]])


def cycle(runs: int) -> str:
    draw = random.Random(1)
    return " ".join(f"R^{draw.randint(2, 5)} J L^{draw.randint(2, 5)} J" for _ in range(runs // 4))


def matrix(runs: int) -> str:
    """A hyperbolic element of Gamma(2)."""
    draw = random.Random(1)
    a, b, c, d = 1, 0, 0, 1
    for _ in range(runs // 2):
        right, left = draw.choices([2, 4], k=2)
        b, d = b + right * a, d + right * c
        a, c = a + left * b, c + left * d
    # Python refuses to print a long integer, but prints any Decimal.
    return ",".join(str(Decimal(entry)) for entry in (a, b, c, d))


INPUTS: dict[str, Callable[[str, int], str]] = {
    "terms": lambda _, n: "\n".join(terms(n)),
    "commas": lambda _, n: ", ".join(terms(n)),
    "indexed": lambda _, n: "\n".join(f"{i} {term}" for i, term in enumerate(terms(n))),
    "bracketed": lambda _, n: f"[0; 3, {', '.join(terms(n))}]",
    "digits": lambda _, n: f"0.{digits(n, 1)}",
    "rational": lambda _, n: f"{digits(n, 1)}/{digits(n, 2)}",
    "powers": lambda _, n: f"5^{n}/7^{n * 11910 // 14400}",
    "pairs": lambda _, n: pairs(n, " "),
    "fractions": lambda _, n: pairs(n, "/"),
    "truncated": truncated,
    "word": lambda program, n: truncated(program, n).replace("...", ""),
    "golden": lambda _, n: f"(J L J R)^{n // 4}",
    "word_gamma0": lambda program, n: spelt(program, n, "gamma0:11"),
    "word_hecke": lambda program, n: spelt(program, n, "hecke:5"),
    "barred": barred,
    "forbidden": lambda program, n: spelt(program, n) + " J L^2 J L^2 J",
    "cycle": lambda _, n: cycle(n),
    "matrix": lambda _, n: matrix(n),
    "shards": lambda program, n: "".join(
        answer(program, f"census --max-discriminant 1e4 --shard {i + 1}/{n}") for i in range(n)),
    "polygon": lambda program, n: answer(program, f"domain gamma0:{n} --export"),
}


@dataclass(frozen=True)
class Run:
    seconds: float
    memory: int
    # None if the run was stopped at its time-out.
    output: int | None


class Runner:
    def __init__(self, program: str, folder: Path) -> None:
        self.program = program
        self.folder = folder

    def argument(self, text: str, size: int) -> str:
        if not text.startswith("@"):
            return text.format(n=size)
        name = text[1:]
        path = self.folder / f"{name}-{size}"
        if not path.exists():
            path.write_text(INPUTS[name](self.program, size) + "\n")
        # These are not numbers or words, so the program takes no @FILE for them.
        if name == "matrix":
            return path.read_text().strip()
        return str(path) if name in ("shards", "polygon") else f"@{path}"

    def run(self, row: Row, size: int, seconds: float) -> Run:
        """Raises RuntimeError if the program fails or refuses."""
        arguments = [self.argument(text, size) for text in row.command.split()]
        output = self.folder / "output"
        done = subprocess.run([sys.executable, "-I", "-S", "-c", LAUNCHER, str(seconds),
                               str(output), self.program, *arguments],
                              check=True, text=True, capture_output=True)
        wall, memory, status = done.stdout.split()
        if int(status) < 0 and float(wall) >= seconds:
            return Run(float(wall), int(memory), None)
        if int(status) != 0:
            raise RuntimeError(f"status {status} at size {size}: {' '.join(done.stderr.split())}")
        return Run(float(wall), int(memory), output.stat().st_size)


def excess(runs: list[Run]) -> str:
    """How the row outgrows its output; empty if it does not."""
    usual, larger = runs[0], runs[-1]
    if usual.output is None:
        return "timed out at its usual size"
    ratio = larger.seconds / usual.seconds
    if larger.output is None:
        return f"timed out, after {ratio:.0f}× the time"
    growth = larger.output / usual.output
    if ratio > MOST_TIME_RATIO and ratio > MOST_OVER_OUTPUT * growth:
        return f"{ratio:.0f}× the time for {growth:.1f}× the output"
    return ""


def cells(row: Row, runs: list[Run]) -> list[str]:
    sizes = " → ".join(f"{size:,}" for size in row.sizes()) + f" {row.unit}" if row.usual else ""
    return [f"`{row.command}`", sizes,
            " → ".join(f"{'over ' * (run.output is None)}{run.seconds:.3f}" for run in runs),
            f"{runs[-1].seconds / runs[0].seconds:.1f}" if len(runs) > 1 else "",
            " → ".join(f"{run.memory / 1e6:.0f}" for run in runs),
            " → ".join("?" if run.output is None else f"{run.output / 1e3:,.1f}" for run in runs)]


def measure(runner: Runner, row: Row, deadline: float) -> list[Run]:
    runs: list[Run] = []
    for size in row.sizes():
        if time.monotonic() + SECONDS_A_RUN > deadline:
            raise RuntimeError("no time was left")
        runs.append(runner.run(row, size, SECONDS_A_RUN))
        if runs[-1].output is None:
            break
    return runs


METHOD = f"""\
Each row is a whole process, run once at a usual size and once at ten times that, with its output
sent to a file. `{{n}}` is the size, and `@name` an input of that size. A row *outgrows its output*
if its wall time grows more than {MOST_TIME_RATIO} times, and more than {MOST_OVER_OUTPUT} times as
much as its output. A run is stopped after {SECONDS_A_RUN:.0f} s.

`blocks` is exponential by nature, so its larger length is one that visits about ten times the
words: five more letters on F, fewer on a domain with more words, and ten more for the formulas. A
square root or a form is sized by its period, which is ten times as long for the larger number."""


def report(program: str) -> list[str]:
    """Paragraphs of Markdown: the method, the figures, and the rows that outgrow their output."""
    header = ["Command", "Size", "Seconds", "Ratio", "Peak MB", "Output kB"]
    table = [header, ["---"] * len(header)]
    outgrowing, missing = [], []
    deadline = time.monotonic() + SECONDS_IN_ALL
    with tempfile.TemporaryDirectory() as folder:
        runner = Runner(program, Path(folder))
        for row in ROWS:
            try:
                runs = measure(runner, row, deadline)
            except RuntimeError as error:
                missing.append(f"- `{row.command}`: {error}")
                continue
            table.append(cells(row, runs))
            if how := excess(runs):
                outgrowing.append(f"- `{row.command}`: {how}")
    paragraphs = [*METHOD.split("\n\n"), "\n".join(f"| {' | '.join(line)} |" for line in table)]
    if outgrowing:
        paragraphs += ["These rows outgrow their output, or timed out:", "\n".join(outgrowing)]
    else:
        paragraphs.append("No row that was measured outgrows its output.")
    if missing:
        paragraphs += ["These rows were not measured:", "\n".join(missing)]
    return paragraphs


def smoke(program: str) -> list[str]:
    """What is wrong with the rows at their tiny sizes, and which commands have none."""
    commands = set(re.findall(r"^\.SS (\S+)", answer(program, "--manual"), re.MULTILINE))
    faults = [] if commands else ["the manual lists no command"]
    faults += [f"{command} has no row"
               for command in sorted(commands - {row.command.split()[0] for row in ROWS})]
    with tempfile.TemporaryDirectory() as folder:
        runner = Runner(program, Path(folder))
        for row in ROWS:
            try:
                # The time-out is only against a hang: sanitizers and emulators are slow.
                if not runner.run(row, row.tiny, seconds=300).output:
                    faults.append(f"{row.command}: no answer")
            except RuntimeError as error:
                faults.append(f"{row.command}: {error}")
    return faults


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", help="the path of cutseq")
    parser.add_argument("--smoke", action="store_true",
                        help="run each row once at a tiny size, and time nothing")
    options = parser.parse_args()
    if not options.smoke:
        print("\n\n".join(report(options.program)))
    elif faults := smoke(options.program):
        sys.exit("\n".join(faults))


if __name__ == "__main__":
    main()
