# mypy: no-implicit-reexport
"""Real numbers. Their arithmetic is the library's."""
import contextlib
import decimal
import math
import numbers
import re
from collections.abc import Callable
from fractions import Fraction
from typing import Any, NamedTuple, SupportsIndex, overload

from . import _core
from ._errors import InputError, UndecidedError, ZeroError
from ._exports import NumberExports
from ._notation import refuse_float
from ._operands import is_foreign, is_ratio, operand
from ._shown import Shown
from ._values import count


class Quadratic(NamedTuple):
    """The number (a + b√d)/c, with c > 0. d is not factorised, so it may hold a square."""
    a: int
    b: int
    d: int
    c: int


def as_number(x: Any) -> "Number | None":
    """None unless it is a Number or an exact rational."""
    if isinstance(x, Number):
        return x
    if isinstance(x, float):
        refuse_float(x)
    return Number(x) if isinstance(x, numbers.Rational) or is_ratio(x) else None


def _brief(x: "Number") -> str:
    text = str(x)
    return text if len(text) <= 60 else f"{text[:50]} (cut short)"


def _operator(operation: Callable[["Number", "Number"], Any],
              reflected: bool = False) -> Callable[["Number", Any], Any]:
    def method(self: "Number", other: Any) -> Any:
        y = as_number(other)
        if y is None:
            return NotImplemented
        return operation(y, self) if reflected else operation(self, y)
    return method


def _both_ways(operation: Callable[["Number", "Number"], Any]) -> tuple[
        Callable[["Number", Any], Any], Callable[["Number", Any], Any]]:
    return _operator(operation), _operator(operation, reflected=True)


def _divide(x: "Number", y: "Number") -> "Number":
    if y.fraction() == 0:
        raise ZeroError("division by zero")
    return Number(_core.divide(x._real, y._real))


def _power(x: "Number", y: "Number") -> "Number":
    if x.fraction() == 0 and y <= 0:
        if y == 0:
            return Number(1)
        raise ZeroError("division by zero")
    return Number(_core.power(x._real, y._real))


def _divmod(x: "Number", y: "Number") -> tuple[int, "Number"]:
    quotient = (x / y).floor()
    return quotient, x - quotient * y


def _order(holds: Callable[[int], bool]) -> Callable[["Number", Any], bool]:
    def method(self: "Number", other: Any) -> Any:
        if isinstance(other, float) and math.isinf(other):
            return holds(-1 if other > 0 else 1)
        y = as_number(other)
        if y is None:
            return NotImplemented
        sign = self._real.compare(y._real)
        if sign is None:
            raise UndecidedError(f"the order of {_brief(self)} and {_brief(y)} cannot be decided")
        return holds(sign)
    return method


