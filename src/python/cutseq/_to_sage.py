# mypy: no-implicit-reexport
"""Our numbers as Sage's: exact, rounded rightly, or enclosed."""
import importlib
from fractions import Fraction
from typing import Any

from . import _core
from ._formula import ZERO, NoFormula, rebuilt

CONSTANTS = {"phi": "golden_ratio", "euler": "euler_gamma"}
FUNCTIONS = {"abs": "abs_symbolic", "sign": "sgn"}
# A bound that lies further from the certain digits than 2 to this power is taken as infinite.
MOST_BITS = 2**14


def _sage() -> Any:
    return importlib.import_module("sage.all")


def _refusal(x: _core.Real, target: object, cause: object) -> str:
    return f"unable to convert {x.text(False):.60} to {target}: {cause}"


def _rational(x: Fraction) -> Any:
    return _sage().ZZ(x.numerator) / _sage().ZZ(x.denominator)


class Symbolic:
    """Rationals stay in QQ until they meet something else."""

    def __init__(self) -> None:
        self.sage = _sage()

    def rational(self, x: Fraction) -> Any:
        return _rational(x)

    def constant(self, name: str) -> Any:
        return self.sage.SR(getattr(self.sage, CONSTANTS.get(name, name)))

    def function(self, name: str, x: Any) -> Any:
        return getattr(self.sage, FUNCTIONS.get(name, name))(self.sage.SR(x))

    def power(self, base: Any, exponent: Any) -> Any:
        if exponent.parent() is self.sage.QQ and exponent.denominator() == 1:
            return base**exponent.numerator()
        return self.sage.SR(base)**exponent

    def variable(self) -> Any:
        return self.sage.polygen(self.sage.QQ)

    def root(self, polynomial: Any, index: int) -> Any:
        roots = self.sage.QQ["x"](polynomial).roots(self.sage.AA)
        return sorted(root for root, times in roots for _ in range(times))[index]


class Algebraic(Symbolic):
    """Stays in AA as long as it can. A part such as pi/7 is symbolic until its cosine is taken."""

    def lowered(self, x: Any) -> Any:
        """In AA, if Sage finds it there."""
        try:
            return self.sage.AA(x)
        except (TypeError, ValueError, NotImplementedError):
            return x

    def constant(self, name: str) -> Any:
        return self.lowered(super().constant(name))

    def power(self, base: Any, exponent: Any) -> Any:
        if exponent.parent() is self.sage.QQ and exponent.denominator() > 1:
            return self.lowered(base)**exponent
        return super().power(base, exponent)


def rational(x: _core.Real, target: str = "a rational") -> Any:
    value = x.fraction()
    if value is None:
        cause = "it is irrational" if x.surd() else "it is not known to be rational"
        raise TypeError(_refusal(x, target, cause))
    return _rational(value)


def integer(x: _core.Real) -> Any:
    value = rational(x, "an integer")
    if value.denominator() != 1:
        raise TypeError(_refusal(x, "an integer", "it is not whole"))
    return value.numerator()


def symbolic(x: _core.Real, ring: Any) -> Any:
    try:
        return ring(rebuilt(x, Symbolic()))
    except NoFormula as cause:
        raise TypeError(_refusal(x, "a symbolic expression", cause)) from None


def algebraic(x: _core.Real, field: Any) -> Any:
    system = Algebraic()
    try:
        value = system.lowered(rebuilt(x, system))
        if value.parent() is not system.sage.AA:
            raise NoFormula("it is not known to be algebraic")
    except NoFormula as cause:
        raise TypeError(_refusal(x, field, cause)) from None
    return field(value)


def _compare(x: _core.Real, bound: Any) -> int | None:
    return x.compare(_core.Real(int(bound.numerator()), int(bound.denominator())))


def _bound(x: _core.Real, side: int, near: Any, step: Any, unit: Any) -> Any:
    """A rational below x, for the side -1, or above it: within a unit of the best, or infinite."""
    def holds(bound: Any) -> bool:
        return _compare(x, bound) in (0, -side)

    while not holds(near + side * step) or holds(near - side * step):
        if step.numerator().nbits() > MOST_BITS:
            return side * _sage().infinity
        step = 2 * step**2 if step >= 1 else 2 * step
    sure, unsure = near + side * step, near - side * step
    for _ in range(int(2 * step / unit).bit_length()):
        middle = (sure + unsure) / 2
        sure, unsure = (middle, unsure) if holds(middle) else (sure, middle)
    return sure


def _bounds(x: _core.Real, places: int) -> tuple[Any, Any, bool]:
    """Two rationals around x, and whether they agree to so many places."""
    ZZ = _sage().ZZ
    unit, digits = ZZ(10)**-places, x.decimal(places)
    whole, _, certain = (digits or "0").partition(".")
    step = ZZ(10)**-len(certain)
    near = ZZ(whole + certain, 10) * step
    if digits is not None and len(certain) == places:
        return (near - unit, near, True) if whole.startswith("-") else (near, near + unit, True)
    # A number such as between(0.99, 1.01) is known better than its digits are.
    lower, upper = (_bound(x, side, near, step, unit) for side in (-1, 1))
    return lower, upper, bool(upper - lower <= 2 * unit)


def _places(field: Any) -> int:
    return int(field.precision()) // 3 + 10


def rounded(x: _core.Real, field: Any) -> Any:
    """In a RealField, by its own mode of rounding."""
    def refusal(cause: str) -> ValueError:
        return ValueError(_refusal(x, field, f"{cause}; a RealIntervalField can enclose it"))

    if (value := x.fraction()) is not None:
        return field(_rational(value))
    if (sign := x.compare(ZERO)) == 0:
        return field(0)
    if sign is None:
        raise refusal("its sign is not certain")
    places = _places(field)
    while True:
        lower, upper, narrow = _bounds(x, places)
        low, high = field(lower), field(upper)
        if low == high:
            return low
        if low and high and not (low - high).is_infinity() and low.nextabove() == high:
            break
        if not narrow:
            raise refusal("too few of its digits are certain")
        places *= 2
    # One point parts the numbers that round to `low` from those that round to `high`.
    point = (low.exact_rational() + high.exact_rational()) / 2
    if field.rounding_mode() != "RNDN":
        point = (high if field(point) == low else low).exact_rational()
    if (sign := _compare(x, point)) is None:
        raise refusal("its last bit is not certain")
    return field(point) if sign == 0 else low if sign < 0 else high


def enclosed(x: _core.Real, field: Any) -> Any:
    """In a RealIntervalField."""
    if (value := x.fraction()) is not None:
        return field(_rational(value))
    places, has_sign = _places(field), x.compare(ZERO) in (-1, 1)
    while True:
        lower, upper, narrow = _bounds(x, places)
        if not (narrow and has_sign) or (upper - lower) * 2**field.precision() < abs(lower):
            return field(field.lower_field()(lower), field.upper_field()(upper))
        places *= 2


def matrix(entries: list[Any], ring: Any) -> Any:
    """Over ZZ, QQ or AA, whichever is the first to hold the entries, unless a ring is given."""
    sage = _sage()
    if ring is None:
        ratios = [Fraction(x) if isinstance(x, int) else x.fraction() for x in entries]
        ring = (sage.AA if None in ratios
                else sage.ZZ if all(x.denominator == 1 for x in ratios) else sage.QQ)
    return sage.matrix(ring, 2, 2, [ring(x) for x in entries])
