# mypy: no-implicit-reexport
"""One function for each command of the program."""
import collections
import os
import pathlib
import warnings
from collections.abc import Iterable, Iterator
from fractions import Fraction
from typing import Any, Literal, overload

from . import _core
from ._errors import InputError
from ._operands import checked, domain_source, end, form_text, listed, operand, unmasked
from ._results import (Approximations, Blocks, Census, ClosedGeodesic, Decision, Domain, Expansion,
                       Followers, Geodesic, Picture, Verification)
from ._sequences import ContinuedFraction, Word
from ._values import Label, Limits, Number, count, text_of

DomainLike = Domain | str | os.PathLike[str] | None

USUAL_KEYS = {"ocf", "labelled", "acf", "farey", "mgcf", "cutting", "corners"}
EXTRA_KEYS = {"theta", "shift", "complete", "preperiod", "period", "code", "convergents", "hermite",
              "critical", "reduction"}


def _maybe_count(n: int | None, name: str) -> int | None:
    return None if n is None else count(n, name)


def _wanted(**flags: object) -> set[str]:
    return {name for name, value in flags.items() if value}


def _choice(value: str, name: str, *choices: str) -> str:
    if value not in choices:
        raise InputError(f"{name} is one of {', '.join(choices)}, not {value!r}")
    return value


def _one_of(**sources: Any) -> tuple[str, str]:
    given = [(kind, form_text(value) if kind == "form" else listed(value))
             for kind, value in sources.items() if value is not None]
    if len(given) != 1:
        raise InputError(f"give exactly one of {', '.join(sources)}")
    return given[0]


def _native(source: DomainLike, **modular_only: object) -> _core.Domain | None:
    if source is not None and not isinstance(source, Domain):
        source = domain_source(source)
    if source is None or source == "modular":
        return None
    for name in _wanted(**modular_only):
        raise InputError(f"{name} is defined for the modular domain only")
    return (source if isinstance(source, Domain) else domain(source))._native


def expand(theta: Any, terms: int | None = None, symbols: int | None = None, *,
           only: str | Iterable[str] | None = None, code: str | tuple[Any, Any] | None = None,
           convergents: bool = False, hermite: bool = False, critical: bool = False,
           reduction: bool = False, resolver: str = "fast", limits: Limits = Limits()) -> Expansion:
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
    names = only.split(",") if isinstance(only, str) else only
    keys = USUAL_KEYS if names is None else {
        _choice(key.strip(), "a key", *sorted(USUAL_KEYS | EXTRA_KEYS)) for key in names}
    keys = keys | _wanted(convergents=convergents, hermite=hermite, critical=critical,
                          reduction=reduction)
    return Expansion(**_core.expand(
        operand(theta), _maybe_count(terms, "terms"), _maybe_count(symbols, "symbols"), keys,
        None if code is None else listed(code),
        _choice(resolver, "resolver", "fast", "paper") == "paper", limits._native()))


def convert(expansion: Any, to: str = "theta",
            source: str | None = None) -> Number | ContinuedFraction | Word | None:
    """From one expansion to another. A word given as a string needs its alphabet as `source`.

    >>> convert("J (L^2 J R J)", source="cutting")
    Number('(-1+sqrt(3))/2')
    >>> convert("[0; 2, 1, 4]", "mgcf")
    Word('J R^2 C R^4 J')
    """
    kinds = ("theta", "ocf", "labelled", "acf", "farey", "mgcf", "cutting")
    if source is not None and _choice(source, "source", *kinds) in kinds[3:]:
        expansion = Word(str(expansion), source)
    if _choice(to, "to", *kinds) == "theta":
        return Number(expansion)
    result: ContinuedFraction | Word | None = getattr(expand(expansion, only=to), to)
    return result


@overload
def terms(theta: Any, *, labelled: Literal[False] = ..., limits: Limits = ...) -> Iterator[int]: ...


@overload
def terms(theta: Any, *, labelled: Literal[True],
          limits: Limits = ...) -> Iterator[tuple[int, Label]]: ...


def terms(theta: Any, *, labelled: bool = False, limits: Limits = Limits()) -> Iterator[Any]:
    """a0 and the later terms, without end for an irrational; or pairs of a term and its Label.

    If the next term cannot be decided, the iterator raises UndecidedError.

    >>> from itertools import islice
    >>> list(islice(terms("pi"), 5)), list(terms(Fraction(5, 14)))
    ([3, 7, 15, 1, 292], [0, 2, 1, 4])
    """
    if type(theta) is Fraction and not labelled:
        p, q = theta.as_integer_ratio()
        if q.bit_length() < 4096:
            return iter(_core.few_terms(p, q))
    return _core.Stream(Number(theta)._operand(), limits._native(), bool(labelled))


