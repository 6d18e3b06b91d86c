"""Convergents, codes, equivalence and approximation, as a user meets them."""
import unittest

from program import ProgramTest


class Questions(ProgramTest):
    def test_convergents_and_periods(self):
        self.assertEqual(self.json("expand", "pi", "--terms", "3", "--convergents")["convergents"],
                         ["3", "22/7", "333/106", "355/113"])
        self.assertEqual(self.json("expand", "sqrt(13)", "--only", "preperiod,period"),
                         {"preperiod": 1, "period": 5, "complete": True})
        self.assertIsNone(self.json("expand", "sqrt(94)", "--only", "period", "--max-period", "3",
                                    status=3)["period"])
        self.refused("quadratic", "expand", "pi", "--only", "period")

    def test_a_code_can_be_piped(self):
        code = self.call("expand", "sqrt(19)", "--code", "-1/3,2/3", "--only", "code").stdout
        self.assertEqual(self.text("expand", "-", "--only", "theta", stdin=code), "sqrt(19)\n")
        self.refused("--code", "expand", "pi", "--only", "code")
        self.refused("nearest", "expand", "pi", "--code", "plus")

    def test_forms(self):
        answer = self.json("closed", "--form", "1,1,-1", "--equivalent-to", "-1,1,1",
                           "--invariants")
        self.assertEqual([answer[key] for key in ("equivalent", "markov", "pell", "negative_pell")],
                         [True, "sqrt(5)", {"t": "3", "u": "1"}, {"t": "1", "u": "1"}])
        answer = self.json("closed", "--form", "1,0,-3", "--equivalent-to", "-1,0,3")
        self.assertEqual((answer["equivalent"], answer["by"]), (False, None))

    def test_approximate(self):
        self.assertEqual(self.json("approximate", "pi", "--max-denominator", "100"),
                         {"hermite": [{"q": "1", "p": ["3"]}, {"q": "7", "p": ["22"]}],
                          "best": "311/99"})
        answer = self.json("approximate", "-", "--max-denominator", "12",
                           stdin=b"log2(3)\nlog2(5)\n")
        self.assertEqual(answer["hermite"][-1], {"q": "12", "p": ["19", "28"]})
        best = self.text("approximate", "e", "--max-denominator", "1e9000", "--only", "best")
        self.assertIn(len(best.strip().partition("/")[2]), range(8996, 9001))
        self.assertIn("undecided", self.json("approximate", "0.3...", "--max-denominator", "99",
                                             status=3))
        self.refused("whole number", "approximate", "pi", "--max-denominator", "2.5")
        self.refused("--max-denominator is required", "approximate", "pi")

    def test_long_counts_survive_doubles(self):
        counts = self.json("blocks", "--max-length", "74", "--only", "admissible")["admissible"]
        self.assertEqual([type(n) for n in counts[-2:]], [int, str])
        self.assertLess(counts[-2], 2**53)
        self.assertAlmostEqual(int(counts[-1]) / counts[-2], (1 + 5**0.5) / 2, 7)

    def test_the_area_says_when_it_is_wrong(self):
        for length, area, agrees in [("5", "pi", False), ("6", "3*pi/5", True)]:
            answer = self.json("blocks", "--max-length", length, "--area", "--domain", "hecke:5")
            self.assertEqual((answer["area"], answer["agrees"]), (area, agrees))


if __name__ == "__main__":
    unittest.main()
