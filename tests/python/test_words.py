"""Words and codes keep their runs, and agree with plain strings, lists and products."""
import itertools
import math
import pickle
import random
import unittest
from collections.abc import Sequence
from fractions import Fraction

import cutseq
from cutseq import Code, Formula, InputError, Word

HUGE = 10**30


def product(x, y):
    return (x[0] * y[0] + x[1] * y[2], x[0] * y[1] + x[1] * y[3],
            x[2] * y[0] + x[3] * y[2], x[2] * y[1] + x[3] * y[3])


def word(letters, alphabet="cutting"):
    return Word(" ".join(letters), alphabet) if letters else Word("R", alphabet)[:0]


def strings(letters, longest):
    return ["".join(s) for n in range(longest + 1) for s in itertools.product(letters, repeat=n)]


class Searching(unittest.TestCase):
    def test_as_in_a_string(self):
        rng = random.Random(1)
        for _ in range(1500):
            pieces = rng.choice([["L", "J"], ["LJ", "LJ", "LLJ"], ["L", "R", "J", "LL"]])
            text = "".join(rng.choices(pieces, k=rng.randrange(14)))
            at = rng.randint(0, len(text))
            part = rng.choice([text[at:at + rng.randrange(12)],
                               "".join(rng.choices(pieces, k=rng.randrange(4)))])
            w, p = word(text), word(part)
            start, stop = rng.randint(-20, 20), rng.choice([None, rng.randint(-20, 20)])
            with self.subTest(text=text, part=part, start=start, stop=stop):
                self.assertEqual(w.count(p),
                                 sum(text.startswith(part, i) for i in range(len(text) + 1)))
                self.assertEqual((p in w, w.find(p)), (part in text, text.find(part)))
                place = text.find(part, start, stop)
                self.assertEqual(w.find(p, start, stop), place)
                if place < 0:
                    self.assertRaises(ValueError, w.index, p, start, stop)
                else:
                    self.assertEqual(w.index(p, start, stop), place)

    def test_the_cost_is_linear_in_the_runs(self):
        """A search that starts afresh at each run would compare 10^9 pairs here."""
        w, part = Word("L J " * 60000), Word("L J " * 20000)
        self.assertEqual(w.count(part), 40001)
        self.assertEqual(w.find(part + Word("R J")), -1)
        self.assertTrue((w + Word("R")).is_rotation_of(part + Word("R") + part + part))
        w = Word("J L^(10^30) J R")
        self.assertEqual((w.find("L^5 J R"), w.count("L^5")), (HUGE - 4, HUGE - 4))
        self.assertTrue(w.is_rotation_of(w[HUGE // 3:] + w[:HUGE // 3]))

    def test_rotation_as_in_a_string(self):
        words = {text: word(text) for text in strings("LJ", 6) + strings("LRJ", 3)}
        for (x, v), (y, w) in itertools.product(words.items(), repeat=2):
            self.assertEqual(v.is_rotation_of(w), len(x) == len(y) and x in y + y, (x, y))
        self.assertFalse(Word("R").is_rotation_of(Word("R", "farey")))
        self.assertRaises(TypeError, Word("R").is_rotation_of, 1)
        self.assertRaises(InputError, Word("R").is_rotation_of, "?")


class Matrices(unittest.TestCase):
    def test_the_product_of_the_letters(self):
        rng = random.Random(2)
        for alphabet in ("cutting", "mgcf", "reduction", "acf", "farey"):
            names = Word("R", alphabet)._names
            for _ in range(30):
                letters, expected = rng.choices(names, k=rng.randrange(12)), (1, 0, 0, 1)
                for letter in letters[::-1] if alphabet in ("mgcf", "reduction") else letters:
                    expected = product(expected, Word(letter, alphabet).matrix())
                self.assertEqual(word(letters, alphabet).matrix(), expected)
        self.assertEqual(Word("R^(10^30) J").matrix(), (-HUGE, 1, -1, 0))
        self.assertRaises(InputError, Word("R L", "lorenz").matrix)

    def test_a_period_has_the_matrix_of_its_geodesic(self):
        for form in [(1, 1, -1), (1, 0, -3), (3, 7, -5), (1, 0, -94)]:
            c = cutseq.closed(form)
            self.assertIn(c.cutting.matrix(), (c.matrix, -c.matrix))

    def test_the_product_of_the_sides_of_a_domain(self):
        rng, domain = random.Random(3), cutseq.domain("hecke:5")
        for _ in range(20):
            sides = rng.choices(domain.sides, k=rng.randint(1, 9))
            w, expected = word([side.letter for side in sides], domain), sides[0].matrix
            for side in sides[1:]:
                expected = expected @ side.matrix
            self.assertIn(w.matrix(), (expected, -expected))
            self.assertEqual(list(w.reversed()), [side.inverse for side in reversed(sides)])
            self.assertIn(w.reversed().matrix(), (expected.inverse(), -expected.inverse()))
        self.assertRaises(InputError, Word("C1", domain).matrix)


class Reverses(unittest.TestCase):
    def test_the_traced_reverse(self):
        rng = random.Random(4)
        for _ in range(100):
            x, y = (Fraction(sign * rng.randint(50, 400), 47) for sign in (-1, 1))
            there, back = cutseq.geodesic(x, y), cutseq.geodesic(y, x)
            self.assertEqual(*(("".join(w)) for w in (
                (there.backward.reversed() + there.forward).reversed(),
                back.backward.reversed() + back.forward)))

    def test_the_opposite_form_has_the_reversed_period(self):
        for form in [(1, 1, -1), (1, 0, -3), (3, 7, -5), (1, 0, -94), (2, 9, -7)]:
            there, back = cutseq.closed(form), cutseq.closed([-n for n in form])
            self.assertTrue(there.cutting.reversed().is_rotation_of(back.cutting), form)

    def test_only_a_cutting_sequence_has_one(self):
        self.assertEqual(Word("J L^(10^30) C1").reversed(), Word("C2 R^(10^30) J"))
        self.assertRaises(InputError, Word("R", "farey").reversed)


def minus_terms(x):
    terms = [math.ceil(x)]
    while x != terms[-1]:
        x = 1 / (terms[-1] - x)
        terms.append(math.ceil(x))
    return terms


class Codes(unittest.TestCase):
    def test_as_a_list(self):
        rng = random.Random(5)
        for _ in range(200):
            x = Fraction(rng.randint(-300, 300), rng.randint(1, 90))
            code, terms = cutseq.expand(x, code="minus").code, minus_terms(x)
            self.assertEqual((list(code), list(reversed(code)), len(code), code[:]),
                             (terms, terms[::-1], len(terms), code))
            self.assertEqual([code[i] for i in range(-len(terms), len(terms))], terms * 2)
            self.assertRaises(IndexError, code.__getitem__, len(terms))
            start, stop, term = rng.randint(-9, 9), rng.randint(-9, 20), rng.randint(1, 4)
            part = slice(start, stop, rng.choice([1, 2, 3, -1, -2]))
            self.assertEqual(list(code[part]), terms[part])
            self.assertEqual((code.count(term), term in code), (terms.count(term), term in terms))
            if term in terms[start:stop]:
                self.assertEqual(code.index(term, start, stop), terms.index(term, start, stop))
            else:
                self.assertRaises(ValueError, code.index, term, start, stop)

    def test_a_prefix_is_the_shorter_expansion(self):
        for rule, n in itertools.product(["minus", "nearest", "-1/3,2/3"], [1, 4, 9]):
            self.assertEqual(cutseq.expand("pi", 12, code=rule).code[:n + 1],
                             cutseq.expand("pi", n, code=rule).code)

    def test_a_long_run(self):
        code = cutseq.expand(Fraction(1, HUGE), code="minus").code
        self.assertEqual((code.length, code.count(2), code.index(2, -5), next(reversed(code))),
                         (HUGE, HUGE - 1, HUGE - 5, 2))
        self.assertEqual(code[::2].runs, ((1, 1), (2, HUGE // 2 - 1)))
        self.assertTrue(code)

    def test_it_is_still_a_formula(self):
        code = cutseq.expand("sqrt(13)", code="minus").code
        before = pickle.dumps(code)
        self.assertTrue(isinstance(code, Formula) and isinstance(code, Sequence) and code[:0])
        self.assertEqual((pickle.dumps(code), pickle.loads(before)), (before, code))
        parts = code.text, code.latex, code.runs, code.period, code.truncated
        self.assertEqual((hash(code), code), (hash(parts), Code(*parts)))
        self.assertNotEqual(code, Formula(code.text, code.latex))

    def test_the_codes_of_a_closed_geodesic(self):
        for form in [(1, 1, -1), (3, 7, -5), (1, 0, -94), (1, 40, -1), (2, 9, -7)]:
            c, m = cutseq.closed(form, invariants=True), (1, 0, 0, 1)
            for term in c.minus:
                m = product(m, (term, -1, 1, 0))
            self.assertEqual(m[0] + m[3], abs(c.matrix.trace()))
            self.assertTrue(all(type(n) is int for n in c.katok or []))
            shown = Formula(c.minus.text, c.minus.latex)
            self.assertEqual((c.minus, shown, hash(c.minus), repr(c.minus)),
                             (shown, c.minus, hash(shown), repr(shown)))
            self.assertEqual(list(pickle.loads(pickle.dumps(c)).minus[::-1]), list(c.minus)[::-1])
        minus = cutseq.closed((1, HUGE, -1), invariants=True).minus
        self.assertEqual((minus.length, minus.count(2)), (HUGE, HUGE - 1))


if __name__ == "__main__":
    unittest.main()
