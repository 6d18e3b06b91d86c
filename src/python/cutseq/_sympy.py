# mypy: no-implicit-reexport
"""SymPy's objects, read by walking their trees."""
import sys
from collections.abc import Iterable
from typing import Any

from . import _core, _notation
from ._errors import InputError
from ._notation import Reader, is_a, refuse_float, refuse_type

CONSTANTS = {"Pi": "pi", "Exp1": "e", "GoldenRatio": "phi", "EulerGamma": "euler",
             "Catalan": "catalan", "TribonacciConstant": "rootof(x^3-x^2-x-1)", "Infinity": "inf",
             "NegativeInfinity": "-inf", "ComplexInfinity": "inf"}


def number(x: Any, reader: Reader) -> _core.Real | str:
    if is_a(x, "sympy", "Rational", "PythonMPQ"):
        return _core.Real(int(x.numerator), int(x.denominator))
    if is_a(x, "sympy", "Float"):
        refuse_float(x)
    if is_a(x, "sympy", "Tuple"):
        return reader.operand(tuple(x))
    if is_a(x, "sympy", "AlgebraicNumber"):
        return reader.operand(x.as_expr())
    if is_a(x, "sympy", "UnevaluatedExpr"):
        return reader.operand(x.args[0])
    if is_a(x, "sympy", *CONSTANTS):
        return CONSTANTS[type(x).__name__]
    if is_a(x, "sympy", "ComplexRootOf"):
        if not x.is_real:
            raise InputError("this root of the polynomial is not real")
        coefficients = [int(c) for c in reversed(x.poly.clear_denoms()[1].all_coeffs())]
        return f"CRootOf({_notation.polynomial(coefficients)}, {int(x.index)})"
    if is_a(x, "sympy", "Add"):
        return _notation.total(map(reader.spelt, x.as_ordered_terms()))
    if is_a(x, "sympy", "Mul"):
        return _notation.product(map(reader.spelt, x.args))
    if is_a(x, "sympy", "Pow"):
        return _notation.power(*map(reader.spelt, x.args))
    if is_a(x, "sympy", "ImaginaryUnit"):
        raise InputError("the expression holds the ImaginaryUnit; for a real root of a polynomial, "
                         "use real_roots or CRootOf")
    # A user's own function may have the name of one of these.
    name = type(x).__name__
    if name.lower() in _notation.FUNCTIONS and type(x) is getattr(sys.modules["sympy"], name, None):
        return _notation.applied(name.lower(), map(reader.spelt, x.args))
    refuse_type(x)


def entries(x: Any) -> Iterable[Any] | None:
    """Those of a matrix or a list; None for anything else."""
    return list(x) if is_a(x, "sympy", "MatrixBase", "Tuple", "NDimArray") else None


def monomials(x: Any) -> Iterable[tuple[tuple[int, ...], Any]] | None:
    """The exponents and the coefficient of each term of a polynomial; None for anything else."""
    if entries(x) is None and is_a(x, "sympy", "Expr") and x.free_symbols:
        x = x.as_poly(*sorted(x.free_symbols, key=lambda symbol: str(symbol.name)))
        if x is None:
            raise InputError("a form must be a polynomial")
    if not is_a(x, "sympy", "Poly"):
        return None
    if x.domain.is_FiniteField:
        raise InputError("a form must have integers as its coefficients, not residues")
    return list(x.terms())
