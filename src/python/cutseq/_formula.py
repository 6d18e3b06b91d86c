# mypy: no-implicit-reexport
"""Takes the expression of a number apart, for another system to put together.

The text is one that the library has accepted, so nothing here checks it. The library also gives the
value of each literal, the sign of each base and the place of each root. Nothing recurses on the
depth of the expression, which arithmetic in a loop makes large.
"""
import operator
import re
from collections.abc import Callable
from fractions import Fraction
from itertools import count
from typing import Any, NamedTuple, Protocol

from . import _core
from ._errors import InputError, LimitError
from ._notation import FUNCTIONS

ZERO = _core.Real(0, 1)
CONSTANTS = {"pi": "pi", "e": "e", "phi": "phi", "goldenratio": "phi", "golden_ratio": "phi",
             "euler": "euler", "eulergamma": "euler", "euler_gamma": "euler", "gamma": "euler",
             "catalan": "catalan", "khinchin": "khinchin"}
RADICALS = {"sqrt": Fraction(1, 2), "cbrt": Fraction(1, 3)}
BASES = {"log2": 2, "log10": 10}
CALLS = {*FUNCTIONS, *RADICALS, *BASES, "ln", "root"}
ROOTS = {"rootof", "crootof", "complexrootof", "polrootsreal"}
ARITHMETIC: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}
# How tightly each binds. In "sqrt 2^3", the root is taken first.
BINDING = {"+": 1, "-": 1, "*": 2, "/": 2, "negate": 3, "keep": 3, "^": 4, "sqrt": 5, "cbrt": 5}

# Digits may stand in groups, but in "3 2^(1/3)" the space is a product.
DECIMAL = re.compile(r"""(?=[\d.]) (?:\d+ (?:_\d+ | \ +\d+(?!\d|\^[(\[{]))*)?
                         (?:\. (?:\d{3,}(?:\ +\d+)+ | \d+(?:_\d+)*)? (?:\(\d+\ *\))?
                            (?:b[-+]?\d+)?)?
                         (?:\ ?[eE][-+]?\d+)?""", re.VERBOSE)
NAME = re.compile(r"(?i:log)\d+|[A-Za-z_]+")
INEXACT = re.compile(r"\.\.\.|\+/-|[?`]|between", re.IGNORECASE)
SPACE, BRACKET = re.compile(r"\s*"), re.compile(r"[()\[\]{}]")


class NoFormula(ValueError):
    """The other system has no exact object for the number."""


class System(Protocol):
    """Makes the objects of another system, which have +, -, * and / of their own."""

    def rational(self, x: Fraction) -> Any: ...

    def constant(self, name: str) -> Any: ...

    def function(self, name: str, x: Any) -> Any:
        """One of _notation.FUNCTIONS, or "sign"."""

    def power(self, base: Any, exponent: Any) -> Any:
        """The base is negative only if the exponent is whole."""

    def variable(self) -> Any: ...

    def root(self, polynomial: Any, index: int) -> Any:
        """The real roots are counted from 0, rising, with multiplicity."""


class Part(NamedTuple):
    """A value in the other system, and where the text has it."""
    value: Any
    start: int
    end: int


class Pending(NamedTuple):
    """An operator or an open bracket, and the number of parts that there were before it."""
    name: str
    start: int
    below: int
    is_bracket: bool = False


def rebuilt(x: _core.Real, system: System) -> Any:
    """The same number in the other system. Raises NoFormula."""
    value = x.fraction()
    if value is not None:
        return system.rational(value)
    text = x.expression()
    if INEXACT.search(text):
        raise NoFormula("it is known only by its leading digits or terms, or by bounds")
    return Builder(text, system).value()


