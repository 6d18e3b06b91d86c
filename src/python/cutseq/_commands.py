# mypy: no-implicit-reexport
"""One function for each command of the program."""
import os
import pathlib
import warnings
from collections.abc import Iterable, Iterator
from fractions import Fraction
from typing import Any, Literal, overload

from . import _core
from ._errors import InputError
from ._numbers import Number
from ._operands import is_ratio, listed, unmasked
from ._requests import USUAL_LIMITS, Several, answer, domain_text, result
from ._results import (Approximations, Blocks, Census, ClosedGeodesic, Decision, Domain, Expansion,
                       Followers, Geodesic, Picture, Verification, held)
from ._sequences import ContinuedFraction, Word
from ._values import Label, Limits, count

DomainLike = Domain | str | os.PathLike[str] | None
# A fraction with fewer bits is expanded in less time than a thread takes to start.
SMALL_BITS = 4096


def expand(theta: Any, terms: int | None = None, symbols: int | None = None, *,
           only: str | Iterable[str] | None = None, code: str | tuple[Any, Any] | None = None,
           convergents: bool = False, hermite: bool = False, critical: bool = False,
           reduction: bool = False, resolver: str = "fast",
           limits: Limits = USUAL_LIMITS) -> Expansion:
    """All expansions of a real number, or those that `only` names.

    A rational is expanded whole, a quadratic irrational with its period, and any other number to
    20 `terms`. `symbols` sets the letters of each word.

    >>> x = expand(Fraction(5, 14))
    >>> print(x.labelled, x.cutting)
    [0; 2, 1c, 4] J L^2 C1 L^4 J
    >>> expand("sqrt(13)").period
    5
    >>> expand("pi", 9, code="minus").code
    Code('minus[4; (2)^6, 17, 294, 3, ...]')
    """
    if (terms is None and symbols is None and only is None and code is None and resolver == "fast"
            and not (convergents or hermite or critical or reduction) and limits is USUAL_LIMITS
            and is_ratio(theta)):
        p, q = theta.as_integer_ratio()
        p, q = int(p), int(q)
        if q.bit_length() < SMALL_BITS and p.bit_length() < SMALL_BITS:
            # Nothing can refuse it, so it is asked only when more than its terms are read.
            small = object.__new__(Expansion)
            held(small).update(ocf=_core.small_ocf(p, q), _ratio=(p, q))
            return small
    return result(Expansion, "expand", theta=theta, terms=terms, symbols=symbols, code=code,
                  only=only if only is None or isinstance(only, str) else list(only) or "theta",
                  convergents=convergents, hermite=hermite, critical=critical, reduction=reduction,
                  resolver=resolver, limits=limits)


def convert(expansion: Any, to: str = "theta",
            source: str | None = None) -> Number | ContinuedFraction | Word | None:
    """From one expansion to another. A word given as a string needs its alphabet as `source`.

    >>> convert("J (L^2 J R J)", source="cutting")
    Number('(-1+sqrt(3))/2')
    >>> convert("[0; 2, 1, 4]", "mgcf")
    Word('J R^2 C R^4 J')
    """
    # Any number is its own ordinary fraction, and a Word knows its alphabet.
    if source in (None, "ocf", "labelled"):
        source = "theta"
    elif source != "theta":
        expansion = listed(expansion)
    given: dict[str, Any] = {"word": expansion, "from": source, "to": to}
    found: Number | ContinuedFraction | Word | None = answer("convert", **given).get("result", None)
    return found


@overload
def terms(theta: Any, *, labelled: Literal[False] = ..., limits: Limits = ...) -> Iterator[int]: ...


@overload
def terms(theta: Any, *, labelled: Literal[True],
          limits: Limits = ...) -> Iterator[tuple[int, Label]]: ...


def terms(theta: Any, *, labelled: bool = False, limits: Limits = USUAL_LIMITS) -> Iterator[Any]:
    """a0 and the later terms, without end for an irrational; or pairs of a term and its Label.

    If the next term cannot be decided, the iterator raises UndecidedError.

    >>> from itertools import islice
    >>> list(islice(terms("pi"), 5)), list(terms(Fraction(5, 14)))
    ([3, 7, 15, 1, 292], [0, 2, 1, 4])
    """
    if type(theta) is Fraction and not labelled:
        p, q = theta.as_integer_ratio()
        if q.bit_length() < SMALL_BITS:
            return iter(_core.few_terms(p, q))
    return _core.Stream(Number(theta)._operand(), limits._native(), bool(labelled))


