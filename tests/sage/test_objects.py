"""Sage's objects of every kind, against Sage's own answers."""
import pathlib
import pickle
import random
import unittest

import sage.all as sage
from sage.all import AA, QQ, SR, ZZ, E, pari, pi, sqrt

import cutseq
import mpmath

RELEASES = pathlib.Path(__file__).resolve().parents[1] / "release"
t = sage.polygen(QQ, "t")


class Drawn:
    """Each method gives an object, and its value as Sage's continued_fraction takes it."""

    def __init__(self, seed):
        self.random = random.Random(seed)

    def _rational(self):
        return QQ((self.random.randint(-99, 99) or 1, self.random.randint(1, 99)))

    def _root(self):
        while True:
            p = sum(self.random.randint(-9, 9) * t**i for i in range(self.random.randint(3, 7)))
            if p.degree() > 1 and p.is_irreducible() and p.roots(AA):
                return p.monic(), self.random.choice(p.roots(AA, multiplicities=False))

    def _radicand(self):
        return self.random.choice([2, 3, 5, 8, 13, 94])

    def _terms(self):
        return [self.random.randint(1, 9) for _ in range(self.random.randint(1, 5))]

    def rational(self):
        x = self._rational()
        return self.random.choice([x, SR(x), sage.Cusp(x), pari(x), sage.factor(x), AA(x),
                                   0 * t + x,
                                   sage.libgap(x), sage.RLF(x), sage.continued_fraction(x)]), x

    def algebraic(self):
        x = self._root()[1] * self._rational() + self._rational()
        return self.random.choice([x, sage.QQbar(x), SR(x)]), x

    def field_element(self):
        p, root = self._root()
        field = sage.NumberField(p, self.random.choice(["a", "e", "pi", "phi"]), embedding=root)
        x = field([self._rational() for _ in range(p.degree())])
        return x, x.polynomial()(root)

    def quadratic(self):
        d, a, b = self._radicand(), self._rational(), self._rational()
        sign = self.random.choice([1, -1])
        field = sage.QuadraticField(d, "e", embedding=sign * AA(d).sqrt())
        return a + b * field.gen(), a + b * sign * AA(d).sqrt()

    def pari_quadratic(self):
        d, a, b = self.random.choice([5, 8, 12, 13]), self._rational(), self._rational()
        return pari(a) + pari(b) * pari(d).quadgen(), a + b * (d % 4 + AA(d).sqrt()) / 2

    def cyclotomic(self):
        n, k = self.random.randint(3, 15), self.random.randint(1, 9)
        z = self.random.choice([E(n), sage.CyclotomicField(n).gen()])
        return z**k + z**-k, 2 * (sage.QQbar.zeta(n)**k).real()

    def symbolic(self):
        constants = [pi, sage.e, sage.golden_ratio, sage.euler_gamma, sage.catalan, sage.log2,
                     sqrt(self._radicand())]
        x, y = self.random.choice(constants), self.random.choice(constants) + self._rational()
        x = self.random.choice([x + y, x - 3 * y, -x * y, x / y, x**y, abs(y)**QQ((2, 3)), y**-3])
        f = self.random.choice([sage.sin, sage.arctan, sage.arcsinh, sage.tanh, sage.sec, SR])
        x = f(x / (1 + x**2)) + sage.log(3, 2)
        return self.random.choice([x, x, sage.continued_fraction(x)]), x

    def periodic(self):
        x = sage.continued_fraction([self._terms(), self._terms()])
        return self.random.choice([x, [x.preperiod(), x.period()]]), x

    def terms(self):
        x = [*self._terms(), 2]
        return self.random.choice([sage.Word, sage.vector, sage.Sequence, pari, tuple])(x), x

    def endless(self):
        word = self.random.choice([sage.words.ThueMorseWord, sage.words.FibonacciWord])(
            self.random.sample(range(1, 9), 2))
        return self.random.choice([word, sage.continued_fraction(word)]), word

    def ball(self):
        x = pi * self._rational()
        field = self.random.choice([sage.RealBallField, sage.RealIntervalField,
                                    sage.ComplexBallField, sage.ComplexIntervalField])
        return field(300)(x), x


