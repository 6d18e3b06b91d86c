"""The program and the module give the same keys and the same refusals, on drawn requests."""
import collections
import json
import os
import pathlib
import random
import re
import subprocess
import tempfile
import unittest
from fractions import Fraction

import cutseq

ROOT = pathlib.Path(__file__).resolve().parents[2]
CUTSEQ = os.environ.get("CUTSEQ", ROOT / "build/release/cutseq")
SEED = re.findall(r"seed=(\d+)", os.environ.get("RC_PARAMS", "")) or [random.getrandbits(32)]
DOMAINS = {None: "LRJ", "modular": "LRJ", "hecke:4": "LRJ", "gamma0:2": ["a1", "A1", "J1"],
           "torus": "ABab", "bolza": "ABDEabde", "modular-shifted": "LRJUV", "sphere": "L"}
POSITIONAL = {"expand": ["theta"], "convert": ["expansion"], "geodesic": ["head", "foot"],
              "admissible": ["word"], "followers": ["j", "k"], "domain": ["source"],
              "plot": ["theta", "foot"], "automaton": ["name"]}


class Drawn(random.Random):
    """Each public method gives the arguments of a function, with a fault in them now and then."""

    def _maybe(self, **options):
        return {name: value for name, value in options.items() if self.random() < 0.3}

    def _domain(self):
        return self.choice([None] * 5 + list(DOMAINS))

    def _number(self):
        p, q = self.randint(-40, 40), self.choice([1, 2, 2, 14, self.randint(1, 99)])
        return self.choice([Fraction(p, q), f"{p}/{q}", f"({p}+sqrt({self.randint(2, 99)}))/{q}",
                            f"{p}/{q}", f"pi*{p}/{q}", f"{abs(p)}.{q}9...", f"[{p}/{q} +/- 1/99]",
                            self.choice(["1/0", "10^10^10", "inf", "a/3", "5/14"])])

    def _word(self, domain):
        return " ".join(self.choices(DOMAINS[domain], k=self.randint(1, 6)))

    def _source(self, domain):
        a, b, c = (self.randint(-6, 6) for _ in range(3))
        return self.choice([{"form": (a or 1, b, c)}, {"matrix": (1 + a * b, a, b, 1)},
                            {"word": self._word(domain)}, {"word": "R^3 J R^4 J"},
                            {"form": (1, 0, -self.randint(1, 20))}])

    def expand(self):
        keys = ["ocf", "cutting", "period", "shift", "corners", "hermite", "complete", "code", "x"]
        return {"theta": self._number(), **self._maybe(
            terms=self.randint(0, 9), symbols=self.randint(0, 30), convergents=True, hermite=True,
            critical=True, reduction=True, code=self.choice(["minus", "nearest", "-1/3,2/3"]),
            resolver="paper", only=",".join(self.sample(keys, 2)))}

    def convert(self):
        kinds = ["theta", "ocf", "labelled", "acf", "farey", "mgcf", "cutting"]
        source, expansion = self.choice([("theta", self._number()), ("ocf", "[3; 7, (1, 2)]"),
                                         ("cutting", "J " + self._word(None)),
                                         ("farey", "D R D ...")])
        return {"expansion": expansion, "source": source, "to": self.choice(kinds)}

    def approximate(self):
        return {"numbers": [self._number() for _ in range(self.choice([1, 1, 1, 2, 3]))],
                "max_denominator": self.choice([0, 9, 99, 999, None]),
                **self._maybe(max_numerator=self.randint(1, 99), simplest=True, only="best")}

    def geodesic(self):
        domain = self._domain()
        head, foot = self.choice([(self._number(), self._number())] * 4
                                 + [("inf", "1/2"), (2, "7/2"), ("inf", self._number())])
        return {"head": head, "foot": foot, "domain": domain,
                **self._maybe(symbols=self.randint(0, 30), mgcf=True, classes=True)}

    def closed(self):
        domain = self._domain()
        return {**self._source(domain), "domain": domain, **self._maybe(
            brief=True, **({} if self.random() < 0.6 else dict(
                invariants=True, classes=True, equivalent_to=(-1, 0, self.randint(2, 20)))))}

    def admissible(self):
        domain = self._domain()
        word = self._word(domain) + self.choice(["", "", " | " + self._word(domain), " (J L)"])
        return {"word": word, "domain": domain, **self._maybe(vertical=True)}

    def followers(self):
        return {"j": self.randint(0, 2), "k": self.choice([0, 1, 2, 6000])}

    def blocks(self):
        return {"max_length": self.choice([1, 3, 4, 99]), "domain": self._domain(), **self._maybe(
            list=True, periodic=True, area=True, only=self.choice(["admissible", "zeta"]))}

    def census(self):
        return {self.choice(["max_discriminant", "discriminant"]): self.randint(5, 400)}

    def domain(self):
        return {"source": self.choice([*filter(None, DOMAINS), "hecke:3", "triangle:2,3,7"]),
                **self._maybe(compare=True)}

    def plot(self):
        domain = self.choice([None, None, "hecke:4", "torus"])
        return {**self.choice([{"theta": self._number()}, self._source(domain)]), "domain": domain,
                "symbols": 4, **self._maybe(folded=True, model="disc", window=(0, 1))}

    def verify(self):
        return {"ids": [self.choice(["theorem-3.3", "4.2", "9.9"])], **self._maybe(wrong=True)}

    def automaton(self):
        return {"name": self.choice(["raney", "raney", "mgcf-to-acf", "acf-to-farey", "x"]),
                **self._maybe(matrix=(2, 0, 0, self.randint(0, 3)))}


