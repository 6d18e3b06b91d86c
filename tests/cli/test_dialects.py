"""What SymPy, Maxima and PARI/GP really print for generated numbers reads back as those numbers.

Each system also evaluates its own expression to 60 digits. The first terms of that decimal are
found here by Euclid's algorithm, so the expected value never passes through cutseq.
"""
import itertools
import json
import random
import shutil
import subprocess
import sys
import unittest
from fractions import Fraction

from program import CUTSEQ, ProgramTest

COUNT, TERMS = 300, 8
FUNCTIONS = ["sqrt", "sqrt", "log", "exp", "sin", "cos", "tan", "atan", "sinh", "tanh", "asinh"]


def positive(draw, depth):
    """An expression whose value is positive, in a spelling that all three systems share."""
    if depth == 0:
        return draw.choice([f"{draw.randint(2, 30)}",
                            f"({draw.randint(1, 40)}/{draw.randint(2, 9)})",
                            f"sqrt({draw.randint(2, 99)})", "PI", "exp(1)"])
    x, y = positive(draw, depth - 1), positive(draw, 0)
    return draw.choice([f"({x}+{y})", f"({x}*{y})", f"({x}/{y})", f"sqrt({x})", f"log(2+{x})",
                        f"({x})^({draw.choice(['1/3', '2/3', '-1/2', '2', '-1', '3/5'])})"])


def generated():
    draw = random.Random(20010401)

    def part():
        x = positive(draw, draw.randint(0, 2))
        return draw.choice([x, f"{draw.choice(FUNCTIONS)}({positive(draw, 0)})",
                            f"{draw.choice(FUNCTIONS)}({draw.randint(2, 9)})^{draw.randint(1, 3)}"])
    return [draw.choice([part(), f"-{part()}", f"{part()}-{part()}", f"{part()}*{part()}",
                         f"({part()})/({part()})"]) for _ in range(COUNT)]


def radicands():
    return [n for n in range(2, 60) if round(n**.5)**2 != n]


def first_terms(x):
    terms = []
    while len(terms) <= TERMS:
        terms.append(x.numerator // x.denominator)
        if x == terms[-1]:
            break
        x = 1 / (x - terms[-1])
    return terms


def certain_terms(decimal):
    """Those that the decimal determines; all of them if it is so close to a simple fraction."""
    x = Fraction(decimal.replace(" ", "").replace("b", "e"))
    simple, error = x.limit_denominator(10**12), abs(x) / 10**45
    if abs(simple - x) <= error:
        return first_terms(simple)
    pairs = zip(first_terms(x - error), first_terms(x + error))
    return [a for a, _ in itertools.takewhile(lambda p: p[0] == p[1], pairs)]


SYMPY = """
import sys
from sympy import *
for line in sys.stdin:
    x = sympify(line.replace("PI", "pi"))
    if isinstance(x, list):
        print(N(continued_fraction_reduce(x), 60), x, latex(x), sep="@")
    elif N(x).is_finite:
        print(N(x, 60), x, latex(x), N(x, 55), latex(N(x, 55)), sep="@")
"""


def python_with_sympy():
    """Debian's package serves Debian's interpreter, which need not be the first on the path."""
    for python in (sys.executable, shutil.which("python3", path="/usr/bin")):
        if python and subprocess.run([python, "-c", "import sympy"],
                                     capture_output=True).returncode == 0:
            return python
    raise AssertionError("SymPy is not installed")


class Dialects(ProgramTest):
    def compare(self, command, script, least):
        printed = subprocess.run(command, input=script, text=True, capture_output=True, check=True)
        rows = [line.strip().split("@") for line in printed.stdout.splitlines() if "@" in line]
        cases = [(text, certain_terms(row[0])) for row in rows for text in row[1:]]
        self.assertGreaterEqual(len(cases), least)
        done = subprocess.run(
            [CUTSEQ, "expand", "-", "--as", "lines", "--only", "ocf", "--terms", str(TERMS),
             "--max-precision", "2000"], input="0\n" + "".join(text + "\n" for text, _ in cases),
            text=True, capture_output=True)
        answers = [json.loads(line) for line in done.stdout.splitlines()][1:]
        self.assertEqual(len(answers), len(cases), done.stderr)
        for (text, expected), answer in zip(cases, answers):
            with self.subTest(text=text):
                self.assertNotIn("error", answer)
                items = answer["ocf"].strip("[]").replace(";", ",").split(", ")
                terms = [int(item) for item in items if item != "..."]
                if "." in text.replace("...", ""):
                    # A decimal is near the value, so a last term may be spelt another way.
                    expected = expected[:-2]
                self.assertEqual(terms[:len(expected)], expected)

    def test_sympy(self):
        inputs = generated() + [f"continued_fraction_periodic({n % 5}, {1 + n % 3}, {n})"
                                for n in radicands()]
        self.compare([python_with_sympy(), "-c", SYMPY], "\n".join(inputs), 4 * COUNT)

    def test_maxima(self):
        lines = [f'(x: {x.replace("PI", "%pi")}, print(sconcat(bfloat(x), "@", string(x), "@", '
                 'tex1(x), "@", string(x), ";@", bfloat(x))))$' for x in generated()]
        lines += [f'print(sconcat(bfloat({n}/997), "@", cf({n}/997), "@", tex1(cf({n}/997))))$'
                  for n in range(-50, 5000, 101)]
        self.compare(["maxima", "--very-quiet"],
                     "display2d: false$ linel: 10000$ fpprec: 60$\n" + "\n".join(lines), 4 * COUNT)

    def test_pari(self):
        lines = [f'x = {x.replace("PI", "Pi")}; print(x * 1., "@", x, "@", Strtex(x), "@", '
                 f'contfrac(x), "@", Strtex(contfrac(x))); print(x * 1e-30, "@", x * 1e-30)'
                 for x in generated()]
        self.compare(["gp", "-q", "-f"], "default(realprecision, 75)\n" + "\n".join(lines),
                     4 * COUNT)


if __name__ == "__main__":
    unittest.main()
