"""Named surfaces, their closed geodesics and their pictures, as a user meets them."""
import math
import re
import unittest
from xml.etree import ElementTree

from program import ProgramTest


def of_class(svg, tag, name):
    return [element for element in svg.iter("{http://www.w3.org/2000/svg}" + tag)
            if element.get("class") == name]


def points(path):
    return [tuple(map(float, pair))
            for pair in re.findall(r"(-?[\d.]+) (-?[\d.]+)(?=Q|Z|$)", path.get("d"))]


class Surfaces(ProgramTest):
    def svg(self, *arguments):
        return ElementTree.fromstring(self.text("plot", *arguments))

    def test_a_description(self):
        answer = self.json("domain", "gamma0:7")
        self.assertEqual([answer[key] for key in ("genus", "cusps", "elliptic", "area", "index")],
                         [0, 2, [3, 3], "8*pi/3", 8])
        self.assertEqual(len(self.json("domain", "gamma0:1999")["sides"]), 670)

    def test_exported_families_and_farey_symbols_are_files(self):
        self.call("domain", "triangle:3,3,4", "--export", "-o", "t.json")
        self.assertEqual(self.text("domain", "t.json", "--only", "elliptic"), "3, 3, 4\n")
        (self.folder / "symbol").write_bytes("[0, 1]\r\n[1, -2, 1]\r\n".encode("utf-16"))
        self.assertEqual(self.json("blocks", "--max-length", "2", "--domain", "symbol",
                                   "--only", "admissible"), {"admissible": [3, 6]})

    def test_closed_geodesics(self):
        answer = self.json("closed", "--form", "1,1,-1", "--domain", "gamma0:11")
        self.assertEqual((answer["matrix"], answer["corners"]), ("[34, 55; 55, 89]", 0))
        again = self.json("closed", "--word", answer["cutting"], "--domain", "gamma0:11")
        self.assertEqual(again, answer)
        self.assertEqual(self.json("closed", "--form", "1,0,-3", "--domain", "hecke:3")["vertices"],
                         ["1/2 + i*sqrt(3)/2"])
        self.assertTrue(self.json("closed", "--word", "A b D", "--domain", "bolza")["along_edges"])
        self.refused("not in the group", "closed", "--matrix", "2,1,1,1", "--domain", "gamma0:11")

    def test_a_long_power_has_the_period_of_its_root(self):
        self.assertEqual(
            self.text("closed", "--word", "(A B)^500", "--domain", "bolza", "--only", "cutting"),
            "A B\n")

    def test_a_field_of_high_degree(self):
        self.assertIn("pi/997", self.text("domain", "hecke:997", "--compare", "--only", "angles"))
        self.assertIn("tikzpicture", self.text("plot", "--domain", "hecke:1000", "--tikz"))

    def test_a_moved_end_that_is_rational_is_exact(self):
        for head, moved in (("a", "0\n"), ("a+1/3", "1/3\n")):
            self.assertEqual(
                self.text("geodesic", head, "7", "--domain", "hecke:4", "--only", "head"), moved)

    def test_only_works_on_every_command(self):
        self.assertEqual(self.text("closed", "--form", "1,0,-3", "--only", "cutting"), "R C2 R\n")
        self.assertEqual(self.text("admissible", "JJ", "--only", "admissible, block"),
                         "admissible  no\nblock       J^2\n")
        self.assertEqual(self.text("blocks", "--max-length", "3", "--only", "initial"), "1\n2\n2\n")
        self.assertIn("digraph", self.text("automaton", "raney", "--only", "dot"))
        self.refused("forward", "geodesic", "0", "2", "--only", "past")
        self.refused("shard", "census", "--max-discriminant", "9", "--shard", "1/2", "--only", "x")

    def test_the_octagon_is_regular_in_the_disc(self):
        svg = self.svg("--domain", "bolza", "--model", "disc")
        corners = [points(side)[0] for side in of_class(svg, "path", "side")]
        self.assertEqual(len(corners), 8)
        for x, y in corners:
            self.assertAlmostEqual(math.hypot(x - 380, y - 380) / 376, 2 ** -0.25, 3)
        self.assertEqual(sorted(text.text for text in of_class(svg, "text", "side")),
                         sorted("ABDEabde"))
        self.assertEqual(len(of_class(svg, "path", "glue")), 8)

    def test_crossings_lie_on_the_geodesic(self):
        for domain, *ends in [("hecke:4", "-sqrt(5)", "sqrt(5)"), ("gamma0:7", "-1/3", "e"),
                              ("triangle:2,3,7", "-1", "pi")]:
            svg = self.svg(*ends, "--domain", domain)
            curve = points(of_class(svg, "path", "geodesic")[0])
            (left, base), (right, _) = curve[0], curve[-1]
            dots = of_class(svg, "circle", "crossing") + of_class(svg, "circle", "corner")
            self.assertGreater(len(dots), 4)
            for dot in dots:
                self.assertAlmostEqual(math.hypot(float(dot.get("cx")) - (left + right) / 2,
                                                  float(dot.get("cy")) - base),
                                       (right - left) / 2, 0)

    def test_a_folded_picture_is_filled_by_the_polygon(self):
        for arguments in (["--form", "1,0,-2"], ["--word", "A B", "--domain", "bolza"],
                          ["--word", "L^3 J", "--domain", "triangle:2,3,7", "--model", "disc"]):
            svg = self.svg(*arguments, "--folded", "--no-caption")
            xs = [x for x, _ in points(of_class(svg, "path", "home")[0])]
            self.assertGreater(max(xs) - min(xs), 0.7 * float(svg.get("width")), arguments)

    def test_captions_are_typeset_or_left_out(self):
        caption = "".join(self.svg("sqrt(5)-2").itertext())
        self.assertIn("from ∞ to −2+√5", caption)
        self.assertIn("J L⁴ J R⁴", caption)
        self.assertNotIn("L⁴", "".join(self.svg("sqrt(5)-2", "--no-caption").itertext()))
        self.assertIn(r"$\infty$ to $\pi$", self.json("plot", "pi", "--tikz")["tikz"])
        self.refused("disc", "plot", "0", "--model", "disc", "--window", "0,1")

    def test_fills_differ_in_grey(self):
        sheet = self.text("plot", "5/14")
        greys = [255]
        for name in ("home", "even", "odd"):
            colour = bytes.fromhex(re.search(rf"circle\.{name}{{fill:#(\w+)", sheet)[1])
            greys.append(sum(w * c for w, c in zip((0.299, 0.587, 0.114), colour)))
        greys.sort()
        self.assertGreater(min(b - a for a, b in zip(greys, greys[1:])), 14)


if __name__ == "__main__":
    unittest.main()
