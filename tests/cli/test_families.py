"""Every built-in domain, through every command, answers or is refused with a cause.

By default this takes a thin sample. CUTSEQ_SWEEP widens it, as in `triangle=20,hecke=40,gamma0=60`:
each family is then run up to that parameter, and the others are left out. `named=1` adds the
domains that have no parameter. CUTSEQ_SWEEP_COMMANDS=N runs only the first N commands.
"""
import itertools
import json
import math
import os
import shlex
import subprocess
import unittest
from fractions import Fraction

from program import CUTSEQ, ProgramTest

NAMED = ("modular theta gamma2 torus modular-rotation modular-shifted ideal-triangle bolza").split()
SAMPLE = NAMED + ("hecke:3 hecke:7 gamma0:1 gamma0:13 gamma1:5 gamma:3 triangle:2,3,7 "
                  "triangle:2,5,8 triangle:2,4,6 triangle:3,4,inf triangle:inf,inf,inf").split()

# D is the domain, and W a word in its letters.
COMMANDS = ["domain D --compare", "domain D --export", "geodesic inf 5/14 --domain D",
            "geodesic -e pi --symbols 8 --domain D", "closed --word W --domain D",
            "closed --form 1,1,-1 --domain D", "admissible W --domain D",
            "blocks --max-length 2 --periodic --domain D",
            "blocks --max-length 2 --area --domain D", "plot --domain D",
            "plot -1/3 5/2 --symbols 4 --model disc --tikz --domain D"]


def members(family, most):
    if family == "named":
        return NAMED
    if family == "triangle":
        orders = [*map(str, range(2, most + 1)), "inf"]
        return ["triangle:" + ",".join(triple)
                for triple in itertools.combinations_with_replacement(orders, 3)]
    return [f"{family}:{n}" for n in range(3 if family == "hecke" else 1, most + 1)]


def domains():
    if "CUTSEQ_SWEEP" not in os.environ:
        return SAMPLE
    ranges = [item.split("=") for item in os.environ["CUTSEQ_SWEEP"].split(",")]
    return [name for family, most in ranges for name in members(family, int(most))]


def degree_of_cosines(orders):
    """The number of conjugates of the numbers cos(pi/n), taken together."""
    turn = 2 * math.lcm(*orders)
    return len({tuple(min(k % (2 * n), -k % (2 * n)) for n in orders)
                for k in range(turn) if math.gcd(k, turn) == 1})


class Families(ProgramTest):
    def outcome(self, *arguments):
        done = subprocess.run([CUTSEQ, *arguments], capture_output=True, text=True, timeout=600)
        self.assertIn(done.returncode, (0, 2, 3), (arguments, done.stderr))
        self.assertTrue(done.stderr.startswith("cutseq: ") if done.returncode else done.stdout,
                        arguments)
        return done

    def check_triangle(self, name, described):
        orders = [int(n) for n in name.split(":")[1].split(",") if n != "inf"]
        area = 2 * (1 - sum(Fraction(1, n) for n in orders))
        # A compact triangle needs a square root too.
        degree = degree_of_cosines(orders) * (2 if len(orders) == 3 else 1)
        self.assertEqual(described.returncode, 2 if area <= 0 else 3 if degree > 32 else 0)
        if described.returncode == 0:
            answer = json.loads(described.stdout)
            self.assertEqual(answer["elliptic"], orders)
            self.assertEqual(Fraction(answer["area"].replace("*pi", "").replace("pi", "1")), area)

    def test_each_domain_in_each_command(self):
        commands = COMMANDS[:int(os.environ.get("CUTSEQ_SWEEP_COMMANDS", len(COMMANDS)))]
        for name in domains():
            with self.subTest(name):
                described = self.outcome("domain", name, "--json")
                if name.startswith("triangle:"):
                    self.check_triangle(name, described)
                if described.returncode != 0:
                    self.assertRegex(described.stderr, "hyperbolic triangle|degree above|index")
                    continue
                letters = [side["letter"] for side in json.loads(described.stdout)["sides"]]
                given = {"D": name, "W": f"{letters[0]}^2 {letters[1]} {letters[-1]} {letters[1]}"}
                for command in commands:
                    self.outcome(*(given.get(word, word) for word in shlex.split(command)))


if __name__ == "__main__":
    unittest.main()
