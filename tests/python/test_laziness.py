"""A result computes an attribute when it is read, and is whole all the same."""
import copy
import dataclasses
import pickle
import unittest
from fractions import Fraction

import cutseq
from cutseq._results import held


class Laziness(unittest.TestCase):
    def test_what_is_not_read_is_not_computed(self):
        # The list up to this bound would take minutes.
        x = cutseq.approximate("sqrt(2)", max_denominator=10**5000)
        self.assertGreater(x.best.denominator, 10**4999)
        closed = cutseq.closed((1, 0, -1000003))
        self.assertTrue(closed.cutting)
        self.assertEqual([*held(x), *held(closed)], ["_answer", "best", "_answer", "cutting"])
        self.assertEqual(cutseq.expand("sqrt(10^60+7)", only="shift").shift, 10**30)

    def test_an_unread_result_pickles_and_copies_whole(self):
        for clone in (lambda x: pickle.loads(pickle.dumps(x)), copy.deepcopy, dataclasses.replace,
                      lambda x: type(x)(**vars(x))):
            again = clone(cutseq.closed(word="R^3 J R^4 J", invariants=True))
            self.assertNotIn("_answer", held(again))
            self.assertEqual((again.matrix.a + again.matrix.d, again.pell.t, again.vertices),
                             (10, 10, None))
            self.assertIn("not itself", again.note)
        compared = cutseq.domain("hecke:4", compare=True)
        self.assertEqual(pickle.loads(pickle.dumps(compared)).angles, "pi/4")

    def test_a_small_rational_is_the_same_by_its_shorter_way(self):
        for x in (Fraction(5, 14), Fraction(-1, 2), 7, Fraction(3**99, 2**150)):
            again = pickle.loads(pickle.dumps(cutseq.expand(x)))
            self.assertEqual(vars(again), vars(cutseq.expand(str(x))))

    def test_refusals_come_at_the_call(self):
        for call in (lambda: cutseq.closed((1, 0, -1000003), limits=cutseq.Limits(period=9)),
                     lambda: cutseq.approximate("pi", max_denominator=10**5001),
                     lambda: cutseq.approximate("khinchin", max_denominator=10**9000),
                     lambda: cutseq.expand("sqrt(2)", 10**9),
                     lambda: cutseq.expand("1/10^20", critical=True)):
            self.assertRaises(cutseq.LimitError, call)
        self.assertRaises(AttributeError, getattr, cutseq.expand(1), "nothing")
