"""Our values go back to SymPy. Sage's side is in ../sage."""
import pathlib
import random
import subprocess
import sys
import unittest
from fractions import Fraction

import cutseq
import sympy
from cutseq import Number
from sympy import Rational, pi, sqrt, sympify

sys.path.insert(0, str(pathlib.Path(__file__).resolve().parent))
import expressions  # noqa: E402


class ToSymPy(unittest.TestCase):
    def assert_converts(self, x):
        with self.subTest(x=str(x)):
            y, digits = sympify(x), Rational(str(x.decimal(40)))
            self.assertFalse(y.has(sympy.Float))
            self.assertLess(abs(y.evalf(80) - digits), Rational(2, 10**40))
            self.assertEqual(Number(y).decimal(40), x.decimal(40))

    def test_simple_numbers_are_sympys_own(self):
        for x in (Rational(-3, 7), (1 - sqrt(5)) / 2, pi / 3, sympy.E, -2**Rational(1, 3),
                  sympy.CRootOf(sympy.Symbol("x")**5 - sympy.Symbol("x") - 1, 0)):
            self.assertEqual(sympify(Number(x)), x)

    def test_every_spelling_keeps_its_value(self):
        for text in expressions.SPELLINGS:
            self.assert_converts(Number(text))

    def test_generated_numbers_come_back(self):
        source = random.Random(28)
        for draw in (expressions.algebraic, expressions.general):
            for x in expressions.numbers(draw, source, 3, 60):
                self.assert_converts(x)

    def test_results_of_arithmetic_come_back(self):
        drawn = list(expressions.numbers(expressions.general, random.Random(29), 1, 30))
        for x, y in zip(drawn, drawn[1:]):
            self.assert_converts((x - 11) * y / (1 + y**2) + Fraction(1, 3))

    def test_a_sum_deeper_than_pythons_stack(self):
        x = Number("e")
        for _ in range(600):
            x = x + Number("pi") + Number("e")
        self.assertEqual(sympify(x), 600 * pi + 601 * sympy.E)

    def test_huge_integers(self):
        n = 10**1_000_000 + 1
        self.assertTrue(sympify(Number(n)) == n)
        self.assertTrue(sympify(Number("1" + "0" * 999_999 + "1*pi")) == n * pi)

    def test_what_has_no_formula_is_refused(self):
        for text in expressions.INEXACT:
            with self.assertRaisesRegex(sympy.SympifyError, "known only by"):
                sympify(Number(text))
        with self.assertRaisesRegex(sympy.SympifyError, "lacks the constant khinchin"):
            sympify(Number("khinchin"))

    def test_mixed_arithmetic_is_exact_or_refused(self):
        x = Number("sqrt(2)")
        self.assertEqual(sqrt(2) * x, 2)
        self.assertEqual(sympify(x * sqrt(2)), 2)
        self.assertEqual(sympify(Rational(1, 2) + x), Rational(1, 2) + sqrt(2))
        with self.assertRaises(TypeError):
            sympy.Symbol("t") * Number("1.41...")

    def test_matrices(self):
        self.assertEqual(sympy.Matrix(2, 2, cutseq.Matrix(2, 1, 1, 1)).tolist(), [[2, 1], [1, 1]])
        m = cutseq.domain("hecke:5").sides[0].matrix
        self.assertEqual(sympify(m), sympy.Matrix([[1, -(1 + sqrt(5)) / 2], [0, 1]]))
        m = cutseq.domain("hecke:7").sides[0].matrix
        self.assertEqual([*map(Number, sympify(m))], list(m))

    def test_neither_system_is_imported_unasked(self):
        code = "import sys, cutseq; assert not {'sage', 'sympy'} & set(sys.modules)"
        subprocess.run([sys.executable, "-B", "-c", code], check=True)