def resolve(terms: Iterable[int], resolver: str = "fast", limits: Limits = Limits()) -> memoryview:
    """A Label for each term after a0 of a finite fraction, from a buffer or any iterable.

    >>> [Label(n).name for n in resolve([2, 1, 4])]
    ['NONE', 'CORNER', 'NONE']
    """
    if isinstance(terms, ContinuedFraction):
        terms = terms.terms
    return _core.resolve(unmasked(terms),
                         _choice(resolver, "resolver", "fast", "paper") == "paper",
                         limits._native())


def approximate(*numbers: Any, max_denominator: Any, only: Literal["best"] | None = None,
                limits: Limits = Limits()) -> Approximations:
    """The Hermite approximations to one, two or three numbers; for one, also the closest fraction.

    >>> approximate("pi", max_denominator=100).best
    Fraction(311, 99)
    >>> approximate("log2(3)", "log2(5)", max_denominator=100).hermite[-1]
    Approximation(q=53, p=(84, 123))
    """
    only_best = only is not None and _choice(only, "only", "best", "hermite") == "best"
    bound = Number(max_denominator).fraction()
    if bound is None or bound.denominator != 1:
        raise InputError("max_denominator must be a whole number")
    if len(numbers) == 1 and isinstance(numbers[0], (list, tuple)):
        numbers = tuple(numbers[0])
    return Approximations(**_core.approximate([operand(x) for x in numbers], bound.numerator,
                                              only_best, limits._native()))


def geodesic(head: Any, foot: Any, symbols: int | None = None, *, domain: DomainLike = None,
             mgcf: bool = False, classes: bool = False, limits: Limits = Limits()) -> Geodesic:
    """The two-sided cutting sequence of the geodesic between two ends, either of which may be inf.

    >>> print(geodesic("-5/2", "5/2").sequence)
    J L^2 J R^2 | R^2 J L^2 J
    >>> geodesic(math.inf, "a/6", domain="hecke:4").forward
    Word('J L^3 J')
    """
    return Geodesic(**_core.geodesic(end(head), end(foot), _maybe_count(symbols, "symbols"),
                                     _native(domain, mgcf=mgcf, classes=classes), bool(mgcf),
                                     bool(classes), limits._native()))


def closed(form: Any = None, *, matrix: Any = None, word: Word | str | None = None,
           domain: DomainLike = None, invariants: bool = False, equivalent_to: Any = None,
           classes: bool = False, brief: bool = False, limits: Limits = Limits()) -> ClosedGeodesic:
    """One period of the closed geodesic of a form, or of the axis of a matrix or a word.

    >>> closed((1, 0, -3)).cutting
    Word('R C2 R')
    >>> closed(matrix=[[2, 1], [1, 1]], invariants=True).markov
    Number('sqrt(5)')
    """
    kind, text = _one_of(form=form, matrix=matrix, word=word)
    other = None if equivalent_to is None else form_text(equivalent_to)
    native = _native(domain, invariants=invariants, equivalent_to=other, classes=classes)
    if native is not None:
        return ClosedGeodesic(**_core.closed_on_domain(native, kind, text, limits._native()))
    keys = _wanted(invariants=invariants, classes=classes, brief=brief)
    return ClosedGeodesic(**_core.closed(kind, text, keys, other, limits._native()))


def admissible(word: Word | str, *, domain: DomainLike = None, vertical: bool = False,
               limits: Limits = Limits()) -> Decision:
    """Whether some geodesic spells the word, with a witness or a certificate.

    >>> bool(admissible("JLLJ")), admissible("R JLLJLLJ").block
    (True, Word('J L^2 J L^2 J'))
    """
    return Decision(**_core.admissible(listed(word), _native(domain, vertical=vertical),
                                       bool(vertical), limits._native()))


def followers(j: int, k: int) -> Followers:
    """Two pasts, and a future that can follow only one (Theorem 7.3).

    >>> sorted(map(bool, followers(0, 1).decisions))
    [False, True]
    """
    return Followers(**_core.followers(count(j, "j"), count(k, "k")))


