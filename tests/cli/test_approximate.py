"""The simplest fraction, the bound on a numerator, and dependent numbers, by other routes."""
import itertools
import math
import random
import unittest
from fractions import Fraction

from program import ProgramTest


def hull(candidates, numbers, unit):
    """The denominators on the lower hull of (q^2, squared error), for the `numbers` over `unit`."""
    points = [(0, unit * unit)]
    for q in candidates:
        x, y = q * q, sum(min(q * n % unit, -q * n % unit) ** 2 for n in numbers)
        if y >= points[-1][1]:
            continue
        while len(points) > 1:
            (x0, y0), (x1, y1) = points[-2:]
            if (y1 - y0) * (x - x1) < (y - y1) * (x1 - x0):
                break
            points.pop()
        points.append((x, y))
    return [math.isqrt(x) for x, _ in points[1:]]


class Approximate(ProgramTest):
    def simplest(self, text):
        return self.json("approximate", text, "--simplest")["simplest"]

    def test_simplest(self):
        for text, fraction in {"between(3.14, 3.15)": "22/7", "0.333...": "1/3", "5/14": "5/14",
                               "between(2, inf)": "3", "between[2, inf)": "2", "[+/- 3]": "0",
                               "between(-inf, 0)": "-1", "between(-inf, inf)": "0",
                               "between(0, 1e-30)": f"1/{10**30 + 1}"}.items():
            self.assertEqual(self.simplest(text), fraction, text)
        self.refused("interval", "approximate", "pi", "--simplest")
        self.refused("one number", "approximate", "1", "2", "--simplest")
        self.assertIsNone(self.json("approximate", "sqrt(2.0...)", "--simplest",
                                    status=3)["simplest"])

    def test_simplest_against_brute_force(self):
        ends = sorted({Fraction(p, q) for p in range(-4, 5) for q in range(1, 5)})
        pairs = list(zip(ends, ends[1:])) + list(zip(ends, ends[3:])) + [(1, 4), (-4, -1)]
        for (low, high), left, right in itertools.product(pairs, "([", ")]"):
            candidates = (Fraction(p, q) for q in itertools.count(1)
                          for p in sorted(range(-4 * q, 4 * q + 1), key=abs))
            first = next(x for x in candidates
                         if low < x < high or (x, left) == (low, "[") or (x, right) == (high, "]"))
            text = f"between{left}{low}, {high}{right}"
            self.assertEqual(self.simplest(text), str(first), text)

    def denominators(self, bound, *numbers):
        found = self.json("approximate", *numbers, "--max-denominator", str(bound))["hermite"]
        return [int(v["q"]) for v in found]

    def test_multiples_of_one_number_follow_its_convergents(self):
        pell = [1, 2]
        while pell[-1] < 10**200:
            pell.append(2 * pell[-1] + pell[-2])
        for others in ["sqrt(8)"], ["sqrt(2)+1"], ["-sqrt(8)", "sqrt(18)"]:
            found = self.denominators(10**200, "sqrt(2)", *others)
            self.assertEqual([q for q in found if q > 100], [q for q in pell[:-1] if q > 100])

    def test_a_zero_and_the_symmetries_change_no_denominator(self):
        self.assertEqual(self.denominators(10**150, "pi", "0", "e"),
                         self.denominators(10**150, "e", "pi"))
        self.assertEqual(self.denominators(10**150, "pi", "e", "pi+e"),
                         self.denominators(10**150, "-pi-e", "e+3", "pi"))

    def test_nearly_dependent_numbers_against_brute_force(self):
        """The long vectors are set aside, and are needed again before the common denominator."""
        draw = random.Random(1)
        for _ in range(12):
            unit = draw.randint(30_000, 60_000)
            x, y = draw.randrange(unit), draw.randrange(unit)
            for numbers in [x, 2 * x + 1], [x, y, x + y + 1], [x, 3 * x + 1, 40 - x]:
                self.assertEqual(self.denominators(unit, *(f"{n}/{unit}" for n in numbers)),
                                 hull(range(1, unit + 1), numbers, unit), (numbers, unit))

    def test_max_numerator(self):
        self.assertEqual(self.json("approximate", "pi", "--max-numerator", "100"), {"best": "22/7"})
        self.assertEqual(self.json("approximate", "1e-40", "--max-numerator", "1")["best"],
                         f"1/{10**40}")
        self.refused("at least 1", "approximate", "pi", "--max-numerator", "0")
        self.refused("whole number", "approximate", "pi", "--max-numerator", "1.5")
        self.refused("one number", "approximate", "pi", "e", "--max-numerator", "9")

    def test_bounds_against_brute_force(self):
        draw = random.Random(1)
        for _ in range(300):
            x = Fraction(draw.randint(-30, 30), draw.choice([2, 4, 12, draw.randint(1, 30)]))
            top, bottom = draw.choice([(draw.randint(1, 8), None), (None, draw.randint(1, 4)),
                                       (draw.randint(1, 8), draw.randint(1, 8))])
            best = min((Fraction(p, q) for q in range(1, (bottom or 30 * top) + 1)
                        for p in range(-(top or 120), (top or 120) + 1)),
                       key=lambda r: (abs(r - x), r.denominator, r))
            options = [f"--max-{name}={bound}" for name, bound in
                       (("numerator", top), ("denominator", bottom)) if bound]
            self.assertEqual(self.text("approximate", str(x), *options, "--only", "best"),
                             f"{best}\n", (x, options))


if __name__ == "__main__":
    unittest.main()
