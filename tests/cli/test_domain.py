"""--domain and cutseq domain, as a user meets them."""
import unittest

from program import ProgramTest


class Domains(ProgramTest):
    def test_hecke_3_is_modular(self):
        for command, keys in [(["blocks", "--max-length", "9", "--list"], ["admissible", "blocks"]),
                              (["geodesic", "-sqrt(7)", "sqrt(7)"], ["backward", "forward"]),
                              (["geodesic", "7", "25/3"], ["head", "foot", "sequence"]),
                              (["geodesic", "inf", "1/2"], ["along_edges", "forward"]),
                              (["admissible", "JLLJLLJ"], ["block", "certificate"])]:
            modular, general = self.json(*command), self.json(*command, "--domain", "hecke:3")
            self.assertEqual([modular[key] for key in keys], [general[key] for key in keys])

    def test_a_certificate_in_a_field(self):
        self.assertTrue(self.json("admissible", "JLJL", "--domain", "hecke:4")["admissible"])
        answer = self.json("admissible", "JLJLJ", "--domain", "hecke:4")
        self.assertEqual((answer["forbidden"], answer["field"]), ("edge", "a = sqrt(2)"))

    def test_an_exported_file_is_a_domain(self):
        self.call("domain", "torus", "--export", "-o", "torus.json")
        text = (self.folder / "torus.json").read_text()
        (self.folder / "saved").write_bytes(text.replace("\n", "\r\n").encode("utf-16"))
        for name in ("torus.json", "@saved", "saved"):
            counts = self.json("blocks", "--max-length", "3", "--domain", name)
            self.assertEqual(counts["admissible"], [4, 12, 36])

    def test_a_name_stays_text(self):
        name = '"<b>\\'
        text = self.text("domain", "theta", "--export").replace('"theta"', '"\\"<b>\\\\"')
        self.assertEqual(self.json("domain", "-", stdin=text.encode())["name"], name)

    def test_compare(self):
        answer = self.json("domain", "hecke:5", "--compare")
        self.assertEqual((answer["isometric"], answer["angles"]), (False, "pi/5"))
        self.assertEqual(len(answer["separating"]), 6)
        self.assertEqual(self.json("domain", "hecke:3", "--compare")["isometry"], "[1, 0; 0, 1]")
        self.assertIn("three sides", self.text("domain", "gamma2", "--compare"))

    def test_a_geodesic_is_moved(self):
        answer = self.json("geodesic", "inf", "3*sqrt(2)", "--domain", "hecke:4")
        self.assertEqual((answer["matrix"], answer["forward"]), ("[1, -3*a; 0, 1]", "J"))

    def test_errors(self):
        self.refused("built-in ones", "blocks", "--max-length", "3", "--domain", "sphere")
        self.refused("cannot read", "domain", "absent.json")
        self.refused("modular domain only", "geodesic", "0", "1", "--domain", "theta", "--mgcf")
        self.refused("letters a, B, A, b", "admissible", "J", "--domain", "torus")


if __name__ == "__main__":
    unittest.main()
