"""The process that imports the module survives its threads."""
import itertools
import subprocess
import sys
import threading
import unittest

import cutseq

DAEMONS = """
import cutseq, random, threading, time
def repeat(job):
    while True:
        job()
for job in (lambda: cutseq.blocks(48), lambda: cutseq.expand("sin(1) + 1/3", 500, convergents=True),
            lambda: cutseq.domain("gamma0:99"), lambda: cutseq.expand("5/14")):
    threading.Thread(target=repeat, args=(job,), daemon=True).start()
time.sleep(random.uniform(0, 0.15))
raise SystemExit(7)
"""


class Host(unittest.TestCase):
    def test_daemon_threads_may_be_inside_at_exit(self):
        for _ in range(25):
            done = subprocess.run([sys.executable, "-c", DAEMONS], capture_output=True, timeout=300)
            self.assertEqual((done.returncode, done.stderr), (7, b""))

    def test_threads_that_share_a_stream_get_each_term_once(self):
        stream, taken = cutseq.terms("pi"), []
        threads = [threading.Thread(target=taken.extend, args=[itertools.islice(stream, 5000)])
                   for _ in range(4)]
        for thread in threads:
            thread.start()
        for thread in threads:
            thread.join()
        self.assertTrue(sorted(taken) == sorted(cutseq.expand("pi", 19_999, only="ocf").ocf))
