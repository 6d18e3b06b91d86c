"""Our own values compare, convert and search by what they are, and not by how they print."""
import itertools
import math
import pickle
import random
import tempfile
import unittest
from fractions import Fraction

import cutseq
from cutseq import Number, Word


class Numbers(unittest.TestCase):
    def test_equality_is_exact_or_undecided(self):
        first, second = (cutseq.closed(matrix=(10**40 + k, -1, 1, 0)).length for k in (0, 1))
        self.assertEqual(str(first), str(second))
        self.assertNotEqual(first, second)
        for x, y in [("sqrt(2) + sqrt(3)", "sqrt(3) + sqrt(2)"), ("pi + e", "e + pi"),
                     ("sqrt(5 + 2sqrt(6))", "rootof(x^4 - 10x^2 + 1, 3)"), ("3.14...", "3.14...")]:
            self.assertEqual(len({Number(x), Number(y)}), 1)
        for x, y in [("pi", "pi + 10^-500"), ("3.14...", "3.15..."), ("3.14...", "3.15"),
                     ("sqrt(2)", "sqrt(3)"), ("e", "pi"), ("pi", "2pi"), ("pi - e", "e - pi")]:
            self.assertNotEqual(Number(x), Number(y))
        for x, y in [("log(4)/log(2)", "2"), ("3.14...", "pi"), ("3.14...", "3.141...")]:
            self.assertRaises(cutseq.UndecidedError, Number(x).__eq__, Number(y))

    def test_a_pickle_keeps_the_number_and_not_only_its_digits(self):
        numbers = [cutseq.closed((1, 1, -1)).length,
                   cutseq.closed(word="A B", domain="bolza").length,
                   cutseq.expand("zeta(3)", 2, critical=True).critical[1].t_squared,
                   cutseq.expand("cbrt(2)", 2, critical=True).critical[1].t_squared]
        for x in numbers:
            again = pickle.loads(pickle.dumps(x))
            self.assertEqual((again, str(again), again.decimal(99)), (x, str(x), x.decimal(99)))

    def test_float_is_the_nearest(self):
        source = random.Random(1)
        for _ in range(300):
            x = Fraction(source.getrandbits(54) - 2**53,
                         source.choice([1, 3, 2**source.randrange(1130)]))
            self.assertEqual(float(Number(x)), x.numerator / x.denominator)
        self.assertEqual([float(Number(x))
                          for x in ("pi", "sqrt(2)", "3.14159...", "-2.5...", "1.5?")],
                         [math.pi, math.sqrt(2), 3.14159, -2.5, 1.5])
        self.assertEqual([str(Number(x).decimal(9)) for x in ("3.14159...", "-2.5...")],
                         ["3.14159", "-2.5"])
        self.assertRaises(OverflowError, float, Number("10^400"))
        self.assertRaises(cutseq.InputError, float, Number("between(0, inf)"))


class Files(unittest.TestCase):
    def read(self, text, *arguments, **options):
        with tempfile.NamedTemporaryFile("w") as file:
            print(text, file=file, flush=True)
            return cutseq.read(file.name, *arguments, **options)

    def test_no_line_is_dropped_in_silence(self):
        self.assertRaisesRegex(cutseq.InputError, "line 1", self.read, "a0=3\n7\n15\n1\n292")
        with self.assertWarnsRegex(UserWarning, "Table 1"):
            self.assertEqual(self.read("Table 1\n3\n7"), [Fraction(22, 7)])

    def test_bases_and_rounding(self):
        self.assertEqual(self.read("1.8", "rounded", base=16), [Number("[3/2 +/- 1/32]")])


class Others(unittest.TestCase):
    def test_subwords_are_found_as_in_a_string(self):
        text = "JLLLJRRJLLJLLJ"
        word = Word(text)
        for size in range(5):
            for part in map("".join, itertools.product("LRJ", repeat=size)):
                places = [i for i in range(len(text) + 1) if text.startswith(part, i)]
                self.assertEqual((part in word, word.count(Word(part))),
                                 (bool(places), len(places)))
                if part in text[2:]:
                    self.assertEqual(word.index(part, 2), text.index(part, 2))
        self.assertEqual(Word("R^(10^100)").count("R R"), 10**100 - 1)
        self.assertFalse("X" in word or 3 in word)

    def test_a_matrix_is_not_repeated_like_a_tuple(self):
        for x in (cutseq.Matrix(2, 1, 1, 1), cutseq.Form(1, 0, -2)):
            for operation in (lambda: x * 2, lambda: 2 * x, lambda: x + x):
                self.assertRaises(TypeError, operation)
            self.assertEqual(x + (7,), (*x, 7))
