"""plot and automaton."""
import itertools
import math
import re
import subprocess
import unittest
from xml.etree import ElementTree

from program import ProgramTest


class Pictures(ProgramTest):
    def svg(self, *arguments, **options):
        text = self.text("plot", *arguments, **options)
        self.assertNotRegex(text, r"\b(nan|-?inf) ?[\d\"]")
        return ElementTree.fromstring(text)

    def of_class(self, svg, tag, *classes):
        return [element for element in svg.iter("{http://www.w3.org/2000/svg}" + tag)
                if element.get("class") in classes]

    def geodesic_points(self, svg):
        [path] = self.of_class(svg, "path", "geodesic")
        return [tuple(map(float, pair)) for pair in
                re.findall(r"(-?[\d.]+) (-?[\d.]+)(?=Q|$)", path.get("d"))]

    def test_letters_and_the_corner_are_where_they_belong(self):
        svg = self.svg("5/14", "--window", "0,1,1.1")
        self.assertEqual([text.text for text in self.of_class(svg, "text", "letter")][:3],
                         ["J", "L", "L"])
        [corner] = self.of_class(svg, "circle", "corner")
        self.assertAlmostEqual(float(corner.get("cx")), 760 * 5 / 14, 1)
        self.assertAlmostEqual(float(corner.get("cy")), 760 * (1.1 - math.sqrt(3) / 14), 1)

    def test_arcs_stay_on_their_circles(self):
        for x, y in self.geodesic_points(self.svg("-2", "2", "--window", "-2.5,2.5,2.5")):
            self.assertAlmostEqual(math.hypot(x - 380, y - 380), 304, 1)
        for head in ("-10^6", "-10^40", "10^400"):
            for x, _ in self.geodesic_points(self.svg(head, "1/3", "--window", "0,1")):
                self.assertAlmostEqual(x, 760 / 3, 1)

    def test_a_deep_zoom_is_exact(self):
        svg = self.svg("pi", "--symbols", "600", "--window", "pi-1e-25,pi+1e-25")
        self.assertAlmostEqual(self.geodesic_points(svg)[0][0], 380, 1)
        self.assertGreater(len(self.of_class(svg, "text", "letter")), 2)
        self.assertGreater(len(self.of_class(svg, "path", "wall")), 100)

    def test_labels_do_not_collide(self):
        for arguments in (["phi"], ["-e", "pi"], ["--form", "1,0,-133"], ["--word", "R^30 J L"],
                          ["--matrix", "649,2340,180,649", "--folded"], ["5/14", "--folded"]):
            labels = [(float(text.get("x")), float(text.get("y")), len(text.text))
                      for text in self.of_class(self.svg(*arguments), "text", "letter", "corner")]
            self.assertGreater(len(labels), 2, arguments)
            for (x, y, m), (u, v, n) in itertools.combinations(labels, 2):
                self.assertTrue(abs(x - u) > 5.4 * (m + n) or abs(y - v) > 13, arguments)

    def test_a_folded_period_has_one_piece_for_each_letter(self):
        svg = self.svg("--form", "1,0,-2", "--folded")
        self.assertEqual(len(self.of_class(svg, "path", "geodesic")), 6)

    def test_a_forbidden_word_shows_its_certificate(self):
        svg = self.svg("--word", "JLLJLLJ")
        self.assertEqual(len(self.of_class(svg, "circle", "left", "right")), 4)
        self.assertEqual(self.of_class(svg, "path", "geodesic"), [])

    def test_what_is_cut_shows_it_and_the_window_sets_the_depth(self):
        caption = "".join(self.svg("--form", "1,0,-1000003").itertext())
        self.assertRegex(caption, r"Period.*(…|\.\.\.)")
        zoom = self.svg("pi", "--window", "3.1415,3.1417")
        self.assertGreater(len(self.of_class(zoom, "text", "letter")), 2)

    def test_special_cases(self):
        self.assertEqual(len(self.of_class(self.svg("1/2"), "circle", "corner")), 2)
        self.assertIn("along edges", self.json("plot", "1/2")["svg"])
        self.svg("0.14...", status=3)
        self.refused("fold", "plot", "--word", "LR", "--folded")
        self.refused("left < right", "plot", "0", "--window", "1,0")
        self.refused("LEFT,RIGHT", "plot", "0", "--window", "1")
        self.refused("exactly one", "plot")


class Automata(ProgramTest):
    def test_graphviz_reads_every_machine(self):
        for name in ("acf-to-farey", "farey-to-acf", "mgcf-to-cutting", "cutting-to-mgcf",
                     "mgcf-to-acf", "cutting-to-acf", "raney"):
            states = self.json("automaton", name)["states"]
            laid_out = subprocess.check_output(["dot", "-Tplain"], text=True,
                                               input=self.text("automaton", name))
            self.assertEqual(laid_out.count("\nnode "), len(states) + 1)
            self.assertEqual(laid_out.count("\nedge "), sum(len(s["edges"]) for s in states) + 1)

    def test_raney_for_any_matrix(self):
        states = self.json("automaton", "raney", "--matrix", "2,0,0,1")["states"]
        self.assertEqual(states[0]["edges"]["R"], {"target": 0, "output": "R R"})
        self.refused("determinant 0", "automaton", "raney", "--matrix", "1,1,1,1")


if __name__ == "__main__":
    unittest.main()
