"""expand, convert and verify, as a user meets them."""
import unittest

from program import ProgramTest

KINDS = ["theta", "ocf", "labelled", "acf", "farey", "mgcf", "cutting"]


class Expand(ProgramTest):
    def test_the_first_example(self):
        self.assertEqual(self.text("expand", "5/14"), """\
theta     5/14
ocf       [0; 2, 1, 4]
labelled  [0; 2, 1c, 4]
acf       F R^2 F R F R^4 F
farey     D^2 R D^4
mgcf      J R^2 C R^4 J
cutting   J L^2 C1 L^4 J
corner    5/14 + i*sqrt(3)/14
""")

    def test_json_keys(self):
        answer = self.json("expand", "19/14")
        self.assertEqual(set(answer), {*KINDS, "shift", "corners", "complete"})
        self.assertEqual((answer["shift"], answer["complete"]), ("1", True))
        self.assertEqual(answer["corners"], ["19/14 + i*sqrt(3)/14"])

    def test_one_key_is_printed_bare(self):
        self.assertEqual(self.text("expand", "pi", "--terms", "010", "--only", "ocf"),
                         "[3; 7, 15, 1, 292, 1, 1, 1, 2, 1, 3, ...]\n")
        self.assertEqual(self.text("expand", "0", "--only", "farey"), "(empty)\n")

    def test_positionals_that_look_like_options(self):
        self.assertEqual(self.json("expand", "-sqrt(2)")["ocf"], "[-2; 1, 1, (2)]")
        self.assertEqual(self.json("expand", "-.5")["theta"], "-1/2")
        self.assertEqual(self.json("expand", "[0,2,1,4]")["theta"], "5/14")

    def test_half_integer(self):
        answer = self.json("expand", "1/2")
        self.assertEqual((answer["cutting"], len(answer["corners"])), (None, 2))
        self.assertIn("along edges", answer["note"])

    def test_huge_terms_with_both_resolvers(self):
        answers = [self.json("expand", "[0; 10^100, 1, 10^100]", "--resolver", resolver)
                   for resolver in ("fast", "paper")]
        self.assertEqual(answers[0], answers[1])
        self.assertEqual(answers[0]["labelled"], f"[0; {10**100}, 1m, {10**100}]")

    def test_undecided(self):
        answer = self.json("expand", "log(4)/log(2)", "--max-precision", "4000", status=3)
        self.assertEqual((answer["cutting"], answer["complete"]), ("J ...", False))
        self.assertIn("undecided", answer)

    def test_extras(self):
        answer = self.json("expand", "5/14", "--hermite", "--critical", "--reduction")
        self.assertEqual(answer["hermite"], ["0", "1/3", "5/14"])
        self.assertEqual(answer["reduction"], "J L^2 C2 L^4 J")
        self.assertEqual(answer["critical"][3],
                         {"letter": "C", "t_squared": "3/196", "convergent": "[1, 3; 1, 2]"})
        first = self.json("expand", "pi", "--symbols", "2", "--only", "critical")["critical"][0]
        self.assertTrue(first["t_squared"].startswith("0.979951520449400"), first)

    def test_bad_arguments(self):
        self.refused("whole number", "expand", "pi", "--terms", "-1")
        self.refused("whole number", "expand", "pi", "--terms", "many")
        self.refused("--only takes", "expand", "pi", "--only", "nothing")
        self.refused("fast, paper", "expand", "pi", "--resolver", "slow")
        self.refused("required", "expand")
        self.refused("cannot read absent", "expand", "@absent")
        self.refused("digits", "expand", "10^10^10", status=3)


class Convert(ProgramTest):
    def test_every_pair_of_kinds(self):
        for theta in ("-5/14", "(sqrt(3)-1)/2"):
            answer = self.json("expand", theta)
            for source in KINDS:
                for target in KINDS:
                    result = self.json("convert", "--from", source, "--to", target, answer[source])
                    self.assertEqual(result, {"result": answer[target]})

    def test_a_long_prefix_is_an_interval_too(self):
        for given, stdin in (("[1; (2)^1000, ...]", b""), ("-", b"2\n" * 20000 + b"...\n")):
            self.assertRegex(self.text("convert", "--from", "ocf", "--to", "theta", given,
                                       stdin=stdin), r"^between\(")

    def test_truncated_word_is_an_interval(self):
        self.assertEqual(self.text("convert", "--from", "cutting", "--to", "theta", "JLLJ..."),
                         "between(5/14, 1/2)\n")

    def test_notes(self):
        self.assertEqual(self.json("convert", "--from", "ocf", "--to", "mgcf", "[3; 7]"),
                         {"result": "J R^7 J", "shift": "3"})
        self.assertIsNone(self.json("convert", "--from", "ocf", "--to", "mgcf", "[0; 2]")["result"])

    def test_invalid_word(self):
        self.refused("letter 4", "convert", "--from", "cutting", "--to", "ocf", "JLLR")
        self.refused("--to is required", "convert", "--from", "cutting", "J")


class Verify(ProgramTest):
    def test_one_statement(self):
        [statement] = self.json("verify", "Theorem 3.3")["statements"]
        self.assertEqual((statement["id"], statement["holds"]), ("theorem-3.3", True))
        self.assertGreater(statement["cases"], 1000)

    def test_a_failure_has_status_one_and_an_instance(self):
        self.assertIn("5/14", self.text("verify", "4.2", "--wrong", status=1))

    def test_unknown_or_ambiguous(self):
        self.refused("lemma-3.1, theorem-3.1", "verify", "3.1")
        self.refused("no single statement", "verify", "theorem-9.9")


if __name__ == "__main__":
    unittest.main()
