"""The Python module, as a user meets it."""
import _thread
import decimal
import doctest
import itertools
import math
import pathlib
import pickle
import random
import re
import signal
import subprocess
import sys
import tempfile
import threading
import time
import unittest
from fractions import Fraction

import cutseq
import gmpy2
import nbclient
import nbformat
import numpy
import sympy

ROOT = pathlib.Path(__file__).resolve().parents[2]


def euclid(x):
    p, q = x.as_integer_ratio()
    while q:
        yield p // q
        p, q = q, p % q


class Numbers(unittest.TestCase):
    def test_every_exact_type_is_read(self):
        for x in (Fraction(5, 16), decimal.Decimal("3125E-4"), "5/16", sympy.Rational(5, 16),
                  gmpy2.mpq(5, 16), [0, 3, 5], numpy.array([0, 3, 5]), cutseq.Number("0.3125"),
                  cutseq.Word("J L^3 J R^5 J"), cutseq.ContinuedFraction("[0; 3, 5]")):
            self.assertEqual(list(cutseq.expand(x).ocf), [0, 3, 5], x)
        for x in (-7, gmpy2.mpz(-7), numpy.int8(-7), sympy.Integer(-7)):
            self.assertEqual(list(cutseq.terms(x)), [-7])
        self.assertEqual(str(cutseq.expand(sympy.GoldenRatio + sympy.sqrt(5) / 2).theta),
                         "(1+2*sqrt(5))/2")

    def test_other_packages_are_not_imported(self):
        subprocess.run([sys.executable, "-c", "import cutseq, sys; cutseq.expand(3); "
                        "assert not {'sympy', 'numpy', 'gmpy2'} & set(sys.modules)"], check=True)

    def test_floats_are_refused(self):
        for x in (0.1, numpy.float32(1), gmpy2.mpfr(1), sympy.sqrt(2) + 0.5, sympy.Float(2)):
            with self.assertRaisesRegex(ValueError, "0.1 is not one tenth"):
                cutseq.expand(x)

    def test_big_integers_cross_both_ways(self):
        for bits in (3, 62, 63, 64, 65, 5000, 50_000):
            for x in (Fraction(-2**bits, 3), Fraction(1, 2**bits),
                      Fraction(random.Random(bits).getrandbits(bits), 2**bits - 1)):
                self.assertTrue(list(cutseq.terms(x)) == list(cutseq.expand(x).ocf) == [*euclid(x)])
        self.assertIn("0" * 5000, str(cutseq.expand(Fraction(1, 10**5000), convergents=True)))

    def test_errors(self):
        with self.assertRaises(cutseq.InputError) as caught:
            cutseq.expand("1 + )")
        self.assertEqual(pickle.loads(pickle.dumps(caught.exception)).position, 5)
        for call in [lambda: cutseq.expand("\ud800"), lambda: cutseq.expand("1\0"),
                     lambda: cutseq.expand("(" * 10**5), lambda: cutseq.expand("10^10^10"),
                     lambda: cutseq.expand(decimal.Decimal("1e999999999999")),
                     lambda: cutseq.expand(decimal.Decimal("nan")), lambda: cutseq.expand(1, -1),
                     lambda: cutseq.expand("pi", 10**12), lambda: cutseq.expand(1, only="x"),
                     lambda: cutseq.expand("e", 10**5, convergents=True),
                     lambda: cutseq.resolve([1, 0]), lambda: cutseq.resolve(numpy.array([1, -1])),
                     lambda: cutseq.resolve(numpy.ones(3)), lambda: cutseq.closed((1, 0, 1)),
                     lambda: cutseq.resolve(numpy.ones((2, 2), int)), lambda: cutseq.closed(),
                     lambda: cutseq.blocks(10**9), lambda: cutseq.domain("sphere"),
                     lambda: cutseq.approximate(max_denominator=3), lambda: cutseq.Word("J", "x"),
                     lambda: cutseq.geodesic(0, 1, domain="torus", mgcf=True),
                     lambda: cutseq.ContinuedFraction("[0; 2, 1h, 4]"), cutseq.census]:
            self.assertRaises(ValueError, call)
        self.assertRaises(TypeError, cutseq.expand, {1, 2})
        self.assertRaises(cutseq.UndecidedError, list, cutseq.terms("3.14159..."))


