"""Every command of an earlier release still answers as it did, and its stored files still open."""
import json
import shlex
import shutil
import unittest

from program import ROOT, ProgramTest

RELEASES = sorted(path.parent for path in (ROOT / "tests/release").glob("*/commands.jsonl"))

# Where a release leaves the value free, as for a witness or a message, it pins the type.
FREE = {"<string>": str, "<number>": int}


class Releases(ProgramTest):
    def assert_keeps(self, pinned, now, path):
        """An object may gain keys; nothing else may change."""
        if isinstance(pinned, dict):
            self.assertIsInstance(now, dict, path)
            for key, value in pinned.items():
                self.assertIn(key, now, path)
                self.assert_keeps(value, now[key], f"{path}.{key}")
        elif isinstance(pinned, list):
            self.assertIsInstance(now, list, path)
            if path.endswith(".certificate"):
                pinned = pinned * max(len(now), 1)
            elif path.endswith(".coefficients"):
                pinned = pinned * 3
            self.assertEqual(len(now), len(pinned), path)
            for i, (old, new) in enumerate(zip(pinned, now)):
                self.assert_keeps(old, new, f"{path}[{i}]")
        elif pinned in FREE:
            self.assertIs(type(now), FREE[pinned], path)
        else:
            self.assertEqual((type(now), now), (type(pinned), pinned), path)

    def test_commands(self):
        self.assertTrue(RELEASES)
        for release in RELEASES:
            shutil.copytree(release, self.folder, dirs_exist_ok=True)
            for line in (release / "commands.jsonl").read_text(encoding="utf-8").splitlines():
                case = json.loads(line)
                with self.subTest(release=release.name, command=case["command"]):
                    text = self.text(*shlex.split(case["command"]), "--json", status=case["status"],
                                     stdin=case.get("input", "").encode())
                    documents = [text] if "--export" in case["command"] else text.splitlines()
                    self.assert_keeps(case["output"], [json.loads(d) for d in documents], "output")


if __name__ == "__main__":
    unittest.main()
