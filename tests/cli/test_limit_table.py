"""The manual's tables of limits are the whole list, and each row can be met.

A place that throws LimitError is known by the text of its message, so files may move.
"""
import json
import os
import re
import resource
import shlex
import subprocess
import unittest

from program import CUTSEQ, ROOT, ProgramTest

# For each row, by how its first cell begins: a message, and a command that is refused with it.
# None marks a second check of the same limit, which no known input reaches.
PROGRAM = {
    "A file": {
        "large.json has more than 4 bytes (--max-input)": "expand @large.json --max-input 4"},
    "The output": {
        "cannot write output: ": "expand pi --terms 9000 -o output",
        "cannot write the output to a temporary file: ":
            "expand pi --terms 9000 --only convergents -o list"},
    "A count given": {"--terms is at most 10^18": "expand 1 --terms 1e19"},
    "A power, product": {
        "a power would have more than 100000000 digits (--max-digits)": "expand 2^(10^9)",
        "the integer part has more than 100000000 digits (--max-digits)": "expand exp(exp(30))",
        "a repeated group gives more than 100000000 terms (--max-digits)":
            "expand '[0; (1, 2)^(10^9)]'",
        "a repeated group gives more than 100000000 runs (--max-digits)": "admissible (JL)^(10^9)"},
    "The search for a period": {
        "the period has more than 200 runs (--max-period)":
            "closed --form 1,0,-1000003 --max-period 100",
        "the period was not reached (--max-period)":
            "closed --form 1,1,-1 --equivalent-to 1391308381,1152597601,238710779 --max-period 4",
        "the period is too long to check": None},
    "Precision spent": {"may be rational": "expand log(4)/log(2) --max-precision 500"},
    "`--resolver paper`": {
        "the paper's resolver has read back more than 10 terms (--max-steps); the fast one gives "
        "the same labels": "expand (sqrt(3)-1)/2 --terms 9000 --resolver paper --max-steps 10"},
    "Nesting": {
        "the input is nested more than 200 deep": "expand " + "(" * 201 + "1" + ")" * 201,
        "the expression chains more than 2000 inexact operations": "expand e" + "+e" * 2001},
    "`expand` on an irrational": {
        "an irrational is expanded to at most 10^8 terms and 10^9 symbols": "expand pi --terms 1e9",
        "that many symbols need more than the 10^8 terms to which an irrational is expanded":
            "expand phi --symbols 1e9"},
    "`khinchin`": {
        "this number is slow to evaluate, and gets 49152 bits at most, or about 13650 terms "
        "(--max-precision raises that in proportion)": "expand khinchin --terms 1e5"},
    "`zeta` at a negative": {
        "zeta is found at negative integers down to -20000": "expand zeta(-20001)"},
    "A polynomial": {
        "a polynomial has degree 128 at most, and coefficients of 4000 bits":
            "expand rootof(x^129-2)",
        "a polynomial has degree 128 at most": None,
        "a coefficient of the polynomial has more than 4000 bits": "domain tall.json"},
    "`approximate`": {
        "Hermite approximations are listed for denominators up to 10^5000":
            "approximate pi --max-denominator 10^5001"},
    "`--critical`": {
        "critical values are listed for at most 10^8 letters":
            "expand pi --critical --symbols 100000001"},
    "`geodesic` |": {
        "an irrational geodesic is followed for at most 10^7 letters each way":
            "geodesic 0 pi --symbols 1e8",
        "a geodesic of a general domain is followed for at most 10^6 steps":
            "geodesic 0 1/3 --domain bolza --symbols 1000001"},
    "`geodesic --classes`": {
        "the classes are listed for ends p/q and r/s with at most 400000 bits in qs and in ps - qr":
            "geodesic 1/7^100000 1/3^200000 --classes"},
    "The way from the polygon": {
        "the geodesic is more than 100000 steps from the domain":
            "geodesic inf 10^7 --domain torus",
        "the point is more than 100000 steps from the domain":
            "closed --matrix 2+6e6,1-6e6-6e6^2,1,1-6e6 --domain torus"},
    "`closed` on another": {
        "an entry of the matrix has more than 20000 bits":
            "closed --matrix 2^20001,1,-1,0 --domain theta",
        "a run that winds round no cusp has more than 10^6 letters":
            "closed --word A^1000001 --domain torus"},
    "`admissible`": {
        "the word takes more than 1000000 steps; a long run counts as half its binary digits":
            "admissible (JLJR)^250001 --domain hecke:5"},
    "`blocks` |": {
        "blocks are counted to length 48 at most; each doubling of the shards (--shard) allows one "
        "more": "blocks --max-length 49",
        "blocks are listed to length 40 at most": "blocks --max-length 41 --list --periodic"},
    "`blocks` with": {
        "there are too many words of that length to visit; ask for shorter ones, or use more "
        "shards (--shard)": "blocks --max-length 42 --periodic",
        "too many words": "blocks --max-length 38 --periodic --domain hecke:3",
        "words are counted to length 80 at most": "blocks --max-length 81 --domain theta"},
    "`blocks --only": {
        "this count reaches length 90 at most": "blocks --max-length 91 --only admissible",
        "this count reaches length 64 at most":
            "blocks --max-length 90 --only admissible,minimal_forbidden"},
    "`census`": {
        "a census goes to 10^9 times the number of shards (--shard), and to 10^12 at most":
            "census --max-discriminant 2e9",
        "the closed geodesics are listed for discriminants up to 10^10":
            "census --discriminant 2e10"},
    "`followers`": {"j and k are at most 5000": "followers 0 5001"},
    "`plot`": {
        "a picture has at most 2000 letters in each direction": "plot pi --symbols 2001",
        "the coordinates of a picture have at most 20000 bits": "plot 2^20001",
        "nothing can be drawn: the two ends": "plot log(4) 2*log(2) --max-precision 500",
        "nothing can be drawn: the ends are too close together": None},
    "`automaton raney`": {
        "Raney's transducer is built for entries and determinants up to 10^5, with at most 200000 "
        "states and 10^7 output letters": "automaton raney --matrix 100001,0,0,1"},
    "A built-in domain": {
        "hecke:Q is built for Q up to 1000": "domain hecke:1001",
        "triangle:P,Q,R is built for orders up to 1000": "domain triangle:2,3,1001",
        "the field of this triangle has a degree above 32": "domain triangle:997,991,983",
        "a congruence subgroup is built up to index 10000": "domain gamma0:10000"},
    "A domain file": {
        "a domain file has at most 1 MiB": "domain large.json",
        "the numbers generate a field of degree above 32": "domain wide.json",
        "more than 10000 tiles meet at a vertex": "domain crowded.json"},
}

