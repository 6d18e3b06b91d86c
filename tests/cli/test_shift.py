"""geodesic, closed, admissible, followers and blocks, as a user meets them."""
import unittest

from program import ProgramTest

MATRICES = {"L": (1, -1, 0, 1), "R": (1, 1, 0, 1), "J": (0, 1, -1, 0)}
CUSP, WEST, EAST = (1, 0, 0), (2, -1, 2), (2, 1, 2)
ENDS = {"L": {"right": CUSP, "left": WEST}, "R": {"right": EAST, "left": CUSP},
        "J": {"right": WEST, "left": EAST}}


def letters(word):
    runs = (run.partition("^") for run in word.split())
    return "".join(letter * int(count or 1) for letter, _, count in runs)


def refutes(certificate, block):
    """The whole of what it takes to check a certificate."""
    total = [0, 0, 0]
    for entry in certificate:
        i = int(entry["letter"]) - 1
        n, x, w = ENDS[block[i]][entry["side"]]
        for a, b, c, d in (MATRICES[letter] for letter in reversed(block[:i])):
            n, x, w = (a*a*n + 2*a*b*x + b*b*w, a*c*n + (a*d + b*c)*x + b*d*w,
                       c*c*n + 2*c*d*x + d*d*w)
        weight = int(entry["weight"]) * (1 if entry["side"] == "left" else -1)
        total = [t + weight * v for t, v in zip(total, (n, x, w))]
    return total == [0, 0, 0] and min(int(entry["weight"]) for entry in certificate) > 0


class Geodesic(ProgramTest):
    def test_both_halves(self):
        answer = self.json("geodesic", "-5/2", "5/2", "--mgcf")
        self.assertEqual((answer["backward"], answer["forward"]), ("L^2 J R^2 J", "R^2 J L^2 J"))
        self.assertEqual(answer["sequence"], "J L^2 J R^2 | R^2 J L^2 J")
        self.assertEqual(answer["mgcf"], "R^2 J R^2 J")
        self.assertTrue(self.json("admissible", answer["sequence"])["admissible"])

    def test_one_that_misses_the_tile_is_moved(self):
        answer = self.json("geodesic", "inf", "pi", "--symbols", "9")
        self.assertEqual((answer["matrix"], answer["forward"]), ("[1, -3; 0, 1]", "J L^7 J ..."))
        self.assertIn("moved by", self.text("geodesic", "inf", "pi"))

    def test_along_edges(self):
        answer = self.json("geodesic", "oo", "1/2", "--classes")
        self.assertEqual((answer["forward"], answer["right"]["forward"]), (None, "J L^2 J"))
        self.assertEqual(answer["classes"], 8)

    def test_errors(self):
        self.refused("same point", "geodesic", "1/2", "0.5")
        self.refused("rational ends", "geodesic", "inf", "pi", "--classes")
        self.call("geodesic", "inf", "0.14...", status=3)


class Closed(ProgramTest):
    def test_three_ways_in(self):
        answer = self.json("closed", "--form", "Qfb(1,0,-13)")
        self.assertEqual((answer["corners"], answer["classes"]), (4, 10))
        self.assertEqual(answer["discriminant"], "52")
        self.assertEqual(answer["matrix"], "[649, 2340; 180, 649]")
        self.assertAlmostEqual(float(answer["length"]), 14.337158607445312)
        self.assertEqual(self.json("closed", "--matrix", answer["matrix"]), answer)
        self.assertEqual(self.json("closed", "--word", answer["cutting"]), answer)

    def test_katok_and_classes(self):
        self.assertEqual(self.json("closed", "--form", "-1,0,2")["katok"], "[-2, 2]")
        self.assertEqual(len(self.json("closed", "--form", "1,0,-3", "--classes")["encodings"]), 4)
        self.assertIn("note", self.json("closed", "--word", "JLLJLLLJLLL", "--brief"))

    def test_errors(self):
        self.refused("square", "closed", "--form", "0,3,2")
        self.refused("not hyperbolic", "closed", "--word", "R^5")
        self.refused("exactly one", "closed")


class Admissible(ProgramTest):
    def test_yes(self):
        answer = self.json("admissible", "jlljr", "--vertical")
        self.assertEqual(answer["interval"], {"lower": "5/14", "upper": "1/2"})
        ends = answer["witness"]["head"], answer["witness"]["foot"]
        self.assertTrue(letters(self.json("geodesic", *ends)["forward"]).startswith("JLLJR"))
        vertical = self.json("expand", answer["theta"], "--symbols", "99")["cutting"]
        self.assertEqual(letters(vertical)[int(answer["offset"]):][:5], "JLLJR")

    def test_a_long_word_is_on_its_vertical_geodesic(self):
        typical = self.json("geodesic", "-e", "pi", "--symbols", "30000")["forward"]
        for word in typical.removesuffix("..."), "J L J R " * 2000, "R^2 J L^3 J " * 1000:
            answer = self.json("admissible", word, "--vertical")
            start, expected = int(answer["offset"]), letters(word)
            vertical = self.json("expand", "-", "--symbols", str(start + len(expected)), "--only",
                                 "cutting,complete", stdin=answer["theta"].encode())["cutting"]
            self.assertEqual(letters(vertical.removesuffix("..."))[start:], expected)

    def test_every_certificate_passes_an_independent_check(self):
        for block in self.text("blocks", "--max-length", "10", "--list").splitlines():
            answer = self.json("admissible", block)
            self.assertEqual((answer["admissible"], answer["block"]), (False, block))
            self.assertTrue(refutes(answer["certificate"], letters(block)), block)

    def test_no_is_explained(self):
        self.assertIn("add: 0 > 0", self.text("admissible", "JLLJLLJ"))

    def test_ends_of_a_two_sided_block(self):
        answer = self.json("admissible", "R^3 | R J")
        self.assertEqual(answer["head_range"], {"lower": "-inf", "upper": "-5/2"})
        self.assertEqual(answer["foot_range"], {"lower": "1/2", "upper": "2"})

    def test_followers(self):
        answer = self.json("followers", "2", "1")
        self.assertEqual([past["admissible"] for past in answer["pasts"]], [True, False])
        refuted = answer["pasts"][1]
        self.assertTrue(refutes(refuted["certificate"], letters(refuted["block"])))
        self.refused("differ", "followers", "3", "3")

    def test_errors(self):
        self.refused("finite word", "admissible", "(JLJR)")
        self.refused("character 3", "admissible", "JLX")


class Blocks(ProgramTest):
    def test_counts(self):
        self.assertEqual(self.json("blocks", "--max-length", "4"),
                         {"admissible": [3, 6, 12, 20], "minimal_forbidden": [0, 3, 0, 4],
                          "initial": [1, 2, 2, 4]})
        self.assertEqual(self.text("blocks", "--max-length", "2").split("\n")[2].split(),
                         ["2", "6", "3", "2"])
        self.refused("length 48", "blocks", "--max-length", "1e6", status=3)


if __name__ == "__main__":
    unittest.main()
