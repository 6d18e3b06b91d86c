"""Interrupts our work at random moments, and checks after each that Sage and we are both whole."""
import os
import random
import signal
import subprocess
import sys

import sage.all as sage
from cysignals.alarm import AlarmInterrupt, alarm
from cysignals.signals import init_cysignals

import cutseq

# Another process sends the signal, as a terminal does.
SENDER = """
import os, signal, sys, time
for line in sys.stdin:
    time.sleep(float(line))
    os.kill(os.getppid(), signal.SIGINT)
"""
JOBS = [lambda: cutseq.expand(sage.pi, 200_000, only="labelled"), lambda: cutseq.blocks(40),
        lambda: cutseq.approximate("e", "pi", "phi", max_denominator=10**1000),
        lambda: cutseq.closed((1, 0, -10**11 - 3)), lambda: cutseq.census(10**8),
        lambda: cutseq.expand(sage.QQ((5, 14))), lambda: cutseq.expand("e", 3000, convergents=True),
        lambda: cutseq.closed(word="A B " * 99, domain="bolza")]


def churn(rounds):
    """Sage's own work in GMP, while what we abandoned may still be running."""
    return sum(sage.ZZ(7)**n % 1009 for n in range(rounds))


def main(interrupts):
    signal.signal(signal.SIGINT, signal.default_int_handler)  # A job started with & ignores it.
    init_cysignals()
    source = random.Random(200)
    sender = subprocess.Popen([sys.executable, "-c", SENDER], stdin=subprocess.PIPE, bufsize=0)
    expected = sum(pow(7, n, 1009) for n in range(3000))
    for _ in range(interrupts):
        job = source.choice(JOBS)
        try:
            os.write(sender.stdin.fileno(), b"%f\n" % source.uniform(0.002, 0.1))
            while True:
                job()
        except KeyboardInterrupt:
            pass
        assert churn(3000) == expected
        x = sage.QQ((source.getrandbits(300), source.getrandbits(300) + 1))
        assert list(cutseq.expand(x).ocf) == list(sage.continued_fraction(x))
        # Sage can still interrupt its own work. If it cannot, this never ends.
        try:
            alarm(0.005)
            sage.next_probable_prime(sage.ZZ(10)**20_000)
        except AlarmInterrupt:
            pass
    sender.stdin.close()
    print("whole after", interrupts, "interrupts")


if __name__ == "__main__":
    main(int(sys.argv[1]))