class Sequences(unittest.TestCase):
    def test_a_word_behaves_like_the_list_of_its_letters(self):
        word = cutseq.Word("J L^3 J R^2 C1 L")
        letters, places = list(word), (None, -20, -3, 0, 2, 5, 20)
        for start, stop, step in itertools.product(places, places, (1, 2, 3, -1, -4)):
            part = word[start:stop:step]
            self.assertEqual(list(part), letters[start:stop:step])
            self.assertEqual(part, cutseq.Word(str(part)))
            self.assertEqual(part < word, list(part) < letters)
        self.assertEqual((word[-2], word.index("J", 1), word.count("L")), ("C1", 4, 4))
        self.assertEqual(word[:2] + word[2:], word)
        self.assertEqual(cutseq.Word("R^(10^100)")[10**99::2].runs, (("R", 45 * 10**98),))
        self.assertRaises(IndexError, lambda: word[9])

    def test_results_pickle_and_values_hash(self):
        for result in (cutseq.expand("sqrt(13)", code="minus"), cutseq.expand("[0; 10^30, 1, 2]"),
                       cutseq.closed(word="A B", domain="bolza"), cutseq.admissible("JLLJLLJ"),
                       cutseq.geodesic(math.inf, "1/2", classes=True), cutseq.domain("hecke:5")):
            again = pickle.loads(pickle.dumps(result))
            self.assertEqual((again, str(again)), (result, str(result)))
        x = cutseq.expand("pi")
        self.assertEqual(len({x.ocf, x.labelled, cutseq.ContinuedFraction(str(x.ocf)), x.mgcf,
                              cutseq.Word(str(x.mgcf), "mgcf"), x.theta, cutseq.Number("pi")}), 4)

    def test_buffers(self):
        x = cutseq.expand(Fraction(3**750, 2**1200)).labelled
        terms = numpy.asarray(x.terms)
        self.assertEqual((terms.dtype, terms.tolist()), (numpy.int64, list(x)[1:]))
        for given in (terms, terms.astype(">i8"), terms.astype("u4"), terms[::-1].copy()[::-1], x):
            self.assertEqual(cutseq.resolve(given), x.labels)
        self.assertEqual([label for _, label in cutseq.terms(x, labelled=True)][1:], [*x.labels])


class Commands(unittest.TestCase):
    def test_known_values(self):
        closed = cutseq.closed("x^2 - 13y^2", invariants=True, equivalent_to=(-1, 0, 13))
        self.assertEqual((closed.pell, closed.equivalent), ((1298, 180), True))
        self.assertAlmostEqual(float(closed.length), 2 * math.acosh(649))
        no = cutseq.admissible("JLLJLLJ")
        self.assertEqual([sum(one.weight * one.coefficients[i] for one in no.certificate)
                          for i in range(3)], [0, 0, 0])
        self.assertEqual(str(cutseq.admissible("J L^2 J R", vertical=True).interval),
                         "between(5/14, 1/2)")
        self.assertEqual(str(cutseq.admissible("a | b", domain="torus").foot_range),
                         "between(1, inf)")
        self.assertEqual(cutseq.blocks(4, list=True, periodic=True).zeta, [2, 3, 4, 6])
        self.assertEqual(cutseq.census(discriminant=28).by_corners, {2: 2})
        x = cutseq.expand("5/14", hermite=True, critical=True, reduction=True)
        self.assertEqual((x.hermite[-1], x.critical[3].letter), (Fraction(5, 14), "C"))
        self.assertEqual(cutseq.domain("[0, 1] [1, -2, 1]").elliptic, [2])
        self.assertIn("tikzpicture", cutseq.plot(domain="bolza", model="disc").tikz)
        with tempfile.NamedTemporaryFile("w") as file:
            print("0\n2\n1\n4", file=file, flush=True)
            self.assertEqual(cutseq.read(file.name), [Fraction(5, 14)])

    def test_ctrl_c_stops_long_work_while_other_threads_run(self):
        # A job that a script starts with & ignores SIGINT, so Python has installed no handler.
        self.addCleanup(signal.signal, signal.SIGINT,
                        signal.signal(signal.SIGINT, signal.default_int_handler))
        for work in (lambda: cutseq.blocks(48), lambda: cutseq.census(10**9),
                     lambda: cutseq.approximate("e", "pi", "phi", max_denominator=10**5000)):
            # The timer's thread can fire only if the GIL is released.
            threading.Timer(0.1, _thread.interrupt_main).start()
            self.assertRaises(KeyboardInterrupt, work)
            self.assertEqual(str(cutseq.expand("1/3").cutting), "J L^3 J")
        for _ in range(600):
            if len(list(pathlib.Path("/proc/self/task").iterdir())) <= THREADS_AT_REST:
                return
            time.sleep(0.1)
        self.fail("the work goes on")


THREADS_AT_REST = len(list(pathlib.Path("/proc/self/task").iterdir()))


class Releases(unittest.TestCase):
    def test_released_scripts_run_and_their_pickles_open(self):
        scripts = sorted(ROOT.glob("tests/release/*/module.py"))
        self.assertTrue(scripts)
        for script in scripts:
            subprocess.run([sys.executable, "-B", script], check=True)


class Documentation(unittest.TestCase):
    def test_docstrings_and_the_manual(self):
        runner, finder = doctest.DocTestRunner(), doctest.DocTestFinder()
        names = {**vars(cutseq), "Fraction": Fraction, "math": math}
        for item in (cutseq, *(getattr(cutseq, name) for name in cutseq.__all__)):
            for test in finder.find(item, globs=dict(names)):
                runner.run(test)
        manual = (ROOT / "spec/manual/python.md").read_text()
        page = "\n".join(re.findall(r"```pycon\n(.*?)```", manual, re.S))
        runner.run(doctest.DocTestParser().get_doctest(page, {}, "python.md", None, 0))
        self.assertGreater(runner.tries, 30)
        self.assertEqual(runner.failures, 0)

    def test_the_tutorial_shows_what_a_kernel_gives(self):
        def outputs(notebook):
            return [[(output.get("text"), output.get("data", {}).get("text/latex"),
                      sorted(output.get("data", {}))) for output in cell.get("outputs", [])]
                    for cell in notebook.cells]

        notebook = nbformat.read(ROOT / "spec/manual/tutorial.ipynb", 4)
        kept = outputs(notebook)
        self.assertEqual(outputs(nbclient.execute(notebook)), kept)
