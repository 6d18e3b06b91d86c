# mypy: no-implicit-reexport
"""Writes the parts of another system's number in our notation, with the meaning they have there."""
import re
from collections.abc import Callable, Iterable
from fractions import Fraction
from typing import Any, NamedTuple, NoReturn

from . import _core
from ._errors import FloatError, InputError, KindError

CIRCULAR = [name + suffix for name in ("sin", "cos", "tan", "cot", "sec", "csc")
            for suffix in ("", "h")]
FUNCTIONS = {"exp", "log", "abs", "factorial", "gamma", "zeta", *CIRCULAR,
             *("a" + name for name in CIRCULAR)}


class Reader(NamedTuple):
    """How the reader of one package passes on an object that may belong to another."""
    operand: Callable[[Any], _core.Real | str]
    spelt: Callable[[Any], str]


def is_a(x: Any, package: str, *classes: str) -> bool:
    """`isinstance`, for classes of a package that need not be installed."""
    return any(kind.__name__ in classes and str(kind.__module__).partition(".")[0] == package
               for kind in type(x).__mro__)


def refuse_type(x: Any, wanted: str = "a real number") -> NoReturn:
    name = f"{type(x).__module__}.{type(x).__qualname__}".removeprefix("builtins.")
    raise KindError(f"expected {wanted}, not an object of the type {name}")


def refuse_float(x: Any) -> NoReturn:
    raise FloatError(f"{x} is floating-point, and so not exact: 0.1 is not one tenth. Write a "
                     "Fraction, '0.1' for the exact decimal, or '0.1...' for leading digits")


def integer(n: int) -> str:
    return str(n) if n.bit_length() < 1000 else _core.Real(n, 1).text(False)


def _outside_brackets(text: str) -> str:
    depth, kept = 0, []
    for piece in re.split(r"([()\[\]])", text):
        depth += (piece in ("(", "[")) - (piece in (")", "]"))
        if depth == 0:
            kept.append(piece)
    return "".join(kept)


def _bracketed(text: str, looser: str) -> str:
    return f"({text})" if any(sign in _outside_brackets(text) for sign in looser) else text


def total(terms: Iterable[str]) -> str:
    first, *later = terms
    return first + "".join(f" - {term[1:]}" if term[0] == "-" else f" + {term}" for term in later)


def product(factors: Iterable[str]) -> str:
    """With a rational coefficient first, as in -2/3*pi."""
    first, *later = sorted(factors, key=lambda text: not re.fullmatch(r"-?[\d/]+", text))
    rest = [_bracketed(factor, "+-") for factor in later]
    if first == "-1" and rest:
        return "-" + "*".join(rest)
    sign = "-" if first.startswith("-") and _bracketed(first[1:], "+-") == first[1:] else ""
    return "*".join([sign + _bracketed(first[len(sign):], "+-"), *rest]).replace("*1/", "/")


def power(base: str, exponent: str) -> str:
    """The principal value, which is not real for a negative base. Ours would be the real root."""
    if exponent == "1/2":
        return f"sqrt({base})"
    tight = _bracketed(base, "+-*/^")
    if exponent == "-1":
        return f"1/{tight}"
    value = _core.read_number(exponent).fraction()
    if value is not None and value.denominator > 1:
        sign = _core.read_number(base).compare(_core.Real(0, 1))
        if sign == -1:
            raise InputError(f"{tight:.60}^({exponent:.60}) is not real: it is the principal root")
        if sign is None:
            return f"sqrt({base})^(2*({exponent}))"
    return f"{tight}^{_bracketed(exponent, '+-*/^')}"


def applied(name: str, arguments: Iterable[str]) -> str:
    inside = ", ".join(arguments)
    # Systems disagree on acot of a negative number. Both of these take it so.
    return f"atan(1/({inside}))" if name == "acot" else f"{name}({inside})"


def polynomial(coefficients: list[int]) -> str:
    """The constant comes first."""
    powers = ["", "*x", *[f"*x^{i}" for i in range(2, len(coefficients))]]
    return total(re.sub(r"^(-?)1\*", r"\1", integer(c) + x)
                 for c, x in reversed(list(zip(coefficients, powers))) if c != 0)


def isolated_root(coefficients: list[int], lower: Fraction, upper: Fraction) -> str:
    """The only root of an irreducible polynomial between two bounds. The constant comes first."""
    if len(coefficients) == 2:
        return _core.Real(-coefficients[0], coefficients[1]).text(False)
    # Every other root is further from the middle.
    middle = (lower + upper) / 2
    if len(coefficients) == 3:
        c, b, a = coefficients
        sign = "+" if 2 * a * middle + b > 0 else "-"
        return f"({integer(-b)} {sign} sqrt({integer(b * b - 4 * a * c)}))/({integer(2 * a)})"
    near = _core.Real(middle.numerator, middle.denominator).text(False)
    return f"rootof({polynomial(coefficients)}, {near})"
