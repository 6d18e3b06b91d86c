"""Our values go back to Sage, against Sage's own answers."""
import functools
import operator
import pathlib
import random
import sys
import unittest

import sage.all as sage
from sage.all import AA, QQ, RDF, RIF, RR, SR, ZZ, RealField, RealIntervalField, latex, pi, sqrt

import cutseq
from cutseq import Number

sys.path.append(str(pathlib.Path(__file__).resolve().parents[1] / "python"))
import expressions  # noqa: E402

MODES = ("RNDN", "RNDD", "RNDU", "RNDZ", "RNDA")
FINE = RealIntervalField(2000)


class Exact(unittest.TestCase):
    def assert_converts(self, ring, x):
        with self.subTest(x=str(x)):
            y = ring(x)
            self.assertIs(y.parent(), ring)
            self.assertLess(abs(y.n(400) - RealField(400)(str(x.decimal(40)))), 2e-40)
            self.assertEqual(Number(y).decimal(40), x.decimal(40))

    def test_rationals_come_back(self):
        source = random.Random(28)
        for digits in (1, 5, 30, 5000):
            p, q = (ZZ(source.randint(-10**digits, 10**digits) or 1) for _ in range(2))
            self.assertEqual(ZZ(Number(p)), p)
            for ring in (QQ, AA, sage.QQbar, SR):
                self.assertEqual(ring(Number(p / q)), p / q)

    def test_huge_integers(self):
        n = ZZ(10)**1_000_000 + 1
        self.assertTrue(ZZ(Number(n)) == n and QQ(Number(n / 3)) == n / 3)
        self.assertTrue((SR(Number(f"{n!s}*pi")) / pi).pyobject() == n)

    def test_roots_of_polynomials_come_back(self):
        source = random.Random(29)
        for _ in range(40):
            p = QQ["t"]([source.randint(-9, 9) for _ in range(source.randint(2, 6))] + [1])
            for root in p.roots(AA, multiplicities=False):
                self.assertEqual(AA(Number(root)), root)
                self.assertEqual(AA(SR(Number(root))), root)

    def test_generated_algebraic_numbers_come_back(self):
        for x in expressions.numbers(expressions.algebraic, random.Random(30), 2, 40):
            self.assert_converts(AA, x)

    def test_generated_expressions_come_back(self):
        for x in expressions.numbers(expressions.general, random.Random(31), 3, 100):
            self.assert_converts(SR, x)

    def test_every_spelling_keeps_its_value(self):
        for text in [*expressions.SPELLINGS, "khinchin"]:
            self.assert_converts(SR, Number(text))

    def test_an_odd_root_is_real_in_every_ring(self):
        for ring in (AA, sage.QQbar, SR):
            self.assertEqual(sage.QQbar(ring(Number("(-2)^(1/3)"))), -AA(2).nth_root(3))

    def test_refusals_give_the_cause(self):
        cases = [(ZZ, "1/2", "not whole"), (ZZ, "sqrt(2)", "irrational"),
                 (QQ, "sqrt(2)", "irrational"), (QQ, "euler", "not known to be rational"),
                 (AA, "pi", "not known to be algebraic"), (AA, "2^sqrt(2)", "to be algebraic"),
                 (QQ, "0.5...", "not known to be rational")]
        cases += [(ring, x, "known only by") for ring in (AA, SR) for x in expressions.INEXACT]
        for ring, text, cause in cases:
            with self.subTest(ring=ring, text=text), self.assertRaisesRegex(TypeError, cause):
                ring(Number(text))

    def test_mixed_arithmetic_is_exact_or_refused(self):
        x = Number("sqrt(3)")
        for y in (ZZ(2), QQ((1, 2)), AA(2).sqrt(), sqrt(2), pi):
            for combine in (operator.add, operator.sub, operator.mul, operator.truediv):
                for pair in ((x, y), (y, x)):
                    with self.subTest(pair=pair, combine=combine):
                        try:
                            found = combine(*pair)
                        except TypeError:
                            self.assertNotIn(y.parent(), (ZZ, QQ))
                            continue
                        self.assertEqual(Number(found).decimal(50),
                                         combine(*map(Number, pair)).decimal(50))


