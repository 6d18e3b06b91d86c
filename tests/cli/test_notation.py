"""Balls, other bases, signed terms, and continued fractions that are written out."""
import json
import random
import subprocess
import unittest
from fractions import Fraction

from program import CUTSEQ, ProgramTest


class NotationTest(ProgramTest):
    def answers(self, texts, *options):
        lines = self.text("expand", "-", "--as", "lines", *options,
                          stdin="\n".join(["0", *texts]).encode()).splitlines()
        self.assertEqual(len(lines), len(texts) + 1)
        return [json.loads(line) for line in lines[1:]]

    def reads(self, table):
        """Each text prints as given, and reads back the same from plain text and from LaTeX."""
        for text, theta in table.items():
            with self.subTest(text=text):
                answer = self.json("expand", text, "--only", "theta,ocf")
                self.assertEqual(answer["theta"], theta)
                latex = self.text("expand", text, "--only", "theta", "--latex").strip()
                for printed in (theta, latex):
                    self.assertEqual(self.json("expand", printed, "--only", "ocf")["ocf"],
                                     answer["ocf"])

    def refuses(self, cause, *texts):
        for text in texts:
            with self.subTest(text=text):
                self.refused(cause, "expand", text)


class Balls(NotationTest):
    def test_a_ball_is_a_closed_interval(self):
        self.reads(dict.fromkeys(
            ["[1.5 +/- 0.1]", "1.5 +/- 0.1", "1.5+/-0.1", "1.5 ± 0.1", r"$1.5 \pm 0.1$",
             "(1.5 ± 0.1)", "[3/2 +/- 1/10]", "1.5 ± 10⁻¹", "(15+/-1.0)e-01", "[0x1.8 +/- 1e-1]"],
            "between[7/5, 8/5]"))
        self.reads({"[3.14e+10 +/- 2.5e-3]": "between[12559999999999/400, 12560000000001/400]",
                    "-1.5 ± 0.1": "between[-8/5, -7/5]", "[1.5 +/- 0]": "3/2",
                    "pi*[1 +/- 1e-3]": "pi*(between[999/1000, 1001/1000])",
                    "(1.5 ± 0.1)×2": "(between[7/5, 8/5])*2"})
        self.assertEqual(self.json("expand", "[+/- 1e-5]")["theta"], "between[-1/100000, 1/100000]")

    def test_a_file_of_balls(self):
        lines = self.text("expand", "-", "--only", "theta", stdin="100 ± 5\n7 +/- 1\n".encode(),
                          status=3)
        self.assertEqual([json.loads(line)["theta"] for line in lines.splitlines()],
                         ["between[95, 105]", "between[6, 8]"])

    def test_what_may_be_two_numbers_is_refused(self):
        self.refuses("+/-", "1 ± sqrt(5)", "(1 ± sqrt(5))/2", "(1 ± 3)/2", "1/2 ± 3/2", "±2",
                     "sqrt(2) ± 1", "[1 +/- pi]", "1 ± 2 ± 3", "sqrt(2 ± 1)", "1 ± -1",
                     r"\frac{1 \pm \sqrt5}{2}", "1.5 ± 0.1 × 10^3", "[1; 2 ± 1]")
        self.refuses("end of the input", "1 ± 2 + 3")

    def test_plus_minus_without_the_slash(self):
        self.refuses("+/-", "1.5 +- 0.1", "1.5+-0.1", "[1.5 +- 0.1]", "100 +- 5", "1+-1e-5")
        self.reads({"1+-2": "-1", "1 + -0.5": "1/2", "1+-1/2": "1/2", "π+-2": "pi +-2"})


