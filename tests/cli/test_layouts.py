"""Each layout of a file claims it, rejects it, or names the line at which it is damaged."""
import unittest

from program import ProgramTest

PI = ("3.14159265358979323846264338327950288419716939937510582097494459230781640628620899"
      "862803482534211706798214808651328230664709384460955058223172535940812848111745028")
TERMS = [3, 7, 15, 1, 292, 1, 1, 1, 2]
WHOLE = "[3; 7, 15, 1, 292, 1, 1, 1, 2]"
PREFIX = WHOLE[:-1] + ", ...]"


def table(row, indices=range(len(TERMS))):
    return "".join(row.format(n=n, a=a) + "\n" for n, a in zip(indices, TERMS))


class Layouts(ProgramTest):
    def read(self, text, *options):
        done = self.call("expand", "-", "--only", "ocf", *options, stdin=text.encode())
        return done.stdout.decode().strip(), done.stderr.decode()

    def damaged(self, line, text, *options):
        with self.subTest(text=text):
            self.refused(f"line {line}:", "expand", "-", *options, stdin=text.encode())

    def test_a_damaged_b_file_names_the_line(self):
        whole = table("{n} {a}")
        self.damaged(4, whole.replace("3 1\n", ""))
        self.damaged(5, whole[:whole.index(" 292")])
        self.damaged(10, whole + whole)
        self.damaged(3, whole.replace("2 15", "2 15 3"))
        self.damaged(3, whole.replace("2 15", "2 #N/A"))
        self.damaged(2, "n,a(n)\n" + table("{n},"))
        self.damaged(2, "n,a(n)\nrow " + table("{n},{a}"))

    def test_a_damaged_column_names_the_line(self):
        for cell in ("#N/A", "#DIV/0!", "NaN", "inf", '""', "1.23457E+11", "0", "-4", "7 8"):
            self.damaged(2, f"3\n{cell}\n15\n1\n292\n")
        for cell in ("#N/A", "inf", '""', "about 3"):
            self.damaged(2, f"term\n{cell}\n7\n15\n1\n")

    def test_damaged_digits_name_the_line(self):
        rows = [PI[i:i + 30] for i in range(2, 152, 30)]
        for bad in (rows[2][:-1], rows[2][:-1] + "O"):
            self.damaged(4, "\n".join(["3.", *rows[:2], bad, *rows[3:]]))
        for place in range(4):
            self.damaged(place + 2, "\n".join(["3.", *rows[:place], rows[place][:-1],
                                               *rows[place + 1:]]))
        counted = [f"{row} : {30 * (i + 1)}" for i, row in enumerate(rows)]
        self.damaged(4, "\n".join(["3.", *counted[:2], *counted[3:]]))

    def test_a_short_second_line_after_long_digits_is_a_question(self):
        self.refused("--as", "expand", "-", stdin=f"{PI[:30]}\n12\n".encode())
        self.assertIn("[3; 7, 15, 1, 292", self.read(f"{PI[:30]}\n{PI[30:35]}\n")[0])
        self.assertIn("[3; 7, 15, 1, 292", self.read(f"{PI[:30]}\n{PI[30:60]}\n12\n")[0])

    def test_one_uneven_row_makes_a_column_of_terms(self):
        self.assertEqual(self.read("31415\n926\n53589\n12\n")[0], "[31415; 926, 53589, 12]")

    def test_tables_of_terms(self):
        for text in (table("{n} {a}"), table("{n}\t{a}"), table("{n},{a}"), table("{n};{a};"),
                     "n,a(n)\n" + table('"{n}","{a}"'), table("{n} {a}", range(0, -9, -1)),
                     "3, 7, 15,\n1, 292, 1,\n1, 1, 2\n", "3 7 15 1 292 1 1 1 2\n",
                     "%I M2646\n%S A001203 3,7,15,\n%T A001203 1,292,1,\n%U A001203 1,1,2\n"
                     "%N A001203 Terms of pi.\n%O A001203 0,1\n%K A001203 nonn,cofr\n"):
            with self.subTest(text=text):
                answer, how = self.read(text)
                self.assertEqual(answer, PREFIX)
                self.assertRegex(how, r"^cutseq: .*first 9 terms.*\n$")
        self.assertEqual(self.read(table("{n},{a}"), "--as", "prefix")[0], PREFIX)

    def test_columns_of_terms(self):
        wide = table("{a}").translate({ord("0") + i: 0xff10 + i for i in range(10)})
        for text in (table("{a}"), "term\n" + table('"{a}"'), table("{a},"), table("{a};"),
                     table("{a}.0"), wide, 'Terms\n""\nterm\n-\n' + table("{a}"),
                     "```\n" + table("{a}") + "```\n"):
            with self.subTest(text=text):
                answer, how = self.read(text, *(["--as", "terms"] if "." in text else []))
                self.assertEqual(answer, WHOLE)
                self.assertRegex(how, r"^cutseq: .*all 9 terms.*\n$")
        self.assertIn("line 3 holds no term", self.read("3\n7\n\n15\n")[1])

    def test_digits_under_titles_and_with_counts(self):
        rows = [f"{PI[i:i + 50]} : {i + 48}" for i in range(2, 152, 50)]
        text = "\n".join(["The first digits of pi", "Computed in 2001", "", "3.", *rows])
        self.assertEqual(self.read(text, "--as", "digits")[0], self.read(PI[:152] + "...")[0])
        answer, how = self.read(text)
        self.assertEqual(answer, self.read(PI[:152])[0])
        self.assertNotIn("...", answer)
        self.assertIn("--as digits", how)

    def test_two_claims_are_a_question(self):
        for text, ways in [("22 7\n355 113\n", ["fractions", "prefix"]),
                           ("3\n7.0\n15\n", ["terms", "lines"])]:
            for way in ways:
                self.refused("--as " + way, "expand", "-", stdin=text.encode())
        self.assertIn("[3; 7, 16]", self.read("22 7\n355 113\n", "--as", "fractions")[0])

    def test_an_oeis_entry_with_both_keywords_is_a_question(self):
        entry = "%S A040000 1,2,2,2\n%O A040000 0,2\n%K A040000 nonn,cofr,easy,cons\n"
        for way in ("--as prefix", "--as digits"):
            self.refused(way, "expand", "-", stdin=entry.encode())
        self.assertEqual(self.read(entry, "--as", "prefix")[0], "[1; 2, 2, 2, ...]")
        self.assertEqual(self.read(entry, "--as", "digits")[0], self.read("0.1222...")[0])
        self.assertEqual(self.read(entry.replace("1,2,", "1,12,"))[0], "[1; 12, 2, 2, ...]")
        self.assertEqual(self.read(entry.replace("1,2,", "1,0,"))[0], self.read("0.1022...")[0])

    def test_a_value_is_not_taken_for_a_title(self):
        for line in ("a0=3", "a_0 = 3", "a(0): 3", "about 3", "≈3"):
            self.damaged(1, line + "\n7\n15\n1\n292\n")
        self.damaged(2, "value\nabout 0.25\n1.75\n")

    def test_a_title_that_holds_a_number_is_named(self):
        for title, named in [("a_n", None), ("Continued fraction of pi, 20000 terms", "line 1"),
                             ("Terms\nof pi\nN=9", "line 3 ('N=9')"), ("Table 1", "line 1")]:
            answer, how = self.read(title + "\n" + table("{a}"))
            self.assertEqual(answer, WHOLE)
            self.assertEqual(how.strip().partition("no number was read from ")[2], named or "")

    def test_the_header_of_pandas(self):
        for text in (",0\n" + table("{n},{a}"), "\t0\n" + table("{n}\t{a}"),
                     '"","0"\n' + table("{n},{a}"), "     0\n" + table("{n}  {a:3}")):
            self.assertEqual(self.read(text)[0], PREFIX)
        self.assertEqual(self.read(",0\n,3\n,7\n")[0], "[0; 3, 7]")

    def theta(self, text, *options):
        return self.json("expand", "-", *options, stdin=text.encode())["theta"]

    def test_rounded_digits(self):
        self.assertIn("--as rounded", self.read("3.141593\n", "--as", "digits")[1])
        self.assertEqual(self.read("3.141593\n", "--as", "rounded")[0], "[3; 7, ...]")
        for text, theta in [("1.5", "between[29/20, 31/20]"), ("-1.\n5", "between[-31/20, -29/20]"),
                            ("1 1\n2 5\n", "between[29/20, 31/20]")]:
            self.assertEqual(self.theta(text, "--as", "rounded"), theta)

    def test_digits_in_another_base(self):
        digits = "243F6A8885A308D313198A2E03707344A4093822299F31D0082EFA98EC4E"
        rows = [f"{digits[i:i + 10]} {digits[i + 10:i + 20]} : {i + 20}" for i in (0, 20, 40)]
        for text in ("3." + digits, "0x3." + digits.lower(), "\n".join(["Pi in hex", "3.", *rows]),
                     f"3.{digits[:30]}\n{digits[30:]}\n",
                     "".join(f"{i + 1} {int(d, 16)}\n" for i, d in enumerate("3" + digits))):
            answer, how = self.read(text, "--base", "16", "--as", "digits")
            self.assertEqual(answer, self.read(f"0x3.{digits}...")[0])
            self.assertIn(WHOLE[:-1], answer)
            self.assertIn("in base 16", how)
        for text, base, theta in [("1.8", 16, "3/2"), ("-ff", 16, "-255"), ("101/11", 2, "5/3"),
                                  ("z.i", 36, "71/2"), ("e", 16, "14"), ("Title\nA.8", 16, "21/2")]:
            self.assertEqual(self.theta(text, "--base", str(base)), theta)
        self.assertEqual(self.json("expand", "1.1", "--base", "2", "--as", "rounded")["theta"],
                         "between[5/4, 7/4]")
        self.damaged(3, f"3.\n{digits}\n{digits[:-1]}G\n", "--base", "16")
        self.damaged(1, "101\n11\n1\n", "--base", "2")
        for text in ("1.2", ".", "1.1.1"):
            self.damaged(1, text, "--base", "2")
        for base in ("0", "1", "37", "4294967312"):
            self.refused("2 to 36", "expand", "1", "--base", base)
        self.refused("one number", "expand", "1", "--base", "2", "--as", "terms")


if __name__ == "__main__":
    unittest.main()