class Rounded(unittest.TestCase):
    def test_generated_numbers_round_as_sages_intervals_do(self):
        source = random.Random(32)
        for x in expressions.numbers(expressions.algebraic, source, 2, 60):
            x = x * Number("pi") * Number(10)**source.randint(-60, 60)
            lower, upper = (end.exact_rational() for end in FINE(SR(x)).endpoints())
            for mode in MODES:
                field = RealField(source.choice([2, 10, 53, 1000]), rnd=mode)
                self.assertEqual((field(x), field(x)), (field(lower), field(upper)), (x, field))
            self.assertTrue(lower in RIF(x) and upper in RIF(x), x)
            self.assertLess(RIF(x).relative_diameter(), 2**-50)
            self.assertEqual(RDF(x), RDF(RR(x)))

    def test_a_number_next_to_a_tie(self):
        for sign, expected in (("+", RR(1).nextabove()), ("-", 1)):
            self.assertEqual(RR(Number(f"1+2^-53{sign}pi/10^500")), expected)
        self.assertEqual(RR(Number("1+2^-53")), 1)

    def test_numbers_beyond_the_range_of_a_double(self):
        for power in (-5000, 5000):
            self.assertEqual(RR(Number(f"pi*2^({power})")), RR.pi() * ZZ(2)**power)

    def test_digits_give_only_the_bits_that_they_fix(self):
        x = Number("3.14159...")
        self.assertEqual(RealField(10)(x), RealField(10).pi())
        with self.assertRaisesRegex(ValueError, "too few of its digits"):
            RR(x)
        with self.assertRaisesRegex(ValueError, "sign is not certain"):
            RR(Number("between(-1, 1)"))

    def test_an_interval_keeps_its_ends(self):
        for ends in (("99/100", "101/100"), ("-5", "1000"), ("5", "1000"), ("-1/3", "-1/4")):
            found, exact = RIF(Number("between({}, {})".format(*ends))), RIF(*map(QQ, ends))
            self.assertIn(exact, found)
            self.assertLess(found.absolute_diameter() - exact.absolute_diameter(), 1e-12)
        lower, upper = RIF(Number("between(20, inf)")).endpoints()
        self.assertTrue(19.999 < lower <= 20 and upper.is_infinity())

    def test_a_rational_that_is_not_known_to_be_one(self):
        x = Number("sin(1)^2+cos(1)^2")
        self.assertEqual((RR(x), RR(-7 * x)), (1, -7))
        self.assertIn(1, RIF(x))
        with self.assertRaisesRegex(ValueError, "last bit"):
            RealField(53, rnd="RNDD")(x)


class Others(unittest.TestCase):
    def test_an_integer_matrix(self):
        m, expected = cutseq.Matrix(2, 1, 7, 4), sage.matrix([[2, 1], [7, 4]])
        self.assertEqual(sage.matrix(2, m), expected)
        self.assertEqual(sage.SL2Z(m).matrix(), expected)

    def test_products_of_a_domains_matrices_are_sages(self):
        source = random.Random(33)
        for name, ring in (("gamma0:11", ZZ), ("hecke:5", AA), ("hecke:7", AA)):
            sides = [side.matrix for side in cutseq.domain(name).sides]
            for _ in range(10):
                factors = source.choices(sides, k=6)
                product = functools.reduce(operator.matmul, factors)
                found = sage.matrix(ring, 2, product)
                self.assertEqual(found, sage.prod(sage.matrix(ring, 2, m) for m in factors))
                self.assertEqual([*map(Number, found.list())], list(product))

    def test_a_domains_matrix_finds_its_ring(self):
        m = cutseq.domain("hecke:7").sides[0].matrix
        self.assertIs(sage.matrix(m).base_ring(), AA)
        self.assertEqual(sage.matrix(m), sage.matrix(AA, [[1, -2 * sage.cos(pi / 7)], [0, 1]]))
        self.assertEqual(sage.matrix(RR, m)[0, 1], RR(m.b))
        self.assertIs(sage.matrix(m**0).base_ring(), ZZ)
        self.assertIs(sage.matrix(cutseq.Matrix(2, 0, 0, 1).inverse()).base_ring(), QQ)

    def test_a_form(self):
        form, (x, y) = cutseq.Form(1, -3, -5), SR.var("x y")
        self.assertEqual(SR(form), x**2 - 3 * x * y - 5 * y**2)
        self.assertEqual(sage.BinaryQF(form).discriminant(), 29)

    def test_latex(self):
        self.assertEqual(latex(Number("sqrt(2)/3")), r"\frac{\sqrt{2}}{3}")
        self.assertEqual(latex(cutseq.Form(1, -3, -5)), "(1, -3, -5)")
        found = cutseq.expand("sqrt(7)")
        for x in (found, found.ocf, cutseq.Matrix(2, 1, 7, 4)):
            self.assertEqual(f"${latex(x)}$", x._repr_latex_())
