# mypy: no-implicit-reexport
"""Numbers, and the small values that results are made of."""
import decimal
import enum
import numbers
import operator
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, NamedTuple, SupportsIndex

from . import _core
from ._errors import FloatError, InputError


class Shown:
    """Prints in the usual notation, and shows as LaTeX in a notebook."""

    def _text(self, latex: bool) -> str:
        raise NotImplementedError

    def __str__(self) -> str:
        return self._text(False)

    def __repr__(self) -> str:
        return f"{type(self).__name__}({str(self)!r})"

    def _repr_latex_(self) -> str:
        return f"${self._text(True)}$"

    def _operand(self) -> _core.Real | str:
        return str(self)


def checked(text: str) -> str:
    try:
        text.encode()
    except UnicodeEncodeError as error:
        raise InputError("the text is not valid Unicode", error.start + 1) from None
    return text


def operand(x: Any) -> _core.Real | str:
    """Any number, in a form that the library reads. Other packages' types go by their shape."""
    if isinstance(x, str):
        return checked(x)
    if isinstance(x, Shown):
        return x._operand()
    if isinstance(x, _core.Real):
        return x
    if isinstance(x, decimal.Decimal):
        return str(x)
    kind, package = type(x).__name__, type(x).__module__.partition(".")[0]
    if (isinstance(x, numbers.Real) and not isinstance(x, numbers.Rational) or kind == "mpfr"
            or package == "sympy" and any(atom.is_Float for atom in getattr(x, "atoms")())):
        raise FloatError(f"{x} is floating-point, and so not exact: 0.1 is not one tenth. Write a "
                         "Fraction, '0.1' for the exact decimal, or '0.1...' for leading digits")
    if not type(x).__module__.startswith("sage.symbolic"):
        parts = [getattr(x, name, None) for name in ("numerator", "denominator")]
        p, q = (part() if callable(part) else part for part in parts)
        if isinstance(p, SupportsIndex) and isinstance(q, SupportsIndex):
            return _core.Real(operator.index(p), operator.index(q))
    if package in ("sympy", "sage"):
        return str(x)
    if isinstance(x, SupportsIndex):
        return _core.Real(operator.index(x), 1)
    raise TypeError(f"expected a number or a string, not {kind}")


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

    def __init__(self, value: Any) -> None:
        given = operand(value)
        self._real = _core.read_number(given) if isinstance(given, str) else given

    def _text(self, latex: bool) -> str:
        return self._real.text(latex)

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
        value = self.fraction()
        digits = self.decimal(340) if value is None else value
        if digits is None:
            raise InputError("no digit of the number is certain")
        return float(digits)

    def _key(self) -> Fraction | str:
        value = self.fraction()
        return str(self) if value is None else value

    def __eq__(self, other: object) -> bool:
        """Two numbers that are not rational or quadratic are equal if they print the same."""
        if isinstance(other, Number):
            return self._key() == other._key()
        if isinstance(other, numbers.Rational):
            return self._key() == Fraction(other)
        return NotImplemented

    def __hash__(self) -> int:
        return hash(self._key())

    def __reduce__(self) -> tuple[Any, ...]:
        return Number, (self._key(),)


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


class Matrix(NamedTuple):
    """The rows (a, b) and (c, d)."""
    a: int
    b: int
    c: int
    d: int

    def __str__(self) -> str:
        return text_of(self)

    def _repr_latex_(self) -> str:
        return f"${text_of(self, True)}$"


class Form(NamedTuple):
    """The form ax² + bxy + cy²."""
    a: int
    b: int
    c: int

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

    def _native(self) -> _core.Limits:
        return _core.Limits(*(count(n, name) for name, n in vars(self).items()))
