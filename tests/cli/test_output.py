"""--output does no more than the shell's > would, and what is cut short shows it."""
import os
import subprocess
import unittest

from program import CUTSEQ, ProgramTest

QUICK = ["expand", "1/3", "--only", "ocf", "-o"]
ANSWER = "[0; 3]\n"


class OutputFile(ProgramTest):
    def test_a_stream_of_the_shell_is_appended_to(self):
        log = self.folder / "log"
        for name in ("/dev/stdout", "/dev/fd/1", log):
            log.write_text("before\n")
            with open(log, "a") as out:
                subprocess.run([CUTSEQ, *QUICK, name], stdout=out, check=True)
            self.assertEqual(log.read_text(), "before\n" + ANSWER)

    def test_links_stay_links(self):
        (self.folder / "dangling").symlink_to("target")
        self.call(*QUICK, "dangling")
        self.assertTrue((self.folder / "dangling").is_symlink())
        self.assertEqual((self.folder / "target").read_text(), ANSWER)
        (self.folder / "one").write_text("a longer text than the answer")
        os.link(self.folder / "one", self.folder / "two")
        self.call(*QUICK, "one")
        self.assertEqual((self.folder / "two").read_text(), ANSWER)

    def test_a_long_name(self):
        self.call(*QUICK, "n" * 250)
        self.assertEqual([path.read_text() for path in self.folder.iterdir()], [ANSWER])

    def test_a_file_in_a_folder_that_cannot_be_written(self):
        path = self.folder / "out"
        path.write_text("old")
        self.folder.chmod(0o555)
        self.addCleanup(self.folder.chmod, 0o755)
        self.call(*QUICK, "out")
        self.assertEqual(path.read_text(), ANSWER)

    @unittest.skipUnless(os.geteuid() == 0, "only root can give a file away")
    def test_the_owner_stays(self):
        path = self.folder / "out"
        path.write_text("old")
        os.chown(path, 12345, 54321)
        self.call(*QUICK, "out")
        self.assertEqual((path.read_text(), path.stat().st_uid, path.stat().st_gid),
                         (ANSWER, 12345, 54321))


class Answers(ProgramTest):
    def test_prose_goes_to_standard_error(self):
        done = self.call("expand", "1/2", "--only", "cutting")
        self.assertNotIn(b"edges", done.stdout)
        self.assertIn(b"edges", done.stderr)

    def test_intervals_are_exact_and_closed_where_they_are(self):
        for kind, text, interval in [("acf", "F R^2 ...", "between(0, 1/2]"),
                                     ("ocf", "[...]", "between(-inf, inf)")]:
            self.assertEqual(self.text("convert", "--from", kind, "--to", "theta", text),
                             interval + "\n")

    def test_tiny_critical_values_have_significant_digits(self):
        for entry in self.json("expand", "pi", "--critical")["critical"]:
            self.assertRegex(entry["t_squared"], r"[1-9](\.?\d){15}")

    def test_the_witness_of_a_word_with_a_bar_lies_in_its_ranges(self):
        for domain in ([], ["--domain", "hecke:3"], ["--domain", "hecke:5"]):
            for word in ("J|L", "L J | R R J", "R J L^2 | L J R"):
                answer = self.json("admissible", word, *domain)
                for end in ("head", "foot"):
                    low, high = map(self.size, answer[end + "_range"].values())
                    self.assertLess(low, self.size(answer["witness"][end]), (word, domain))
                    self.assertLess(self.size(answer["witness"][end]), high, (word, domain))

    def size(self, text):
        """Of a number in the field of hecke:5."""
        if "inf" in text:
            return float(text)
        digits = self.text("expand", f"10^9*({text.replace('a', '(phi)')})", "--only", "shift",
                           "--terms", "0")
        return int(digits) / 10**9

    def test_messages_quote_what_was_typed(self):
        for cause, *arguments in [("ω", "expand", "2ω"), ("√(−1)", "expand", "√(−1)"),
                                  ("x^3 + x*y", "closed", "--form", "x^3 + x*y"),
                                  ("[3, 7,, 15]", "expand", "[3, 7,, 15]"),
                                  ("--as prefix", "expand", "3, 7, 15, 1, 292"),
                                  ("Root[#^3-2&,1]", "expand", "Root[#^3-2&,1]+"),
                                  ("remainder", "expand", "22 % 7")]:
            self.refused(cause, *arguments)


if __name__ == "__main__":
    unittest.main()
