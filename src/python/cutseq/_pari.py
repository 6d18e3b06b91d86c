# mypy: no-implicit-reexport
"""PARI's objects, as cypari2 and Sage hold them, read by their PARI types."""
from collections.abc import Iterable
from typing import Any

from . import _core, _notation
from ._errors import KindError
from ._notation import Reader, is_a, refuse_float, refuse_type

VECTORS = ("t_VEC", "t_COL", "t_VECSMALL")


def _kind(x: Any) -> str:
    return str(x.type()) if is_a(x, "cypari2", "Gen") else refuse_type(x)


def number(x: Any, reader: Reader) -> _core.Real | str:
    kind = _kind(x)
    if kind in ("t_INT", "t_FRAC"):
        return _core.Real(int(x.numerator()), int(x.denominator()))
    if kind == "t_REAL":
        refuse_float(x)
    if kind == "t_INFINITY":
        return "inf"
    if kind == "t_QUAD":
        d = int(x.disc())
        return (f"{reader.spelt(x.real())} + "
                f"({reader.spelt(x.imag())})*({d % 4} + sqrt({_notation.integer(d)}))/2")
    if kind in VECTORS:
        return reader.operand([list(one) if _kind(one) in VECTORS else one for one in x])
    raise KindError(f"expected a real number, not an object of PARI's type {kind}")


def entries(x: Any) -> Iterable[Any] | None:
    """Those of a matrix, row by row, or of a vector or a form; None for anything else."""
    kind = _kind(x)
    if kind == "t_MAT" or kind == "t_VEC" and {*map(_kind, x)} == {"t_COL"}:
        return list(x.Mat().mattranspose())
    if kind in ("t_QFB", "t_QFR", "t_QFI"):
        return [x.component(i) for i in (1, 2, 3)]
    return list(x) if kind in VECTORS else None


def monomials(x: Any) -> Iterable[tuple[tuple[int, ...], Any]] | None:
    """The exponents and the coefficient of each term of a polynomial; None for anything else."""
    if _kind(x) != "t_POL":
        return None
    terms = [((i,), c) for i, c in enumerate(x.Vecrev()) if c != 0]
    if all(c.type() != "t_POL" for _, c in terms):
        return terms
    # A second variable lies in the coefficients.
    return [((i, j), d) for (i,), c in terms for j, d in enumerate(c.Vecrev()) if d != 0]