class Builder:
    """The shunting-yard algorithm, on the grammar of text/detail/read/expression.cpp."""

    def __init__(self, text: str, system: System, is_polynomial: bool = False) -> None:
        self.text, self.system, self.is_polynomial = text, system, is_polynomial
        self.at = 0
        self.parts: list[Part] = []
        self.pending: list[Pending] = []

    def value(self) -> Any:
        wants_operand = True
        while self._peek():
            wants_operand = self._operand() if wants_operand else self._operator()
        self._reduce(0)
        return self.parts[0].value

    def _peek(self) -> str:
        self.at += len(self._match(SPACE))
        return self.text[self.at:self.at + 1]

    def _match(self, pattern: re.Pattern[str]) -> str:
        found = pattern.match(self.text, self.at)
        return found[0] if found else ""

    def _defer(self, name: str, start: int, is_bracket: bool = False) -> bool:
        self.pending.append(Pending(name, start, len(self.parts), is_bracket))
        return True

    def _push(self, value: Any, start: int) -> bool:
        self.parts.append(Part(value, start, self.at))
        return False

    def _skip_brackets(self) -> None:
        depth = 0
        for bracket in BRACKET.finditer(self.text, self.at):
            depth += 1 if bracket[0] in "([{" else -1
            if depth == 0:
                self.at = bracket.end()
                return

    def _operand(self) -> bool:
        """Reads an operand, or what stands before one. Tells whether one is still to come."""
        start, first = self.at, self.text[self.at]
        if first in "+-":
            self.at += 1
            return self._defer("negate" if first == "-" else "keep", start)
        if first == "(" or first == "{" and self.pending and self.pending[-1].name == "^":
            self.at += 1
            return self._defer("", start, True)
        if name := self._match(NAME):
            self.at += len(name)
            return self._named(re.sub("^arc", "a", name.lower()), start)
        if digits := self._match(DECIMAL):
            self.at += len(digits)
        else:
            self._skip_brackets()
        return self._literal(start)

    def _named(self, name: str, start: int) -> bool:
        if self.is_polynomial:
            return self._push(self.system.variable(), start)
        has_arguments = self._peek() in ("(", "[")
        if name in CALLS and has_arguments:
            self.at += 1
            return self._defer(name, start, True)
        if name in RADICALS:
            return self._defer(name, start)
        if name in CONSTANTS:
            return self._push(self.system.constant(CONSTANTS[name]), start)
        if name in ROOTS:
            return self._root(name, start)
        self._skip_brackets()
        return self._literal(start)

    def _literal(self, start: int) -> bool:
        """A decimal, a continued fraction or a code."""
        text = self.text[start:self.at]
        x = _core.read_number(text)
        if x.fraction() is None and x.surd() is None:
            raise NoFormula(f"no formula is known for {text:.60}")
        return self._push(rebuilt(x, self.system), start)

    def _root(self, name: str, start: int) -> bool:
        inside = self.at + 1
        self._skip_brackets()
        polynomial = self.text[inside:self.at - 1].partition(",")[0]
        if name == "polrootsreal":
            self._skip_brackets()
        x = _core.read_number(self.text[start:self.at])
        index = next(i for i in count()
                     if _core.read_number(f"CRootOf({polynomial}, {i})").compare(x) != -1)
        built = Builder(polynomial, self.system, is_polynomial=True).value()
        return self._push(self.system.root(built, index), start)

    def _operator(self) -> bool:
        """Reads what follows an operand. Tells whether another is to come."""
        start, sign = self.at, self.text[self.at]
        if sign in ")]},":
            self._reduce(0)
            self.at += 1
            return sign == "," or self._close()
        if sign == "!":
            self._reduce(BINDING["sqrt"])
            self.at += 1
            x = self.parts.pop()
            return self._push(self.system.function("factorial", x.value), x.start)
        if sign == "^" or self.text.startswith("**", start):
            self._reduce(BINDING["sqrt"])
            self.at += 1 if sign == "^" else 2
            return self._defer("^", start)
        if sign in ARITHMETIC:
            self.at += 1
        else:
            sign = "*"
        self._reduce(BINDING[sign])
        return self._defer(sign, start)

    def _close(self) -> bool:
        name, start, below, _ = self.pending.pop()
        arguments, self.parts[below:] = self.parts[below:], []
        self._push(self._call(name, *arguments) if name else arguments[0].value, start)
        if self.text[start] == "{":
            # In 2^{3}, the exponent is complete.
            self.parts[-1] = arguments[0]
            self._apply(self.pending.pop())
            self.parts[-1] = self.parts[-1]._replace(end=self.at)
        return False

    def _reduce(self, binding: int) -> None:
        while (self.pending and not self.pending[-1].is_bracket
               and BINDING[self.pending[-1].name] >= binding):
            self._apply(self.pending.pop())

    def _apply(self, step: Pending) -> None:
        y, start = self.parts.pop(), step.start
        if step.name in RADICALS:
            value = self._call(step.name, y)
        elif step.name in ("negate", "keep"):
            value = -y.value if step.name == "negate" else y.value
        else:
            x = self.parts.pop()
            start = x.start
            value = (self._power(x, y.value, self._real(y).fraction()) if step.name == "^"
                     else ARITHMETIC[step.name](x.value, y.value))
        self.parts.append(Part(value, start, y.end))

    def _real(self, x: Part) -> _core.Real:
        return _core.read_number(self.text[x.start:x.end])

    def _sign(self, x: Part) -> int | None:
        try:
            return self._real(x).compare(ZERO)
        except (InputError, LimitError):  # Arithmetic may nest deeper than a text is allowed to.
            return None

    def _call(self, name: str, x: Part, y: Part | None = None) -> Any:
        system = self.system
        if name in RADICALS:
            # The library has taken the square root, so the radicand is not negative.
            return (system.power(x.value, system.rational(RADICALS[name])) if name == "sqrt"
                    else self._power(x, None, RADICALS[name]))
        if name == "root" and y is not None:
            index = self._real(y).fraction()
            return self._power(x, 1 / y.value, None if index is None else 1 / index)
        if y is not None or name in BASES:
            base = system.rational(Fraction(BASES[name])) if y is None else y.value
            return system.function("log", x.value) / system.function("log", base)
        return system.function("log" if name == "ln" else name, x.value)

    def _power(self, base: Part, exponent: Any, ratio: Fraction | None) -> Any:
        """An odd root of a negative number is real for us, and complex for the others."""
        system = self.system
        if ratio is None:
            return system.power(base.value, exponent)
        exponent = system.rational(ratio)
        if ratio.denominator == 1 or ratio.denominator % 2 == 0:
            return system.power(base.value, exponent)
        sign = self._sign(base)
        if sign is None:
            size = system.power(system.function("abs", base.value), exponent)
            return size * system.function("sign", base.value) if ratio.numerator % 2 else size
        size = system.power(-base.value if sign < 0 else base.value, exponent)
        return -size if sign < 0 and ratio.numerator % 2 else size
