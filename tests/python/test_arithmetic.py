"""Numbers, matrices and forms against Fraction, SymPy and the commands."""
import math
import operator
import pickle
import random
import unittest
from fractions import Fraction

import sympy

import cutseq
from cutseq import FieldMatrix, Form, Formula, Matrix, Number, UndecidedError

OPERATIONS = (operator.add, operator.sub, operator.mul, operator.truediv)
ORDERS = (operator.lt, operator.le, operator.gt, operator.ge, operator.eq)


class Numbers(unittest.TestCase):
    def test_rationals_behave_as_fractions(self):
        source = random.Random(1)
        for _ in range(60):
            x, y = (Fraction(source.randint(-30, 30) or 1, source.randint(1, 4)) for _ in "xy")
            for operation in (*OPERATIONS, *ORDERS, operator.floordiv, operator.mod, divmod):
                for pair in ((Number(x), y), (x, Number(y)), (Number(x), Number(y))):
                    self.assertEqual(operation(*pair), operation(x, y), (operation, x, y))
            for function in (abs, int, round, math.floor, math.ceil, math.trunc, hash, operator.neg,
                             lambda z: round(z, 1), lambda z: round(z, -1), lambda z: z**-3):
                self.assertEqual(function(Number(x)), function(x), (function, x))

    def test_expressions_have_the_digits_that_sympy_gives(self):
        source = random.Random(2)
        names = ["sqrt(2)", "1+sqrt(5)", "sqrt(3)/7", "cbrt(2)", "pi", "exp(1/3)", "log(3)", "-7/3"]
        for _ in range(40):
            chosen = source.sample(names, 3)
            first, second = source.choices(OPERATIONS, k=2)
            ours, theirs = (second(first(kind(chosen[0]), kind(chosen[1])), kind(chosen[2]))
                            for kind in (Number, sympy.sympify))
            self.assertEqual((ours * 10**60).floor(), sympy.floor((theirs * 10**60).evalf(120)))
            self.assertEqual(ours < 1, bool(theirs < 1))
            self.assertEqual(float(ours), float(theirs.evalf(60)))

    def test_what_cannot_be_decided_raises(self):
        two, digits = Number("log(4)/log(2)"), Number("3.14...")
        for undecided in (two.floor, lambda: two < 2, lambda: bool(two - 2), lambda: int(two),
                          lambda: digits >= Number("pi"), (digits * 1000).floor):
            self.assertRaises(UndecidedError, undecided)
        self.assertEqual([digits.floor(), Number("2.99...").floor(), Number("3.00...").floor(),
                          int(Number("-2.5...")), Number("3 - exp(-1000)").floor()],
                         [3, 2, 3, -2, 2])

    def test_bad_operands(self):
        x = Number("sqrt(2)")
        for inexact in (lambda: x + 0.5, lambda: 0.5 * x, lambda: x < 1.5):
            self.assertRaises(cutseq.FloatError, inexact)
        for wrong in (lambda: x + "1", lambda: x < None, lambda: [1] / x):
            self.assertRaises(TypeError, wrong)
        for by_zero in (lambda: 1 / (x - x), lambda: x % 0, lambda: Number(0)**-1):
            self.assertRaises(ZeroDivisionError, by_zero)
        self.assertRaises(cutseq.InputError, lambda: (-x)**Fraction(1, 2))
        self.assertRaises(cutseq.LimitError, lambda: x**10**30)
        self.assertTrue(-math.inf < x < math.inf)

    def test_a_long_sum_works_and_a_doubling_loop_is_refused(self):
        total = sum(Number(f"log({n + 1}/{n})") for n in range(1, 5000))
        self.assertEqual(total.decimal(30), Number("log(5000)").decimal(30))
        with self.assertRaisesRegex(cutseq.LimitError, "operations"):
            x = Number("euler")
            for _ in range(100):
                x = x * x

    def test_quadratic_numbers(self):
        x = Number("(3 - sqrt(7))/5")
        a, b, d, c = x.parts()
        self.assertEqual((a + b * Number(d)**Fraction(1, 2)) / c, x)
        y = x.galois_conjugate()
        self.assertEqual({x + y, x * y}, {Fraction(6, 5), Fraction(2, 25)})
        self.assertTrue(x == (3 - sympy.sqrt(7)) / 5 and x != sympy.Symbol("x"))
        self.assertIsNone(Number("cbrt(2)").parts())
        self.assertRaises(cutseq.InputError, Number("pi").galois_conjugate)

    def test_formats(self):
        self.assertEqual(f"{Number('-pi'):.4f}|{Number('1/8'):8.2f}|{Number('sqrt(2)')}",
                         "-3.1416|    0.12|sqrt(2)")
        for spec in (".4", ".3e"):
            self.assertRaisesRegex(ValueError, "places", format, Number(1234567), spec)
        self.assertTrue(Number("1/2") == 0.5 and Number("1/10") != 0.1 and Number(0) != math.nan)