def typed(command, arguments):
    words = [*arguments.get("numbers", []), *arguments.get("ids", [])]
    for name, value in arguments.items():
        text = ",".join(map(str, value)) if isinstance(value, tuple) else value
        flag = "--from" if name == "source" else "--" + name.replace("_", "-")
        if name in POSITIONAL.get(command, []):
            words.append(text)
        elif value is not None and name not in ("numbers", "ids"):
            words += [flag] if value is True else [flag, text]
    return [command, *map(str, words), *["--tikz"] * (command == "plot")]


def members(x):
    if isinstance(x, dict):
        return {str(key): value for key, value in x.items()}
    if isinstance(x, cutseq.Side):
        return dict(zip(["letter", "inverse", "from", "to", "matrix"], x))
    if isinstance(x, cutseq.Interval):
        return {"lower": "-inf" if x.lower is None else x.lower,
                "upper": "inf" if x.upper is None else x.upper}
    if isinstance(x, cutseq.Form):
        return {"form": x, "discriminant": x.b**2 - 4 * x.a * x.c}
    if isinstance(x, cutseq.Followers):
        return {"future": x.future, "pasts": [{"past": past, **members(decision)}
                                              for past, decision in zip(x.pasts, x.decisions)]}
    if isinstance(x, tuple):
        return x._asdict()
    return {**vars(x), **({"classes": x.classes} if isinstance(x, cutseq.Geodesic) else {})}


# Python may read these although the program lists them only on request, or has them as false.
UNLISTED = {"theta", "shift", "preperiod", "period", "json", "_native", "along_edges"}