class Bases(NotationTest):
    def test_literals(self):
        self.reads({"0x1.8": "3/2", "0x1.8p+1": "3", "0b101": "5", "0o17": "15", "-0XfF": "-255",
                    "0x.8P-1": "1/4", "0b1_000": "8", "0x1e-5": "25", "0x1e5": "485", "010": "10",
                    "0x3.24...": "between[201/64, 805/256)", "pi^0x1.8": "pi^(3/2)", "1.5b1": "15",
                    "pi*[0x1; 0x1.8*2]": "pi*[1; 3]"})

    def test_every_double_reads_exactly(self):
        draw = random.Random(1)
        doubles = [draw.uniform(-1, 1) * 2.0 ** draw.randint(-1070, 1000) for _ in range(100)]
        answers = self.answers([x.hex() for x in doubles], "--only", "theta")
        self.assertEqual([Fraction(a["theta"]) for a in answers], [Fraction(x) for x in doubles])

    def test_slips(self):
        self.refuses("base", "0x", "0b102", "0o8", "0x1g", "0x1p", "0x1.8(3)")
        self.refused("--max-digits", "expand", "0x1p99999999999999999999", status=3)


class SignedTerms(NotationTest):
    def test_values(self):
        self.reads({"[1; -2]": "1/2", "[3; 7, 16, -294]": "104348/33215", "[0; (-2)^2]": "-2/5",
                    "[2; (-3, 3)]": "(1+sqrt(5))/2", "[-1; (-1)]": "(-1-sqrt(5))/2",
                    "[(2, -2)]": "1", "[0; -1, (2)]": "(-2-sqrt(2))/2", "[1; 2, 1, -1]": "1"})
        self.assertEqual(self.text("convert", "--from", "ocf", "--to", "ocf", "[1; -2]"),
                         "[0; 2]\n")
        self.assertEqual(self.json("expand", "-", "--as", "terms", stdin=b"1\n-2\n")["theta"],
                         "1/2")

    def test_periods_against_their_convergents(self):
        draw = random.Random(2)
        periods = [[draw.choice([-5, -3, -2, 3, 4]) for _ in range(draw.randint(1, 4))]
                   for _ in range(100)]
        answers = self.answers([f"[1; -1, 7, ({str(period)[1:-1]})]" for period in periods],
                               "--only", "ocf", "--terms", "8")
        unrolled = self.answers([str([1, -1, 7] + 60 * period) for period in periods],
                                "--only", "ocf", "--terms", "8")
        self.assertEqual([a["ocf"] for a in answers], [a["ocf"] for a in unrolled])

    def test_what_has_no_certain_value(self):
        for cause, text in [("infinity", "[1; 1, -1]"), ("not 0", "[1; 0, -2]"),
                            ("converge", "[0; (1, -1)]"), ("dots", "[3; -7, ...]"),
                            ("labels", "[0; 1h, -3]"), ("','", "[1; 2 -3]"),
                            ("infinity", "[0; -1, (2, -2)]")]:
            self.refuses(cause, text)


class WrittenOut(NotationTest):
    def test_dots_truncate(self):
        self.reads({"1+1/(2+...)": "[1; 2, ...]", "3 + 1/(7 + 1/(15 + …))": "[3; 7, 15, ...]",
                    "1/(2+1/...)": "[0; 2, ...]", "-2+1/(1+1/(3+1/(...)))": "[-2; 1, 3, ...]"})
        deep = "1" + "+1/(2" * 1000 + "+..." + ")" * 1000
        self.assertEqual(self.text("convert", "--from", "ocf", "--to", "ocf", deep),
                         "[1; " + "2, " * 1000 + "...]\n")

    def test_other_dots_bound_nothing(self):
        self.refuses("numerators 1", "1+1/2+...", "1+...", "1/(1+2+...)", "1+2/(2+...)",
                     "1+1/(0+...)", "1+1/(2-...)", "1+1/(2+...", "1+1/(2+...)+1")


class Exponents(ProgramTest):
    def test_cut_or_rounded_digits_may_have_one(self):
        for layout, inside, outside in [("digits", "123459", "123449"),
                                        ("rounded", "123449", "123459")]:
            for text in ("1.2345e-5", "1.2345 E-5"):
                theta = self.text("expand", "-", "--as", layout, "--only", "theta",
                                  stdin=text.encode())
                for near, signs in ((inside, [None]), (outside, ["-1", "0"])):
                    done = subprocess.run([CUTSEQ, "expand", f"({theta}) - {near}e-10", "--only",
                                           "ocf"],
                                          capture_output=True, text=True)
                    self.assertIn(done.stdout[1:].split(";")[0] if ";" in done.stdout else None,
                                  signs)


if __name__ == "__main__":
    unittest.main()