# The same for the rows that only a caller meets. A test in C++ or Python must expect each message.
CALLER = {
    "A list of Hermite": ["Hermite approximations are listed for at most 20000 terms",
                          "critical values are listed for at most 20000 letters",
                          "at most 20000 critical values are listed"],
    "`trace` on F": ["an irrational geodesic is followed for at most 50000 letters",
                     "the denominators of the ends have more than 400000 bits together, so at most "
                     "50000 letters are followed (--symbols)"],
    "A number printed": ["a decimal has at most 10^8 places"],
    "A run fed": ["a run of more than 2^26 letters prints mixed letters"],
    "`area_from_blocks`": ["a block has at most 100000 letters here",
                           "languages are compared up to length 20"],
    "A list of fractions": ["the list of fractions would take more than 512 MiB"],
    "Arithmetic on reals": ["written out, the expression has more than 10^6 inexact operations"],
}

# No test can afford to meet these.
GUARDS = {
    "Terms that are labelled": ["more than 5 * 10^8 terms to label", "more than 5 * 10^8 terms",
                                "more than 2^28 different huge partial quotients"],
    "A cone in the count": ["the coordinates of a cone would overflow a machine word",
                            "a cone has more facets than the counter has room for"],
}

LITERAL = r'"(?:[^"\\]|\\.)*"'


def joined_literals(code):
    """The source, with neighbouring string literals made one."""
    return re.sub(r'"\s*\n\s*"', "", code)


def message_pattern(code, start):
    """What the expression that begins there may print, as a regular expression."""
    expression = re.compile(rf'(?:{LITERAL}|[^";\n]|\n(?=\s))*').match(code, start)[0]
    if name := re.fullmatch(r"(\w+)\)\s*", expression):
        given = code.rfind(f" {name[1]} = ", 0, start)
        return message_pattern(code, given) if given >= 0 else None
    literals = [text[1:-1] for text in re.findall(LITERAL, expression)]
    # After a format come its arguments.
    pieces = re.split(r"\{[^}]*\}", literals[0]) if "format(" in expression else literals
    return ".*".join(map(re.escape, pieces)) or None