class Number(NumberExports, Shown):
    """A real number, exact or certified. It mixes with int and Fraction, and never with float.

    >>> x = Number("(sqrt(2) + sqrt(3))^2")
    >>> print(x, x.decimal(5))
    5+2*sqrt(6) 9.89897
    >>> Number("0.1(6)") == Fraction(1, 6)
    True
    >>> 1 / x, x > 9, x.floor(), f"{x:.3f}"
    (Number('5-2*sqrt(6)'), True, 9, '9.899')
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

    def parts(self) -> Quadratic | None:
        """The integers in (a + b√d)/c, if it is known to be quadratic. A rational has b = d = 0.

        >>> Number("1/(sqrt(5) - 1)").parts()
        Quadratic(a=1, b=1, d=5, c=4)
        """
        surd = self._real.surd()
        return None if surd is None else Quadratic(*surd)

    # NumPy would take a method `conjugate` for the complex one.
    def galois_conjugate(self) -> "Number":
        """(a − b√d)/c. Raises InputError unless the number is known to be quadratic or rational.

        >>> Number("1 + sqrt(2)").galois_conjugate()
        Number('1-sqrt(2)')
        """
        if self.parts() is None:
            raise InputError(f"{_brief(self)} is not known to be quadratic")
        return Number(_core.conjugate(self._real))

    def floor(self) -> int:
        """The greatest integer that is not above it. Exact, or raises UndecidedError."""
        whole = _core.floor(self._real)
        if whole is None:
            raise UndecidedError(f"{_brief(self)} may lie on either side of an integer")
        return whole

    __add__, __radd__ = _both_ways(lambda x, y: Number(_core.add(x._real, y._real)))
    __sub__, __rsub__ = _both_ways(lambda x, y: Number(_core.subtract(x._real, y._real)))
    __mul__, __rmul__ = _both_ways(lambda x, y: Number(_core.multiply(x._real, y._real)))
    __truediv__, __rtruediv__ = _both_ways(_divide)
    __pow__, __rpow__ = _both_ways(_power)
    __floordiv__, __rfloordiv__ = _both_ways(lambda x, y: (x / y).floor())
    __mod__, __rmod__ = _both_ways(lambda x, y: _divmod(x, y)[1])
    __divmod__, __rdivmod__ = _both_ways(_divmod)
    __lt__ = _order(lambda sign: sign < 0)
    __le__ = _order(lambda sign: sign <= 0)
    __gt__ = _order(lambda sign: sign > 0)
    __ge__ = _order(lambda sign: sign >= 0)

    def __pos__(self) -> "Number":
        return self

    def __neg__(self) -> "Number":
        return Number(_core.subtract(_core.Real(0, 1), self._real))

    def __abs__(self) -> "Number":
        return -self if self < 0 else self

    def __bool__(self) -> bool:
        return self != 0

    def __floor__(self) -> int:
        return self.floor()

    def __ceil__(self) -> int:
        return -(-self).floor()

    def __trunc__(self) -> int:
        whole = _core.floor(self._real)
        return whole if whole is not None and whole >= 0 else math.ceil(self)

    __int__ = __trunc__

    @overload
    def __round__(self, places: None = None) -> int: ...

    @overload
    def __round__(self, places: SupportsIndex) -> Fraction: ...

    def __round__(self, places: SupportsIndex | None = None) -> int | Fraction:
        """As for a Fraction, a tie goes to the even neighbour."""
        if places is not None:
            scale = Number(10) ** places.__index__()
            try:
                rounded: Fraction = (round(self * scale) / scale).fraction()
            except UndecidedError:
                raise UndecidedError(f"{_brief(self)} is not known well enough to be rounded to "
                                     f"{places} places") from None
            return rounded
        exact = self.fraction()
        return int((self + Fraction(1, 2)).floor()) if exact is None else round(exact)

    def __format__(self, spec: str) -> str:
        """With a spec such as `.50f` it is rounded rightly to so many places."""
        fixed = re.fullmatch(r".*\.(\d+)f", spec)
        if not fixed:
            if not re.fullmatch(r"(.?[<>^])?\d*", spec):
                raise ValueError("a Number takes a width, or a number of places as in .10f")
            return format(str(self), spec)
        return format(Number(round(self, int(fixed[1]))).decimal(int(fixed[1])), spec)

    def __float__(self) -> float:
        nearest = self._real.double()
        if nearest is None:
            raise InputError("no digit of the number is certain")
        if math.isinf(nearest) and self.fraction() is not None:
            raise OverflowError("the number is too large for a float")
        return nearest

    def __eq__(self, other: object) -> bool:
        """Exact, or raises UndecidedError. An interval equals the same interval.

        As with a Fraction, a float counts as the binary fraction that it is.
        """
        if isinstance(other, float) and math.isfinite(other):
            other = Fraction(other)
        if isinstance(other, numbers.Rational) or is_foreign(other):
            with contextlib.suppress(InputError):
                other = Number(other)
        if not isinstance(other, Number):
            return NotImplemented
        sign = self._real.compare(other._real)
        if sign is None and self._real.expression() != other._real.expression():
            raise UndecidedError(f"{_brief(self)} and {_brief(other)} may or may not be equal")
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