class Agreement(unittest.TestCase):
    def assert_same(self, printed, value, path):
        if isinstance(printed, dict):
            ours = members(value)
            for key, item in printed.items():
                self.assert_same(item, ours.pop(key), f"{path}.{key}")
            self.assertEqual({key for key, item in ours.items()
                              if item not in (None, [])} - UNLISTED,
                             set(), path)
        elif isinstance(printed, list):
            self.assertEqual(len(printed), len(value), path)
            for i, pair in enumerate(zip(printed, value)):
                self.assert_same(*pair, f"{path}[{i}]")
        elif not isinstance(printed, str):
            self.assertEqual((type(printed), printed), (type(value), value), path)
        elif path.endswith(".length"):
            self.assertEqual(printed, str(value.decimal(20)), path)
        else:
            self.assertEqual(printed.removeprefix("a = "), str(value), path)

    def agree(self, command, arguments):
        """Returns the program's status."""
        done = subprocess.run([CUTSEQ, *typed(command, arguments), "--json"], capture_output=True,
                              text=True, timeout=300)
        keywords = dict(arguments)
        try:
            value = getattr(cutseq, command)(*keywords.pop("numbers", keywords.pop("ids", [])),
                                             **keywords)
        except (cutseq.InputError, cutseq.LimitError) as error:
            limit = isinstance(error, cutseq.LimitError)
            self.assertEqual((done.returncode, done.stderr, done.stdout),
                             (3 if limit else 2, f"cutseq: {'limit: ' * limit}{error}\n", ""))
            return done.returncode
        printed = json.loads(done.stdout)
        # These three functions return the one key that matters.
        key = {"convert": "result", "verify": "statements", "automaton": "dot"}.get(command)
        self.assert_same(printed[key] if key else printed, value, command)
        return 0

    def test_drawn_requests(self):
        drawn, seen = Drawn(int(SEED[0])), collections.defaultdict(set)
        commands = [name for name in vars(Drawn) if not name.startswith("_")]
        for command in commands:
            for _ in range(150 if command in ("expand", "geodesic", "closed", "admissible")
                           else 40):
                arguments = getattr(drawn, command)()
                with self.subTest(seed=SEED[0], command=typed(command, arguments)):
                    status = self.agree(command, arguments)
                    seen[command].add((status > 0,
                                       arguments.get("domain") not in (None, "modular")))
        for command in commands:
            self.assertLessEqual({(False, False), (True, False)}, seen[command], command)
        for command in ("geodesic", "closed", "admissible", "blocks"):
            self.assertIn((False, True), seen[command], command)
        listed = re.findall(r"^\.SS (\w+)",
                            subprocess.check_output([CUTSEQ, "--manual"], text=True), re.M)
        self.assertEqual(sorted(listed), sorted([*commands, "merge"]))

    def test_shards_pass_from_either_to_the_other(self):
        for command, arguments in [("census", {"max_discriminant": 3000}),
                                   ("blocks", {"max_length": 9, "list": True, "periodic": True}),
                                   ("blocks", {"max_length": 4, "list": True, "domain": "torus"})]:
            with tempfile.TemporaryDirectory() as folder:
                ours, theirs = (pathlib.Path(folder, name) for name in "12")
                first = getattr(cutseq, command)(**arguments, shard="1/2")
                ours.write_text(first.shard)
                subprocess.run([CUTSEQ, *typed(command, arguments), "--shard", "2/2", "-o", theirs],
                               check=True)
                printed = json.loads(subprocess.check_output([CUTSEQ, "merge", ours, theirs,
                                                              "--json"]))
                self.assert_same(printed, cutseq.merge(first, theirs), command)
                self.assert_same(printed, getattr(cutseq, command)(**arguments), command)
                self.assertRaisesRegex(cutseq.InputError, "missing", cutseq.merge, first)

    def test_where_the_two_once_differed(self):
        x = cutseq.geodesic(2, "7/2", domain="hecke:4")
        self.assertNotIn(None, [x.head, x.foot, x.sequence])
        self.agree("geodesic", {"head": 2, "foot": "7/2", "domain": "hecke:4"})
        self.assertFalse(cutseq.expand("sqrt(13)", convergents=True).complete)
        self.assertEqual(cutseq.expand("sqrt(13)", 2, only="period").period, 5)
        self.assertRaises(cutseq.InputError, cutseq.expand, "pi", only="period")
        self.assertIn("not itself", cutseq.closed(word="R^3 J R^4 J").note)