def resolve(terms: Iterable[int], resolver: str = "fast",
            limits: Limits = USUAL_LIMITS) -> memoryview:
    """A Label for each term after a0 of a finite fraction, from a buffer or any iterable.

    >>> [Label(n).name for n in resolve([2, 1, 4])]
    ['NONE', 'CORNER', 'NONE']
    """
    if resolver not in ("fast", "paper"):
        raise InputError(f"resolver is one of fast, paper, not {resolver!r}")
    return _core.resolve(terms.terms if isinstance(terms, ContinuedFraction) else unmasked(terms),
                         resolver == "paper", limits._native())


def approximate(*numbers: Any, max_denominator: Any = None, max_numerator: Any = None,
                simplest: bool = False, only: str | None = None,
                limits: Limits = USUAL_LIMITS) -> Approximations:
    """The Hermite approximations to one, two or three numbers; for one, also the closest fraction.

    >>> approximate("pi", max_denominator=100).best
    Fraction(311, 99)
    >>> approximate("log2(3)", "log2(5)", max_denominator=100).hermite[-1]
    Approximation(q=53, p=(84, 123))
    """
    if len(numbers) == 1 and isinstance(numbers[0], (list, tuple)):
        numbers = tuple(numbers[0])
    found = result(Approximations, "approximate", x=Several(numbers), only=only, simplest=simplest,
                   max_denominator=max_denominator, max_numerator=max_numerator, limits=limits)
    if only == "best":
        held(found)["hermite"] = []
    return found


def geodesic(head: Any, foot: Any, symbols: int | None = None, *, domain: DomainLike = None,
             mgcf: bool = False, classes: bool = False, limits: Limits = USUAL_LIMITS) -> Geodesic:
    """The two-sided cutting sequence of the geodesic between two ends, either of which may be inf.

    >>> print(geodesic("-5/2", "5/2").sequence)
    J L^2 J R^2 | R^2 J L^2 J
    >>> geodesic(math.inf, "a/6", domain="hecke:4").forward
    Word('J L^3 J')
    """
    return result(Geodesic, "geodesic", **locals())


def closed(form: Any = None, *, matrix: Any = None, word: Word | str | None = None,
           domain: DomainLike = None, invariants: bool = False, equivalent_to: Any = None,
           classes: bool = False, brief: bool = False,
           limits: Limits = USUAL_LIMITS) -> ClosedGeodesic:
    """One period of the closed geodesic of a form, or of the axis of a matrix or a word.

    >>> closed((1, 0, -3)).cutting
    Word('R C2 R')
    >>> closed(matrix=[[2, 1], [1, 1]], invariants=True).markov
    Number('sqrt(5)')
    """
    return result(ClosedGeodesic, "closed", **locals())


def admissible(word: Word | str, *, domain: DomainLike = None, vertical: bool = False,
               limits: Limits = USUAL_LIMITS) -> Decision:
    """Whether some geodesic spells the word, with a witness or a certificate.

    >>> bool(admissible("JLLJ")), admissible("R JLLJLLJ").block
    (True, Word('J L^2 J L^2 J'))
    """
    return result(Decision, "admissible", **locals())


def followers(j: int, k: int) -> Followers:
    """Two pasts, and a future that can follow only one (Theorem 7.3).

    >>> sorted(map(bool, followers(0, 1).decisions))
    [False, True]
    """
    found = answer("followers", j=count(j, "j"), k=count(k, "k"))
    decisions = found.get("pasts", None)
    pasts = [held(one).pop("past") for one in decisions]
    return Followers(found.get("future", None), pasts, decisions)


