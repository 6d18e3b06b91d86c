"""Objects of other packages go by their types. Sage's are in ../sage."""
import random
import unittest
from fractions import Fraction

import cutseq
import mpmath
import numpy
import sympy
from sympy import Rational, pi, sqrt


def terms_of(x, count):
    """From SymPy's own digits."""
    rest, terms = Fraction(str(sympy.N(x, 300))), []
    for _ in range(count):
        terms.append(rest // 1)
        rest = 1 / (rest % 1)
    return terms


def drawn(source, depth):
    if depth == 0:
        return source.choice([pi, sympy.E, sympy.GoldenRatio, sympy.EulerGamma, sympy.Catalan,
                              Rational(source.randint(-9, 9) or 1, source.randint(1, 9)), sqrt(7)])
    x, y = drawn(source, depth - 1), drawn(source, source.randrange(depth))
    return source.choice([
        lambda: x + y, lambda: x - y, lambda: x * y, lambda: -x / (1 + y**2), lambda: x**-3,
        lambda: abs(x)**Rational(source.randint(-3, 3), 5),
        lambda: (2 + sympy.sin(x))**sympy.cos(y),
        lambda: sympy.atan(x) * sympy.tanh(y), lambda: sympy.log(2 + x**2, 3)])()


class SymPy(unittest.TestCase):
    def test_generated_trees_have_sympys_value(self):
        source, compared = random.Random(23), 0
        for _ in range(300):
            x = drawn(source, 3)
            if x.is_finite and not x.is_rational and not (found := cutseq.expand(x, 8)).undecided:
                compared += len(found.ocf) == 9
                self.assertEqual(list(found.ocf)[:-1], terms_of(x, len(found.ocf) - 1), x)
        self.assertGreater(compared, 200)

    def test_algebraic_numbers(self):
        t = sympy.Symbol("e")
        for x in (sympy.CRootOf(t**5 - 4 * t + 1, 1), sympy.TribonacciConstant,
                  sympy.AlgebraicNumber(sqrt(2) + sqrt(3)), sympy.real_root(-2, 3)):
            self.assertEqual(list(cutseq.expand(x, 12).ocf), terms_of(x, 13))

    def test_what_is_no_real_number_is_refused(self):
        t = sympy.Symbol("t")
        for x, cause in [(sympy.Symbol("e"), "Symbol"), (sympy.Symbol("pi") + 1, "Symbol"),
                         ((-8)**Rational(1, 3), "not real"), ((1 - pi)**Rational(1, 3), "not real"),
                         (sympy.Function("sin")(1), "sin"), (sympy.I, "ImaginaryUnit"),
                         (sympy.CRootOf(t**3 - 2, 1), "not real"), (sympy.GF(7)(3), "Modular"),
                         (sympy.oo, "infinity"), (sympy.nan, "NaN")]:
            self.assertRaisesRegex(cutseq.InputError, cause, cutseq.expand, x)

    def test_forms_matrices_and_ends(self):
        s, t = sympy.symbols("s t")
        for form in (t**2 + 3 * t - 5, s**2 + 3 * s * t - 5 * t**2, sympy.Poly([1, 3, -5], t)):
            self.assertEqual(cutseq.closed(form).form, (1, 3, -5))
        for form in (t**3 - 5, s**2 + 3 * t - 5, 1 / t):
            self.assertRaises(cutseq.InputError, cutseq.closed, form)
        for kind in (sympy.Matrix, numpy.matrix, numpy.array):
            self.assertEqual(cutseq.closed(matrix=kind([[2, 3], [1, 2]])).matrix, (2, 3, 1, 2))
        self.assertEqual(cutseq.geodesic(sympy.oo, "5/14"), cutseq.geodesic("inf", "5/14"))

    def test_lists_of_terms(self):
        self.assertEqual(cutseq.Number(sympy.continued_fraction(sqrt(2))), cutseq.Number("sqrt(2)"))
        self.assertEqual(cutseq.Number((1, 2)), Fraction(3, 2))
        self.assertEqual(str(cutseq.expand([3, 7, 15, ...]).ocf), "[3; 7, 15, ...]")
        endless = [1]
        endless.append(endless)
        for x in ([], [1, Fraction(1, 2)], [1, 2.0], endless, cutseq.Matrix(1, 2, 3, 4)):
            self.assertRaises(cutseq.InputError, cutseq.expand, x)
        self.assertRaises(cutseq.InputError, cutseq.closed, endless)


class Others(unittest.TestCase):
    def test_nothing_is_read_from_how_it_prints(self):
        for module in ("mine", "sympy.mine", "sage.mine"):
            kind = type("Mask", (), {"__str__": lambda _: "5/14", "__module__": module})
            for call in (cutseq.expand, cutseq.closed, cutseq.domain, cutseq.admissible):
                self.assertRaisesRegex(TypeError, "Mask", call, kind())

    def test_floats_are_refused(self):
        for x in (mpmath.mpf(1), mpmath.pi, 1j, numpy.array([1.0, 2.0]), 0.1 * pi):
            self.assertRaises(cutseq.FloatError, cutseq.expand, x)

    def test_numpy_loses_nothing(self):
        terms = cutseq.expand("[0; 1, 2^63+1]").ocf.terms
        self.assertEqual([int(n) for n in numpy.asarray(terms)], [1, 2**63 + 1])
        self.assertEqual(cutseq.resolve(numpy.asarray(terms)), cutseq.resolve([1, 2**63 + 1]))
        masked = numpy.ma.array([2, 1, 4], mask=[0, 1, 0])
        for call in (cutseq.resolve, cutseq.expand, cutseq.closed):
            self.assertRaisesRegex(cutseq.InputError, "masked", call, masked)

    def test_a_mistyped_key_is_refused(self):
        self.assertRaisesRegex(cutseq.InputError, "bset", cutseq.approximate, "pi",
                               max_denominator=9, only="bset")
