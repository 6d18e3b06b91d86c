#!/usr/bin/env python3
"""Times the Python module beside plain Python, SymPy and Sage, and prints the seconds as JSON."""
import json
import random
import sys
import timeit
from collections.abc import Callable
from fractions import Fraction
from importlib import import_module

import cutseq


def euclid(x: Fraction) -> list[int]:
    p, q, terms = x.numerator, x.denominator, []
    while q:
        term, remainder = divmod(p, q)
        terms.append(term)
        p, q = q, remainder
    return terms


def main() -> None:
    smoke = "--smoke" in sys.argv

    def fastest(work: Callable[[], object], number: int = 1) -> float:
        return min(timeit.repeat(work, number=number, repeat=1 if smoke else 5)) / number

    generator = random.Random(1)
    bits = 1000 if smoke else 3_321_929
    # Python's own gcd would take half a minute here.
    huge = cutseq.Number("{}/{}".format(*(
        cutseq.Number(generator.getrandbits(bits) | 1 << bits - 1) for _ in "pq"))).fraction()
    small = [Fraction(generator.randrange(10**19, 10**20), generator.randrange(10**19, 10**20))
             for _ in range(1000)]
    n, sympy = 94 if smoke else 10_009, import_module("sympy")
    sage: dict[str, float] = {}
    if not smoke:
        host = import_module("sage.all")
        theirs = [host.QQ((generator.randrange(10**6), generator.randrange(1, 10**6)))
                  for _ in small]
        sage = {"small_in_sage": fastest(lambda: [list(cutseq.expand(q).ocf or ()) for q in theirs],
                                         10) / len(small),
                "sage": fastest(lambda: [list(host.continued_fraction(q)) for q in theirs],
                                10) / len(small)}
    print(json.dumps({
        **sage,
        "huge": fastest(lambda: cutseq.expand(huge, only="labelled,cutting").cutting),
        "small": fastest(lambda: [list(cutseq.terms(x)) for x in small], 10) / len(small),
        "euclid": fastest(lambda: [euclid(x) for x in small], 10) / len(small),
        "period": fastest(lambda: cutseq.expand(f"sqrt({n})", only="ocf"), 100),
        "sympy": fastest(lambda: (sympy.core.cache.clear_cache(),
                                  sympy.continued_fraction_periodic(0, 1, n)))}))


if __name__ == "__main__":
    main()
