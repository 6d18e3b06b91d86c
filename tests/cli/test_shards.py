"""census, --shard and merge."""
import json
import os
import shlex
import subprocess
import unittest

from program import CUTSEQ, ROOT, ProgramTest

CENSUS = ["census", "--max-discriminant", "10000"]


class Census(ProgramTest):
    def test_by_corners(self):
        answer = self.json(*CENSUS)
        self.assertEqual(answer["by_corners"], {"1": 130, "2": 550, "4": 143})
        self.assertEqual(answer["first"]["1"], {"form": "(1, 2, -2)", "discriminant": "12"})

    def test_one_discriminant(self):
        answer = self.json("census", "--discriminant", "12")
        self.assertEqual((answer["by_corners"], len(answer["geodesics"])), ({"1": 2}, 2))
        self.refused("mod 4", "census", "--discriminant", "7")


class Shards(ProgramTest):
    def shards(self, command, count):
        return [self.text(*command, "--shard", f"{i}/{count}") for i in range(1, count + 1)]

    def test_gnu_parallel_gives_the_unsharded_answer(self):
        for command in (CENSUS, ["blocks", "--max-length", "19", "--periodic"],
                        ["blocks", "--max-length", "21", "--list"],
                        ["blocks", "--max-length", "11", "--domain", "hecke:4", "--list"],
                        ["blocks", "--max-length", "3"]):
            job = shlex.join([CUTSEQ, *command]) + " --shard {}/5 -o shard-{}.json"
            subprocess.run(["parallel", job, ":::", *"12345"], cwd=self.folder, check=True,
                           env={**os.environ, "HOME": str(self.folder)}, capture_output=True)
            files = [f"shard-{i}.json" for i in (3, 1, 5, 4, 2)]
            self.assertEqual(self.text("merge", *files), self.text(*command))
            self.assertEqual(self.text("merge", *files, "--json"), self.text(*command, "--json"))

    def test_shards_are_deterministic(self):
        self.assertEqual(self.shards([*CENSUS, "--threads", "1"], 3),
                         self.shards([*CENSUS, "--threads", "4"], 3))

    def test_merge_refuses(self):
        one, two, three = self.shards(CENSUS, 3)
        other_bound = self.shards(["census", "--max-discriminant", "9999"], 3)[2]
        other_command = self.shards(["blocks", "--max-length", "4"], 3)[1]
        edited = three.replace('"geodesics":', '"geodesics":1')
        for cause, text in [("missing: 2", one + three), ("repeated", one + two + two + three),
                            ("mismatched", one + two + other_bound),
                            ("mismatched", one + self.shards(CENSUS, 2)[1]),
                            ("mismatched", one + other_command),
                            ("checksum", one + two + edited),
                            ("not a whole shard", one + two + three[:-20]),
                            ("version 1", one.replace('"version":1', '"version":2')),
                            ("not a shard", "{}"), ("not a shard", "[" * 99 + "]" * 99),
                            ("no shard", "")]:
            self.refused(cause, "merge", "-", stdin=text.encode())
        for shard in ("0/3", "4/3", "3", "1/x", "1/0", "/"):
            self.refused("I/N", *CENSUS, "--shard", shard)

    def test_a_reformatted_shard_is_the_same_shard(self):
        [shard] = self.shards(CENSUS, 1)
        tidied = json.dumps(json.loads(shard), indent=2, sort_keys=True).encode()
        self.assertEqual(self.text("merge", "-", stdin=tidied), self.text(*CENSUS))

    def test_stored_files_of_version_1_merge_with_new_ones(self):
        for name, command in [("census", CENSUS),
                              ("blocks", ["blocks", "--max-length", "19", "--periodic"])]:
            stored = (ROOT / f"tests/release/4ecc7c0/shards/{name}-1.json").read_text()
            text = stored + self.text(*command, "--shard", "2/2")
            self.assertEqual(self.text("merge", "-", stdin=text.encode()), self.text(*command))


if __name__ == "__main__":
    unittest.main()
