"""The traceability page is current, and a citation leads to exactly one definition."""
import subprocess
import sys
import unittest

from program import CUTSEQ, ROOT, ProgramTest

sys.path.insert(0, str(ROOT / "tests/tools"))
from claims import read_claims, tests_by_invariant  # noqa: E402
from names import Index, Untraceable  # noqa: E402


class Traceability(ProgramTest):
    def test_a_citation_fits_one_definition(self):
        index = Index()
        self.assertRaisesRegex(Untraceable, "ambiguous", index.find, "Functions", "trace")
        self.assertRaisesRegex(Untraceable, "unknown", index.find, "Functions", "trace(int)")
        for citation, start in [("trace(const Endpoint&)", "Trace trace("),
                                ("domain/trace.cpp:trace", "DomainTrace trace(")]:
            place = index.find("Functions", citation)
            line = (ROOT / place.path).read_text().splitlines()[place.line - 1]
            self.assertTrue(line.startswith(start), line)

    def test_a_claim_needs_its_evidence(self):
        index = Index()
        callers = tests_by_invariant(index)

        def read(evidence, more=""):
            section = ("Lemma A.1\n\n*Subject.*\n\n**Mathematics.**\n\n"
                       f"- **lemma-A.1/odd.** N is odd.\n  - {evidence}\n{more}")
            return read_claims(section, "lemma-A.1", index, callers)

        whole = "Coq: `lemma_a_1_odd`. Invariants: `corner_gcd_is_one_or_three`."
        self.assertEqual([test.name for test in read(whole)[0].tests],
                         ["Lemma_A_1.HoldsOnAllSmallCases",
                          "Lemma_A_1.GcdIsOneOrThreeAndBothOccur"])
        for cause, *section in [
                ("has no invariant", "Coq: `lemma_a_1_odd`."),
                ("one statement in Coq", "Invariants: `corner_gcd_is_one_or_three`."),
                ("unknown", whole.replace("_odd", "_even")),
                ("belongs to no claim", whole, "\nD is odd too.\n"),
                ("lacks an ID", whole, "- D is odd too.\n"),
                ("two claims", whole, f"- **lemma-A.1/odd.** So is D.\n  - {whole}\n")]:
            self.assertRaisesRegex(Untraceable, cause, read, *section)
        callers.clear()
        self.assertRaisesRegex(Untraceable, "no test calls", read, whole)

    def test_the_page_is_current(self):
        """It holds the number of cases of each statement, so no sweep can shrink unseen."""
        done = subprocess.run([sys.executable, "-B", ROOT / "tests/tools/traceability.py", CUTSEQ,
                               "--check"], capture_output=True, text=True)
        self.assertEqual((done.returncode, done.stderr), (0, ""))


if __name__ == "__main__":
    unittest.main()
