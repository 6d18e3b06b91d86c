"""The traceability page is current, and a citation leads to exactly one definition."""
import subprocess
import sys
import unittest

from program import CUTSEQ, ROOT, ProgramTest

sys.path.insert(0, str(ROOT / "tests/tools"))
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

    def test_the_page_is_current(self):
        """It holds the number of cases of each statement, so no sweep can shrink unseen."""
        done = subprocess.run([sys.executable, "-B", ROOT / "tests/tools/traceability.py", CUTSEQ,
                               "--check"], capture_output=True, text=True)
        self.assertEqual((done.returncode, done.stderr), (0, ""))


if __name__ == "__main__":
    unittest.main()
