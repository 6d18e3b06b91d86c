"""Sage survives Ctrl-C during our work."""
import pathlib
import subprocess
import sys
import unittest


class Interrupts(unittest.TestCase):
    def test_sage_runs_on_and_answers_rightly(self):
        done = subprocess.run([sys.executable, "-B",
                               pathlib.Path(__file__).parent / "interrupted.py",
                               "200"], capture_output=True, text=True, timeout=900)
        self.assertEqual((done.returncode, done.stdout), (0, "whole after 200 interrupts\n"),
                         done.stderr[-3000:])