class Matrices(unittest.TestCase):
    def test_integer_matrices_compute_as_those_of_sympy(self):
        source = random.Random(3)
        for _ in range(40):
            x, y = (Matrix(*(source.randint(-9, 9) for _ in range(4))) for _ in "xy")
            s, t = sympy.Matrix(2, 2, list(x)), sympy.Matrix(2, 2, list(y))
            n = source.randint(-5 if s.det() else 0, 9)
            self.assertEqual((x @ y, -x, x.trace(), x.determinant()),
                             (tuple(s * t), tuple(-s), s.trace(), s.det()))
            self.assertEqual(list(x**n), [Fraction(entry.p, entry.q) for entry in s**n])
        self.assertIsInstance(Matrix(2, 1, 1, 1).inverse(), Matrix)

    def test_huge_powers_are_quick_or_refused(self):
        self.assertEqual(Matrix(1, 1, 0, 1)**10**400, (1, 10**400, 0, 1))
        self.assertRaises(cutseq.LimitError, lambda: Matrix(2, 1, 1, 1)**10**12)
        for singular in (Matrix(1, 2, 2, 4).inverse, lambda: Matrix(1, 2, 2, 4) @ 3):
            self.assertRaisesRegex(cutseq.InputError, "determinant 0", singular)

    def test_a_moved_form_has_the_moved_roots(self):
        source = random.Random(4)
        sides = [side.matrix for side in cutseq.domain("hecke:5").sides]
        for _ in range(40):
            form = Form(source.randint(-3, 3), source.randint(7, 9), source.randint(-3, 3))
            m = source.choice([Matrix(*(source.randint(-4, 4) for _ in range(4))),
                               source.choice(sides) @ source.choice(sides)])
            if m.determinant() != 0:
                self.assertEqual((m @ form).roots(), tuple(m @ x for x in form.roots()), (m, form))
                self.assertEqual((m @ form).discriminant(),
                                 m.determinant()**2 * form.discriminant())
        self.assertRaisesRegex(cutseq.InputError, "discriminant", Form(1, 0, 1).roots)

    def test_the_automorph_moves_toward_the_foot(self):
        closed = cutseq.closed((1, 0, -13))
        head, foot = closed.form.roots()
        self.assertEqual((closed.matrix @ closed.form, closed.matrix @ head), (closed.form, head))
        self.assertLess(abs(closed.matrix**3 @ 0 - foot), Fraction(1, 10**9))

    def test_the_matrices_of_a_domain_obey_its_relations(self):
        for q in (4, 7, 11):
            left, right, turn = (side.matrix for side in cutseq.domain(f"hecke:{q}").sides)
            self.assertEqual(left.inverse(), right)
            self.assertEqual(list((right @ turn)**(2 * q)), [1, 0, 0, 1])
            self.assertEqual(abs((right @ turn).trace()), Number(f"2cos(pi/{q})"))
            m = right**2 @ turn
            again = pickle.loads(pickle.dumps(m))
            self.assertEqual((again @ m, {again}), (m**2, {Formula(m.text, m.latex)}))
            self.assertEqual(cutseq.closed(matrix=m, domain=f"hecke:{q}").matrix.trace()**2,
                             m.trace()**2)
        self.assertIsInstance(Matrix(1, 1, 0, 1) @ right, FieldMatrix)
        self.assertEqual({right @ left}, {Matrix(1, 0, 0, 1)})
        other = cutseq.domain("hecke:5").sides[1].matrix
        self.assertNotEqual(other, right)
        self.assertRaisesRegex(cutseq.InputError, "different", lambda: other @ right)

    def test_values_keep_their_domain(self):
        ours, other = (cutseq.closed(word="R J L J", domain=f"hecke:{q}") for q in (7, 5))
        self.assertEqual(cutseq.closed(matrix=list(ours.matrix), domain="hecke:7").cutting,
                         ours.cutting)
        self.assertRaisesRegex(cutseq.InputError, "field", cutseq.closed, matrix=ours.matrix,
                               domain="hecke:5")
        self.assertRaisesRegex(cutseq.InputError, "different domains",
                               lambda: ours.cutting + other.cutting)
        self.assertEqual(ours.cutting.count(list(ours.cutting)), 1)
