# mypy: no-implicit-reexport
"""Numbers, and the small values that results are made of."""
import decimal
import enum
import functools
import math
import numbers
import operator
import sys
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, NamedTuple, NoReturn, SupportsIndex

from . import _core
from ._errors import InputError, UndecidedError
from ._operands import operand
from ._shown import Shown


def text_of(x: Any, latex: bool = False) -> str:
    """Like str, without Python's limit on the digits of an integer."""
    if isinstance(x, Shown):
        return x._text(latex)
    if isinstance(x, (int, Fraction)) and not isinstance(x, bool):
        return _core.Real(x.numerator, x.denominator).text(latex)
    if isinstance(x, Matrix):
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


class Number(Shown):
    """A real number, exact or certified.

    >>> x = Number("(sqrt(2) + sqrt(3))^2")
    >>> print(x, x.decimal(5))
    5+2*sqrt(6) 9.89897
    >>> Number("0.1(6)") == Fraction(1, 6)
    True
    """

    # Plain and in LaTeX, if a pickle has given the number a longer spelling than it had.
    _printed: tuple[str, str] | None = None

    def __init__(self, value: Any) -> None:
        given = operand(value)
        self._real = _core.read_number(given) if isinstance(given, str) else given

    def _text(self, latex: bool) -> str:
        return self._printed[latex] if self._printed else self._real.text(latex)

    def _operand(self) -> _core.Real:
        return self._real

    def fraction(self) -> Fraction | None:
        """The value, if it is known to be rational."""
        return self._real.fraction()

    def decimal(self, places: int) -> decimal.Decimal | None:
        """The value cut after so many places, or after as many as are certain."""
        digits = self._real.decimal(count(places, "places"))
        return None if digits is None else decimal.Decimal(digits)

    def __float__(self) -> float:
        nearest = self._real.double()
        if nearest is None:
            raise InputError("no digit of the number is certain")
        if math.isinf(nearest) and self.fraction() is not None:
            raise OverflowError("the number is too large for a float")
        return nearest

    def __eq__(self, other: object) -> bool:
        """Exact, or raises UndecidedError. An interval equals the same interval."""
        if isinstance(other, numbers.Rational):
            other = Number(other)
        if not isinstance(other, Number):
            return NotImplemented
        sign = self._real.compare(other._real)
        if sign is None and self._real.expression() != other._real.expression():
            raise UndecidedError(f"{str(self):.60} and {str(other):.60} may or may not be equal")
        return not sign

    def __hash__(self) -> int:
        value = self.fraction()
        return hash(self._real.double() if value is None else value)

    def __reduce__(self) -> tuple[Any, ...]:
        value = self.fraction()
        if value is not None:
            return Number, (value,)
        expression, plain = self._real.expression(), str(self)
        state = None if plain == expression else {"_printed": (plain, self._text(True))}
        return Number, (expression,), state


def count(n: SupportsIndex, name: str) -> int:
    value = operator.index(n)
    if not 0 <= value <= 10**18:
        raise InputError(f"{name} must be from 0 to 10**18")
    return value


@dataclass(frozen=True, repr=False)
class Formula(Shown):
    """A point, a matrix over a number field, or another value that is only shown."""
    text: str
    latex: str

    def _text(self, latex: bool) -> str:
        return self.latex if latex else self.text


@dataclass(frozen=True, repr=False)
class Code(Formula):
    """An (a, b)-fraction, as pairs of a term and a count. The last `period` of them repeat."""
    runs: tuple[tuple[int, int], ...]
    period: int
    truncated: bool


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


def _refuse_arithmetic(self: Any, other: Any) -> NoReturn:
    """A tuple would repeat or join its entries."""
    raise TypeError(f"a {type(self).__name__} has no * or +; use tuple() for its entries")


def _join(self: Any, other: Any) -> Any:
    if isinstance(other, (Matrix, Form)):
        _refuse_arithmetic(self, other)
    return tuple(self) + other


class Matrix(NamedTuple):
    """The rows (a, b) and (c, d)."""
    a: int
    b: int
    c: int
    d: int

    __mul__ = __rmul__ = _refuse_arithmetic  # type: ignore[misc]

    def __add__(self, other: Any) -> Any:
        return _join(self, other)

    def __str__(self) -> str:
        return text_of(self)

    def _repr_latex_(self) -> str:
        return f"${text_of(self, True)}$"


class Form(NamedTuple):
    """The form ax² + bxy + cy²."""
    a: int
    b: int
    c: int

    __mul__ = __rmul__ = _refuse_arithmetic  # type: ignore[misc]

    def __add__(self, other: Any) -> Any:
        return _join(self, other)

    def __str__(self) -> str:
        return text_of(self)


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
