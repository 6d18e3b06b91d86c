"""The limit that only the Python module has."""
import unittest

import cutseq


class Limits(unittest.TestCase):
    def test_a_list_of_fractions_is_bounded(self):
        with self.assertRaises(cutseq.LimitError) as refusal:
            cutseq.expand("[0; (10^300)^3000]", only="convergents")
        self.assertIn("the list of fractions would take more than 512 MiB", str(refusal.exception))