def throw_sites(folder):
    """For each LimitError that is made: the name of its file, and the pattern of its message."""
    for path in sorted(folder.rglob("*")):
        if path.suffix in (".cpp", ".hpp", ".py"):
            code = joined_literals(path.read_text(encoding="utf-8"))
            for site in re.finditer(r"(?<!class )\bLimitError[({]", code):
                yield path.name, message_pattern(code, site.end())


def unlisted_sites(folder):
    messages = [text for table in (PROGRAM, CALLER, GUARDS) for row in table.values()
                for text in row]
    return [(name, pattern) for name, pattern in throw_sites(folder)
            if pattern is None or not any(re.search(pattern, text) for text in messages)]


def domain_file(width="1", **more):
    """Like F, with sides that are `width` apart."""
    west, east = ({"x": f"{sign}({width})/2", "y2": f"1-({width})^2/4"} for sign in "-+")
    return json.dumps({"vertices": ["inf", west, east], **more, "sides": [
        {"letter": "L", "matrix": [[1, f"-({width})"], [0, 1]]},
        {"letter": "J", "matrix": [[0, 1], [-1, 0]]},
        {"letter": "R", "matrix": [[1, width], [0, 1]]}]})


class LimitTable(ProgramTest):
    def test_the_rows_are_those_of_the_manual(self):
        manual = (ROOT / "spec/manual/program.md").read_text(encoding="utf-8")
        section = manual.split("\n## Limits\n")[1].split("\n## ")[0]
        tables = re.findall(r"\|---.*\n((?:\|.*\n)+)", section)
        self.assertEqual(len(tables), 3)
        for table, cases in zip(tables, (PROGRAM, CALLER, GUARDS)):
            names = [next((name for name in cases if row.startswith("| " + name)), row)
                     for row in table.splitlines()]
            self.assertEqual(names, list(cases))
            self.assertTrue(all(cases.values()))

    def test_every_throw_has_a_row(self):
        self.assertGreater(len(list(throw_sites(ROOT / "src"))), 50)
        self.assertEqual(unlisted_sites(ROOT / "src"), [])

    def test_a_new_throw_is_noticed(self):
        (self.folder / "a.cpp").write_text('throw LimitError(format("at most {} "\n "moons", n));\n'
                                           'throw LimitError("j and k are at most 5000");')
        (self.folder / "b.py").write_text("raise LimitError(text)")
        self.assertEqual(unlisted_sites(self.folder),
                         [("a.cpp", r"at\ most\ .*\ moons"), ("b.py", None)])

    def full_disk(self):
        """A small limit on files. It would cut the line counts short, so those go elsewhere."""
        return {"preexec_fn": lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (4096,) * 2),
                "env": {**os.environ, "GCOV_PREFIX": str(self.folder)}}

    def test_the_program_meets_each_row(self):
        for name, text in {
                "large.json": domain_file(comment="x" * 2**20),
                "tall.json": domain_file(field={"name": "a", "polynomial": ["-2^4001", 0, 1],
                                                "near": 1}),
                "wide.json": domain_file("2^(1/33)"),
                "crowded.json": domain_file("2-10^-9")}.items():
            (self.folder / name).write_text(text)
        for row in PROGRAM.values():
            cases = [(message, command) for message, command in row.items() if command]
            self.assertTrue(cases, row)
            for message, command in cases:
                with self.subTest(command[:80]):
                    # The timeout catches a hang.
                    done = subprocess.run(
                        [CUTSEQ, *shlex.split(command)], capture_output=True, cwd=self.folder,
                        timeout=20, text=True, **(self.full_disk() if " -o " in command else {}))
                    self.assertIn(message, done.stderr)
                    self.assertEqual(done.returncode, 3)

    def test_a_caller_meets_each_of_its_rows(self):
        tests = "".join(joined_literals(path.read_text(encoding="utf-8"))
                        for pattern in ("*/*_test.cpp", "python/test_*.py")
                        for path in (ROOT / "tests").glob(pattern))
        self.assertEqual([text for row in CALLER.values() for text in row if text not in tests], [])


if __name__ == "__main__":
    unittest.main()