def blocks(max_length: int, *, list: bool = False, periodic: bool = False,
           only: str | None = None, domain: DomainLike = None, threads: int = 0,
           area: bool = False, shard: str | None = None) -> Blocks:
    """Counts of words by length. `list` adds the minimal forbidden blocks themselves.

    With `only` set to "admissible" or "minimal_forbidden", that count reaches much further.

    >>> blocks(6).admissible
    [3, 6, 12, 20, 36, 62]
    >>> blocks(40, only="admissible").admissible[-1]
    1023320082
    """
    return result(Blocks, "blocks", **locals())


def census(max_discriminant: int | None = None, *, discriminant: int | None = None,
           threads: int = 0, shard: str | None = None) -> Census:
    """Closed geodesics by the corners that they meet: up to a bound, or all of one discriminant.

    >>> census(10_000).by_corners
    {1: 130, 2: 550, 4: 143}
    """
    return result(Census, "census", **locals())


def merge(*shards: Blocks | Census | str | os.PathLike[str]) -> Blocks | Census:
    """Joins shards, given as results or as the paths of their files.

    >>> merge(*(census(10_000, shard=f"{i}/3") for i in (1, 2, 3))).by_corners
    {1: 130, 2: 550, 4: 143}
    """
    texts = [one.shard or "" if isinstance(one, (Blocks, Census))
             else _core.decode(pathlib.Path(one).read_bytes()) for one in shards]
    names = [f"shard {i}" if isinstance(one, (Blocks, Census)) else os.fspath(one)
             for i, one in enumerate(shards, 1)]
    found = answer("merge", file=Several(texts), names=Several(names))
    if "by_corners" in found.keys(False):
        return Census._holding(_answer=found)
    return Blocks._holding(_answer=found)


def domain(source: str | os.PathLike[str], *, compare: bool = False) -> Domain:
    """A built-in domain by name; or one from a path, or from the text of a domain file.

    >>> x = domain("gamma0:11")
    >>> x.genus, x.cusps, x.area
    (1, 2, Number('4*pi'))
    """
    return Domain._of(*domain_text(source), bool(compare))


def plot(theta: Any = None, foot: Any = None, *, form: Any = None, matrix: Any = None,
         word: Word | str | None = None, domain: DomainLike = None, window: Any = None,
         symbols: int | None = None, folded: bool = False, model: str = "half-plane",
         caption: bool = True, limits: Limits = USUAL_LIMITS) -> Picture:
    """The geodesic from infinity to theta, or between two ends; a closed one; a word; or a polygon.

    `window` is (left, right) or (left, right, top), and may hold floats.

    >>> plot("5/14", window=(0.2, 0.5)).svg[:4]
    '<svg'
    """
    given: dict[str, Any] = {**locals(), "no_caption": not caption}
    if all(given.get(key) is None for key in ("theta", "foot", "form", "matrix", "word", "domain")):
        given["domain"] = "modular"
    del given["caption"]
    found = answer("plot", **given)
    return Picture(*(found.get(key, None) for key in ("svg", "tikz", "undecided")))


def verify(*ids: str, wrong: bool = False, variant: int | None = None) -> list[Verification]:
    """Runs these statements, or the paper's 22, on all small cases. That is no proof.

    >>> all(verify("theorem-4.2")), all(verify("theorem-4.2", wrong=True))
    (True, False)
    """
    found = answer("verify", id=Several(ids), wrong=wrong, variant=variant)
    return [*found.get("statements", None)]


def automaton(name: str, matrix: Any = None) -> str:
    """A transducer as Graphviz: acf-to-farey, farey-to-acf, mgcf-to-cutting, cutting-to-mgcf,
    mgcf-to-acf, cutting-to-acf, or raney, which takes a matrix.

    >>> automaton("mgcf-to-cutting").split()[0]
    'digraph'
    """
    return str(answer("automaton", name=name, matrix=matrix).get("dot", None))


def read(path: str | os.PathLike[str], layout: str = "detect", *, base: int = 10) -> list[Number]:
    """The numbers in a file of digits, terms or lines. `layout` is as for the option --as.

    It warns if a title is skipped, or if there is another remark on how the file was read.
    """
    texts, remark = _core.file_numbers(pathlib.Path(path).read_bytes(), layout, count(base, "base"))
    if remark:
        warnings.warn(f"read {os.fspath(path)} as {remark}", stacklevel=2)
    return [Number(text) for text in texts]
