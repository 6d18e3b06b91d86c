# mypy: no-implicit-reexport
"""Our numbers as SymPy's."""
import importlib
from fractions import Fraction
from typing import Any

from . import _core
from ._formula import NoFormula, rebuilt

CONSTANTS = {"pi": "pi", "e": "E", "phi": "GoldenRatio", "euler": "EulerGamma",
             "catalan": "Catalan"}


class SymPy:
    def __init__(self) -> None:
        self.sympy = importlib.import_module("sympy")

    def rational(self, x: Fraction) -> Any:
        return self.sympy.Rational(x.numerator, x.denominator)

    def constant(self, name: str) -> Any:
        if name not in CONSTANTS:
            raise NoFormula(f"SymPy lacks the constant {name}")
        return getattr(self.sympy, CONSTANTS[name])

    def function(self, name: str, x: Any) -> Any:
        return getattr(self.sympy, "Abs" if name == "abs" else name)(x)

    def power(self, base: Any, exponent: Any) -> Any:
        return base**exponent

    def variable(self) -> Any:
        return self.sympy.Symbol("x")

    def root(self, polynomial: Any, index: int) -> Any:
        return self.sympy.CRootOf(polynomial, index)


def number(x: _core.Real) -> Any:
    system = SymPy()
    try:
        return rebuilt(x, system)
    except NoFormula as cause:
        # SymPy's operators take this error, a ValueError, to mean NotImplemented.
        raise system.sympy.SympifyError(f"{x.text(False):.60}", cause) from None


def matrix(entries: list[Any]) -> Any:
    sympy = SymPy().sympy
    return sympy.ImmutableMatrix(2, 2, [sympy.sympify(x, strict=True) for x in entries])