class Numbers(unittest.TestCase):
    def test_terms_are_those_of_sage(self):
        for kind in (name for name in vars(Drawn) if not name.startswith("_")):
            drawn = Drawn(kind)
            for _ in range(40):
                x, value = getattr(drawn, kind)()
                with self.subTest(kind=kind, type=type(x), x=x):
                    theirs = value if kind == "periodic" else sage.continued_fraction(value)
                    expected = [a for a in map(theirs.quotient, range(13)) if a is not sage.oo]
                    self.assertEqual(list(cutseq.expand(x, 12, only="ocf").ocf), expected)

    def test_algebraic_numbers_stay_exact(self):
        cardano = sage.solve(SR.var("x")**3 - 3 * SR.var("x") + 1, SR.var("x"))[2].rhs()
        for x, value in [(E(5) + E(5)**4, "(sqrt(5)-1)/2"), (sage.Word([1, 2]), "3/2"),
                         (sage.QuadraticField(2, "e").gen(), "sqrt(2)"),
                         (sage.QuadraticField(2).maximal_order().gen(1), "sqrt(2)"),
                         (sage.NumberField(t**2 + 1, "i")(3), 3), (sage.RBF(3) / 2, "3/2"),
                         (cardano, "2cos(2pi/9)"), (sage.real_nth_root(-2, 3), "-cbrt(2)"),
                         (AA(2)**QQ((1, 3)) + 10**-QQ(50), "cbrt(2) + 10^-50"),
                         (sum(QQ[sqrt(2), sqrt(3)].gens()), "sqrt(2) + sqrt(3)"),
                         (sage.QuadraticField(2).unit_group().gen(1)**2, "3 + 2sqrt(2)"),
                         (pari("[1, [2]]"), "sqrt(2)"), (sage.arccot(-sqrt(2)), "atan(-1/sqrt(2))"),
                         (pi.pyobject(), "pi")]:
            self.assertEqual(cutseq.Number(x), cutseq.Number(value))
        self.assertEqual(str(cutseq.Number(sage.RIF(1, 2))), "between[1, 2]")

    def test_refusals(self):
        for x, cause in [(sage.GF(7)(3), "IntegerMod"), (sage.Zmod(8)(3), "IntegerMod"),
                         (sage.Qp(5)(3), "pAdic"), (SR(-8)**QQ((1, 3)), "not real"),
                         ((1 - pi)**QQ((1, 3)), "not real"),
                         (sage.QQbar(-8)**QQ((1, 3)), "not real"),
                         (E(5), "not real"), (sage.I, "not real"), (SR.var("e"), "variable"),
                         (sage.NumberField(t**2 - 2, "e").gen(), "no embedding"),
                         (sage.function("sin")(1), "function"), (sage.CBF(1, 1), "real"),
                         (sage.polygen(QQ, "e"), "Polynomial"), (pari("Mod(3, 7)"), "t_INTMOD"),
                         (sage.Permutation([2, 1]), "Permutation"), (sage.oo, "infinity")]:
            with self.subTest(x=x):
                self.assertRaisesRegex(cutseq.InputError, cause, cutseq.expand, x)
        for x in (SR(pi.n()), 0.1 * pi, sage.CDF(1.5), sage.CC(1), sage.RR(1), sage.RDF(1),
                  mpmath.mpf(1), mpmath.pi, pari("1.5"), sage.sin(sqrt(2) + 0.5)):
            with self.subTest(x=x):
                self.assertRaises(cutseq.FloatError, cutseq.expand, x)

    def test_a_huge_ball_meets_the_limit_on_digits(self):
        self.assertRaises(cutseq.LimitError, cutseq.expand, sage.RBF(2)**10**10)

    def test_infinite_ends(self):
        for head in (sage.oo, -sage.oo, sage.Cusp(sage.oo), SR(sage.oo), sage.unsigned_infinity):
            self.assertEqual(str(cutseq.geodesic(head, QQ((5, 14))).forward), "J L^2 C1 L^4 J")


