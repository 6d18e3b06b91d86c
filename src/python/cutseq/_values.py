# mypy: no-implicit-reexport
"""The small values that results are made of."""
import enum
import functools
import operator
import sys
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, SupportsIndex

from . import _core
from ._errors import InputError
from ._notation import is_a
from ._shown import Shown


def text_of(x: Any, latex: bool = False) -> str:
    """Like str, without Python's limit on the digits of an integer."""
    if isinstance(x, Shown):
        return x._text(latex)
    if isinstance(x, (int, Fraction)) and not isinstance(x, bool):
        return _core.Real(x.numerator, x.denominator).text(latex)
    if isinstance(x, tuple) and is_a(x, "cutseq", "Matrix"):
        return (r"\begin{{pmatrix}} {} & {} \\ {} & {} \end{{pmatrix}}" if latex
                else "[{}, {}; {}, {}]").format(*map(text_of, x))
    if isinstance(x, (list, tuple)):
        inside = ", ".join(text_of(item, latex) for item in x)
        return f"[{inside}]" if isinstance(x, list) else f"({inside})"
    if isinstance(x, dict):
        return ", ".join(f"{key}: {text_of(item, latex)}" for key, item in x.items())
    words = ("yes" if x else "no") if isinstance(x, bool) else str(x)
    if not latex:
        return words
    return r"\text{" + "".join(c if c.isalnum() or c in " .,:;()-/" else " " for c in words) + "}"


def count(n: SupportsIndex, name: str) -> int:
    value = operator.index(n)
    if not 0 <= value <= 10**18:
        raise InputError(f"{name} must be from 0 to 10**18")
    return value


@dataclass(frozen=True, repr=False)
class Formula(Shown):
    """A point, or another value that is only shown."""
    text: str
    latex: str

    def _text(self, latex: bool) -> str:
        return self.latex if latex else self.text


class Label(enum.IntEnum):
    """What the geodesic does at a term 1: it hits a convergent, misses it, or meets a corner."""
    NONE = 0
    HIT = 1
    MISS = 2
    CORNER = 3


LABELS = tuple(Label)


class Integers(tuple[int, ...]):
    """Some are too large for a buffer. NumPy would round a plain tuple of them to floats."""

    def __array__(self, dtype: Any = None, copy: object = None) -> Any:
        return sys.modules["numpy"].array(list(self), dtype=dtype or object)


@dataclass(frozen=True)
class Limits:
    """The limits that a caller may raise, as with --max-period and the like.

    >>> Limits(precision=1000).period
    20000000
    """
    period: int = _core.usual_limits[0]
    precision: int = _core.usual_limits[1]
    digits: int = _core.usual_limits[2]
    steps: int = _core.usual_limits[3]
    threads: int = _core.usual_limits[4]

    @functools.lru_cache(maxsize=64)
    def _native(self) -> _core.Limits:
        return _core.Limits(*(count(n, name) for name, n in vars(self).items()))