def blocks(max_length: int, *, list: bool = False, periodic: bool = False,
           only: str | None = None, domain: DomainLike = None, threads: int = 0) -> Blocks:
    """Counts of words by length. `list` adds the minimal forbidden blocks themselves.

    With `only` set to "admissible" or "minimal_forbidden", that count reaches much further.

    >>> blocks(6).admissible
    [3, 6, 12, 20, 36, 62]
    >>> blocks(40, only="admissible").admissible[-1]
    1023320082
    """
    keys = _wanted(blocks=list, periodic=periodic)
    if only is not None:
        keys = {"only_" + _choice(only, "only", "admissible", "minimal_forbidden")}
    return Blocks(**_core.blocks(count(max_length, "max_length"), keys, _native(domain),
                                 count(threads, "threads")))


def census(max_discriminant: int | None = None, *, discriminant: int | None = None,
           threads: int = 0) -> Census:
    """Closed geodesics by the corners that they meet: up to a bound, or all of one discriminant.

    >>> census(10_000).by_corners
    {1: 130, 2: 550, 4: 143}
    """
    if discriminant is None and max_discriminant is not None:
        return Census(**_core.census(count(max_discriminant, "max_discriminant"),
                                     count(threads, "threads")))
    if discriminant is None or max_discriminant is not None:
        raise InputError("give exactly one of max_discriminant, discriminant")
    found = [closed(form, brief=True) for form in _core.forms(count(discriminant, "discriminant"))]
    return Census(dict(collections.Counter(one.corners or 0 for one in found)), geodesics=found)


def domain(source: str | os.PathLike[str]) -> Domain:
    """A built-in domain by name; or one from a path, or from the text of a domain file.

    >>> x = domain("gamma0:11")
    >>> x.genus, x.cusps, x.area
    (1, 2, Number('4*pi'))
    """
    source = domain_source(source)
    if not isinstance(source, str) or source.endswith(".json"):
        return Domain._of(pathlib.Path(source).read_bytes(), True)
    return Domain._of(checked(source), any(sign in source for sign in "{[\\"))


def plot(theta: Any = None, foot: Any = None, *, form: Any = None, matrix: Any = None,
         word: Word | str | None = None, domain: DomainLike = None, window: Any = None,
         symbols: int | None = None, folded: bool = False, model: str = "half-plane",
         caption: bool = True, limits: Limits = Limits()) -> Picture:
    """The geodesic from infinity to theta, or between two ends; a closed one; a word; or a polygon.

    `window` is (left, right) or (left, right, top), and may hold floats.

    >>> plot("5/14", window=(0.2, 0.5)).svg[:4]
    '<svg'
    """
    given: list[_core.Real | str] = []
    kind = "polygon"
    if any(source is not None for source in (theta, foot, form, matrix, word)):
        kind, text = _one_of(ends=None if theta is None else "", form=form, matrix=matrix,
                             word=word)
        given = [text] if kind != "ends" else (
            ["inf", end(theta)] if foot is None else [end(theta), end(foot)])
    if window is not None and not isinstance(window, str):
        window = [text_of(x) for x in window]
    keys = _wanted(folded=folded, caption=caption,
                   disc=_choice(model, "model", "half-plane", "disc", "disk") != "half-plane")
    return Picture(**_core.plot(kind, given, _native(domain),
                                None if window is None else listed(window),
                                _maybe_count(symbols, "symbols"), keys, limits._native()))


def verify(*ids: str, wrong: bool = False) -> list[Verification]:
    """Runs these statements, or the paper's 22, on all small cases. That is no proof.

    >>> all(verify("theorem-4.2")), all(verify("theorem-4.2", wrong=True))
    (True, False)
    """
    return [Verification(**_core.verify(checked(name), bool(wrong)))
            for name in ids or _core.statements()]


def automaton(name: str, matrix: Any = None) -> str:
    """A transducer as Graphviz: acf-to-farey, farey-to-acf, mgcf-to-cutting, cutting-to-mgcf,
    mgcf-to-acf, cutting-to-acf, or raney, which takes a matrix.

    >>> automaton("mgcf-to-cutting").split()[0]
    'digraph'
    """
    return _core.automaton(checked(name), None if matrix is None else listed(matrix))


def read(path: str | os.PathLike[str], layout: str = "detect", *, base: int = 10) -> list[Number]:
    """The numbers in a file of digits, terms or lines. `layout` is as for the option --as.

    It warns if a title is skipped, or if there is another remark on how the file was read.
    """
    texts, remark = _core.file_numbers(pathlib.Path(path).read_bytes(), layout, count(base, "base"))
    if remark:
        warnings.warn(f"read {os.fspath(path)} as {remark}", stacklevel=2)
    return [Number(text) for text in texts]