class Structures(unittest.TestCase):
    def test_forms(self):
        u, v = sage.polygens(ZZ, "u,v")
        x, y = SR.var("x y")
        for form in (t**2 + 3 * t - 5, u**2 + 3 * u * v - 5 * v**2, x**2 + 3 * x * y - 5 * y**2,
                     y * (y + 3) - 5, sage.BinaryQF(1, 3, -5), sage.vector([1, 3, -5]),
                     sage.QuadraticForm(ZZ, 2, [1, 3, -5]), pari("Qfb(1, 3, -5)"),
                     pari("x^2 + 3*x - 5"), pari("x^2 + 3*x*y - 5*y^2"), pari([1, 3, -5])):
            self.assertEqual(cutseq.closed(form).form, (1, 3, -5), form)
        for form in (t**3 - 5, u**2 + 3 * v - 5, 1 / x, sage.polygen(sage.GF(7))**2 - 3):
            self.assertRaises(cutseq.InputError, cutseq.closed, form)

    def test_matrices_are_read_by_rows(self):
        m = sage.matrix([[2, 3], [1, 2]])
        for given in (m, sage.SL2Z(m), pari(m), sage.SL(2, ZZ)(m), m.change_ring(QQ), m.rows(),
                      pari(m).Vec()):
            self.assertEqual(cutseq.closed(matrix=given).matrix, (2, 3, 1, 2), type(given))

    def test_groups_and_their_farey_symbols(self):
        groups = [*map(sage.Gamma0, range(1, 31)), *map(sage.Gamma1, range(2, 10)),
                  *map(sage.Gamma, range(2, 6)), sage.GammaH(7, [2]), sage.GammaH(20, [9]),
                  sage.ArithmeticSubgroup_Permutation(S2="(1,2)(3,4)(5,6)", S3="(2,3,5)(4,6,7)"),
                  sage.ArithmeticSubgroup_Permutation(S2="(1,2)(3,4)", S3="(1,2,3)"),
                  sage.ArithmeticSubgroup_Permutation(S2="(1,2)", S3="()")]
        for group in groups:
            symbol = group.farey_symbol()
            expected = (group.projective_index(), group.genus(), group.ncusps(),
                        [2] * group.nu2() + [3] * group.nu3())
            member = sage.prod(symbol.generators())
            for given in (group, symbol, f"{symbol.fractions()} {symbol.pairings()}",
                          str(sage.latex(symbol)), symbol._latex_(forced_format="plain")):
                with self.subTest(group=group, given=given):
                    x = cutseq.domain(given)
                    self.assertEqual((x.index, x.genus, x.cusps, x.elliptic), expected)
                    # The same group, and not only a conjugate: a matrix outside it is refused.
                    for m in (member * symbol.generators()[-1], member**2 * symbol.generators()[0]):
                        if abs(m.matrix().trace()) > 2:
                            cutseq.closed(matrix=m, domain=x)
        self.assertEqual(cutseq.domain(pari("mspolygon(11)")).index, 12)
        found = cutseq.closed((1, 1, -1), domain=sage.Gamma0(11))
        self.assertEqual(str(found.cutting), "A2 A3 A1^2")


class Pickles(unittest.TestCase):
    def test_results_are_saved_and_loaded(self):
        for x in (cutseq.expand("sqrt(13)"), cutseq.closed(word="A B", domain="bolza"),
                  cutseq.domain("hecke:5")):
            self.assertEqual(sage.loads(sage.dumps(x)), x)
            self.assertEqual(pickle.loads(pickle.dumps(x)), x)

    def test_what_releases_stored_opens(self):
        old = sage.load(str(RELEASES / "e71a81f/pickles/Expansion-saved-in-sage.sobj"))
        self.assertEqual(old, cutseq.expand("sqrt(13)"))
        for path in RELEASES.glob("*/pickles/*.pickle"):
            self.assertEqual(type(pickle.loads(path.read_bytes())).__name__,
                             path.stem.split("-")[0])
