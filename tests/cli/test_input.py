"""Input as people write and save it."""
import json
import unittest

from program import ProgramTest

PI = "3.14159265358979323846264338327950288419716939937510"


class Files(ProgramTest):
    def read(self, content, *options, key="ocf", status=0):
        data = content if isinstance(content, bytes) else content.encode()
        (self.folder / "input").write_bytes(data)
        return self.text("expand", "@input", "--only", key, *options, status=status).strip()

    def test_encodings_comments_and_line_ends(self):
        text = "# golden\n\n(1 + √5)/2  # ratio\n"
        for data in (text.encode("utf-8-sig"), text.replace("\n", "\r\n").encode(),
                     text.replace("\n", "\r").encode(), text.encode("utf-16"),
                     text.encode("utf-16-le"), text.encode("utf-16-be"), b'"phi"\n'):
            self.assertEqual(self.read(data), "[1; (1)]", data)

    def test_digits_wrapped_or_in_groups(self):
        groups = " ".join(PI[i:i + 5] for i in range(2, 52, 5))
        for text in (PI[:30] + "\n" + PI[30:], "3." + groups, "3.\n" + groups.replace(" ", "\n", 3),
                     PI[:9] + "\\\n" + PI[9:], "  3." + groups[:23] + "\n   " + groups[24:] + "\n"):
            self.assertEqual(self.read(text), self.read(PI), text)
        self.assertEqual(self.read(PI[:30] + "\n" + PI[30:] + "..."), self.read(PI + "..."))
        self.assertEqual(self.read("1" * 30 + "\n" + "1" * 7), f"[{'1' * 37}]")
        self.assertEqual(self.read("1" * 30 + "\n/" + "3" * 30), "[0; 3]")

    def test_terms(self):
        self.assertEqual(self.read("3\n7\n15\n1\n"), "[3; 7, 16]")
        self.assertEqual(self.read("3\n7\n15\n1\n...\n"), "[3; 7, 15, 1, ...]")
        self.assertEqual(self.read("[3; 7,\n 15, # third\n 2]"), "[3; 7, 15, 2]")
        self.assertEqual(self.read("3\n7\n", "--as", "prefix"), "[3; 7, ...]")

    def test_b_files(self):
        self.assertEqual(self.read("# A001203\n0 3\n1 7\n2 15\n3 1\n"), "[3; 7, 15, 1, ...]")
        digits = "".join(f"{i + 1} {digit}\n" for i, digit in enumerate(PI.replace(".", "")))
        self.assertEqual(self.read(digits), self.read(PI + "..."))
        self.assertEqual(self.read("0 1\n1 2\n2 2\n", "--as", "terms"), "[1; 2, 2]")

    def test_ambiguous_input_is_named(self):
        for text, cause in [("0 1\n1 2\n2 2\n", "--as digits"), ("12345\n67890\n", "--as number"),
                            ("3.14159\n26535\n", "--as lines"), ("0,25", "comma"),
                            ("[1; 2\n3]", "','"), ("# nothing\n", "no number"),
                            ("0123456789\0\1\2", "not text")]:
            self.refused(cause, "expand", "-", stdin=text.encode())
        self.refused("no point", "expand", "-", "--as", "digits", stdin=b"1\n2\n")
        self.refused("empty", "admissible", "-")
        self.refused("one number", "geodesic", "-", "0", stdin=b"1/2\n1/3\n")

    def test_a_bad_line_loses_no_other(self):
        lines = self.read("5/14\n# skip\n1/0\n10^10^10\nsqrt(2)\n", status=2).split("\n")
        answers = [json.loads(line) for line in lines]
        self.assertEqual([answer["line"] for answer in answers], [1, 3, 4, 5])
        self.assertEqual([answer.get("ocf") for answer in answers],
                         ["[0; 2, 1, 4]", None, None, "[1; (2)]"])
        self.assertIn("division by zero", answers[1]["error"])

    def test_a_word_over_several_lines(self):
        self.assertEqual(self.json("admissible", "-", stdin=b"# block\r\njll\r\nJLLJ\r\n")["block"],
                         "J L^2 J L^2 J")

    def test_what_is_printed_can_be_piped(self):
        printed = self.call("expand", "e", "--terms", "3000", "--only", "labelled").stdout
        again = self.call("expand", "-", "--only", "labelled", stdin=printed).stdout
        self.assertEqual(again, printed)


class Latex(ProgramTest):
    def test_words_fractions_and_tables(self):
        self.assertEqual(self.text("expand", "-5/14", "--only", "cutting", "--latex"),
                         "$\\bar{J} \\bar{R}^{2} \\bar{C}_2 \\bar{R}^{4} \\bar{J}$\n")
        table = self.text("expand", "(sqrt(3)-1)/2", "--latex")
        self.assertIn("labelled & $[0; \\overline{2, 1_h}]$ \\\\\n", table)
        self.assertTrue(table.startswith("\\begin{tabular}{ll}\n"))
        self.assertIn("minimal\\_forbidden",
                      self.text("blocks", "--max-length", "3", "--latex"))
        self.assertIn("\\frac{i\\sqrt{3}}{14}", self.text("expand", "5/14", "--latex"))
        self.assertIn("\\multicolumn", self.text("admissible", "JLLJLLJ", "--latex"))
        for plain, latex in [("2^pi", r"2^{\pi}"), ("2*sqrt(pi)/e", r"2\sqrt{\pi}/e"),
                             ("cbrt(2)^-(1+e)", r"\sqrt[3]{2}^{-(1+e)}"),
                             ("log(2)*1e-9", r"\mathrm{log}(2)\cdot (1\cdot 10^{-9})")]:
            self.assertEqual(self.text("expand", plain, "--only", "theta", "--latex"),
                             f"${latex}$\n")


if __name__ == "__main__":
    unittest.main()
