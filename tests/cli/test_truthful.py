"""Answers say no more than is true: names of files, captions, areas and long geodesics."""
import itertools
import json
import re
import unittest
from xml.etree import ElementTree

from program import ProgramTest

RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹₀₁₂₃₄₅₆₇₈₉", "0123456789" * 2)


class Pictures(ProgramTest):
    def caption(self, *arguments):
        svg = ElementTree.fromstring(self.text("plot", *arguments))
        return [text.text for text in svg.iter()
                if text.get("class") == "small" and text.get("text-anchor") is None]

    def test_a_file_holds_what_its_name_says(self):
        self.call("plot", "5/14", "-o", "x.tex")
        self.assertEqual((self.folder / "x.tex").read_text(), self.text("plot", "5/14", "--tikz"))
        for name in ("x.png", "x.PDF", "x.jpg", "x.eps"):
            # The number is not even read.
            self.refused("rsvg-convert", "plot", "2^(10^9)", "-o", name)
        self.refused(".tex", "plot", "5/14", "--tikz", "-o", "x.svg")
        self.assertEqual([path.name for path in self.folder.iterdir()], ["x.tex"])

    def test_a_cut_run_is_left_to_the_dots(self):
        self.assertIn("J L⁷ J …", self.caption("pi"))
        self.assertIn("J L⁷ J R¹⁶ …", self.caption("pi", "--symbols", "25"))
        self.assertIn("…", self.caption("-100", "100", "--symbols", "3"))

    def test_every_run_in_a_caption_is_whole(self):
        for domain in ("modular", "hecke:5", "gamma0:2"):
            geodesic = "-pi", "e+2", "--domain", domain
            whole = self.json("geodesic", *geodesic)["sequence"].replace("|", "")
            letters = [name for name, count in re.findall(r"(\w+)\^?(\d*)", whole)
                       for _ in range(int(count or 1))]
            runs = "".join(f" {name}{count if count > 1 else ''}"
                           for name, run in itertools.groupby(letters)
                           for count in [len(list(run))]) + " "
            for symbols in range(1, 14):
                shown = self.caption(*geodesic, "--symbols", str(symbols))[1]
                self.assertIn(shown.translate(RAISED).strip("…"), runs, (domain, symbols))

    def test_any_name_is_well_formed_and_is_ascii_in_latex(self):
        domain = json.loads(self.text("domain", "theta", "--export"))
        for name, in_svg, in_latex in [
                ("Γ₀(11)", "Γ₀(11)", r"\ensuremath{\Gamma}\textsubscript{0}(11)"),
                ("a\ufffe\uffff", "a\ufffd\ufffd", r"a\texttt{<U+FFFE>}\texttt{<U+FFFF>}"),
                ("é中😀", "é中😀", r"\'{e}\texttt{<U+4E2D>}\texttt{<U+1F600>}")]:
            (self.folder / "d.json").write_text(json.dumps({**domain, "name": name}))
            self.assertIn(in_svg, self.caption("--domain", "d.json")[0])
            self.assertIn(in_latex, self.text("domain", "d.json", "--latex"))
            self.assertIn(in_latex, self.text("plot", "--domain", "d.json", "--tikz"))


class Answers(ProgramTest):
    def test_the_area_is_given_only_where_its_rule_applies(self):
        for domain in ("modular-shifted", "modular-rotation", "gamma0:3", "triangle:3,3,5"):
            answer = self.json("blocks", "--max-length", "10", "--area", "--domain", domain)
            self.assertEqual((answer["area"], answer["agrees"]), (None, False), domain)
            self.assertIn("does not apply", answer["note"])
        for domain in ("modular", "hecke:4", "torus", "bolza", "triangle:2,4,6", "gamma0:2"):
            length = "5" if domain == "bolza" else "7"
            answer = self.json("blocks", "--max-length", length, "--area", "--domain", domain)
            self.assertTrue(answer["agrees"], domain)

    def test_rational_ends_are_followed_whole_on_a_subgroup(self):
        long = "5^1440/7^1191"
        for foot in (long, "[0; 2, 10^30, 3, 2^60, 1, 2^60+1, 5]"):
            self.assertEqual(self.json("geodesic", "-3/7", foot, "--domain", "hecke:3")["forward"],
                             self.json("geodesic", "-3/7", foot)["forward"])
        on_subgroup = "geodesic", "inf", long, "--domain", "gamma0:11"
        answer = self.json(*on_subgroup)
        self.assertNotIn("...", answer["forward"])
        self.assertEqual(answer, self.json(*on_subgroup, "--symbols", "1e15"))
        # This one winds round a wide cusp for far more than the 10^6 steps.
        self.assertIn("...", self.json("geodesic", "inf", "1e-30", *on_subgroup[3:])["forward"])

    def test_a_slow_number_that_is_stuck_may_be_rational(self):
        for theta in ("gamma(pi+1)/gamma(pi)/pi", "khinchin/khinchin", "zeta(1/3)/zeta(1/3)"):
            self.assertIn("may be rational", self.json("expand", theta, status=3)["undecided"])

    def test_a_triangle_whose_numbers_have_long_coefficients(self):
        self.assertEqual(self.json("domain", "triangle:2,5,8")["area"], "7*pi/20")

    def test_a_rational_has_its_critical_values_however_many_are_asked_for(self):
        self.assertEqual(self.json("expand", "5/14", "--critical", "--symbols", "1e9")["critical"],
                         self.json("expand", "5/14", "--critical")["critical"])


if __name__ == "__main__":
    unittest.main()
