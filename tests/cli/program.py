"""Runs the program under test, which CTest names in the variable CUTSEQ."""
import json
import os
import pathlib
import subprocess
import tempfile
import unittest

CUTSEQ = os.environ["CUTSEQ"]
ROOT = pathlib.Path(__file__).resolve().parents[2]


class ProgramTest(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = pathlib.Path(folder.name)

    def call(self, *arguments, status=0, stdin=b""):
        done = subprocess.run([CUTSEQ, *arguments], input=stdin, capture_output=True,
                              cwd=self.folder, timeout=300)
        self.assertEqual(done.returncode, status, (arguments, done.stderr))
        return done

    def text(self, *arguments, **options):
        return self.call(*arguments, **options).stdout.decode()

    def json(self, *arguments, **options):
        return json.loads(self.text(*arguments, "--json", **options))

    def refused(self, cause, *arguments, status=2, **options):
        done = self.call(*arguments, status=status, **options)
        self.assertIn(cause, done.stderr.decode())
        self.assertEqual(done.stdout, b"")
