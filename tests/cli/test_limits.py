"""Each limit gives status 3 in bounded memory; the long jobs of the manual fit in 500 MB."""
import random
import resource
import subprocess
import unittest

from program import CUTSEQ, ProgramTest


class Limits(ProgramTest):
    def confined(self, *arguments, megabytes=1000):
        # The timeout only catches a hang; speed is measured in bench/.
        return subprocess.run(
            [CUTSEQ, *arguments], capture_output=True, cwd=self.folder, timeout=120,
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (megabytes << 20,) * 2))

    def test_refusals(self):
        with open(self.folder / "huge", "wb") as file:
            file.truncate(2**28 + 1)
        for cause, *arguments in [
                ("--max-input", "expand", "@huge"), ("--max-input", "expand", "@/dev/zero"),
                ("200 deep", "expand", "(" * 201 + "1" + ")" * 201),
                ("--max-digits", "expand", "2^(10^9)"), ("--max-digits", "expand", "(10^8)!"),
                ("--max-digits", "expand", "exp(exp(30))"),
                ("--max-digits", "admissible", "(JL)^(10^9)"),
                ("--max-period", "expand", "sqrt(10^40+7)", "--max-period", "1e5"),
                ("--max-period", "closed", "--form", "1,0,-(10^1000+7)", "--max-period", "1e5"),
                ("--max-precision", "expand", "log(4)/log(2)"),
                ("--max-precision", "expand", "sin(exp(exp(exp(9))))"),
                ("10^8 terms", "expand", "pi", "--terms", "1e9"),
                ("10^7 letters", "geodesic", "0", "pi", "--symbols", "1e8"),
                ("steps", "admissible", "(JLJR)^2500001"),
                ("--max-steps", "expand", "(sqrt(3)-1)/2", "--terms", "1e6", "--resolver", "paper"),
                ("--max-precision", "geodesic", "inf", "log(4)/log(2)", "--domain", "gamma2"),
                ("--max-precision", "geodesic", "inf", "log(8)/log(2)-3", "--domain", "hecke:50"),
                ("2000 letters", "plot", "pi", "--symbols", "1e6"),
                ("too many words", "blocks", "--max-length", "60", "--domain", "torus")]:
            done = self.confined(*arguments)
            self.assertEqual(done.returncode, 3, arguments)
            self.assertIn(cause, done.stderr.decode())

    def test_a_cusp_is_reached_whatever_the_other_end(self):
        done = self.confined("geodesic", "pi", "phi", "--domain", "hecke:5")
        self.assertEqual((done.returncode, done.stderr), (0, b""))

    def test_exhausted_memory_is_a_message(self):
        for theta in ("3^(2*10^8)", "[0; (1, 2)^(4*10^7)]"):
            done = self.confined("expand", theta, megabytes=120)
            self.assertEqual((done.returncode, done.stderr), (3, b"cutseq: out of memory\n"))

    def test_a_quadratic_list_is_not_held(self):
        arguments = "expand", "pi", "--terms", "14000", "--only", "hermite", "--json"
        printed = self.confined(*arguments, megabytes=120).stdout
        self.assertGreater(len(printed), 70 << 20)
        self.assertEqual(self.confined(*arguments, "-o", "list", megabytes=120).returncode, 0)
        self.assertTrue((self.folder / "list").read_bytes() == printed)
        # A second name makes it write in place.
        (self.folder / "list").write_text("old")
        (self.folder / "link").hardlink_to(self.folder / "list")
        self.confined(*arguments, "-o", "list", megabytes=120)
        self.assertTrue((self.folder / "link").read_bytes() == printed)

    def test_a_million_terms_and_a_million_digits(self):
        done = self.confined("expand", "pi", "--terms", "1000000", "--only", "labelled",
                             megabytes=500)
        self.assertEqual((done.returncode, done.stdout.count(b",")), (0, 10**6))
        digits = "".join(random.Random(1).choices("123456789", k=2 * 10**6))
        (self.folder / "theta").write_text(digits[:10**6] + "/" + digits[10**6:])
        done = self.confined("expand", "@theta", megabytes=500)
        self.assertEqual(done.returncode, 0)
        self.assertGreater(done.stdout.count(b"1m"), 300000)


if __name__ == "__main__":
    unittest.main()
