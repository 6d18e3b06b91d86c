# mypy: no-implicit-reexport
"""The methods by which Sage and SymPy convert a foreign object. Neither is imported before then."""
from typing import Any

from . import _core, _to_sage, _to_sympy


class NumberExports:
    __slots__ = ()
    _real: _core.Real

    def _integer_(self, ring: Any = None) -> Any:
        return _to_sage.integer(self._real)

    def _rational_(self, field: Any = None) -> Any:
        return _to_sage.rational(self._real)

    def _algebraic_(self, field: Any) -> Any:
        return _to_sage.algebraic(self._real, field)

    def _symbolic_(self, ring: Any) -> Any:
        return _to_sage.symbolic(self._real, ring)

    def _mpfr_(self, field: Any) -> Any:
        return _to_sage.rounded(self._real, field)

    def _real_mpfi_(self, field: Any) -> Any:
        return _to_sage.enclosed(self._real, field)

    def _sympy_(self) -> Any:
        return _to_sympy.number(self._real)


def _latex(x: Any) -> str:
    return _core.Real(x, 1).text(True) if isinstance(x, int) else str(x._latex_())


class MatrixExports:
    """For a class that iterates over its entries a, b, c and d."""
    __slots__ = ()

    def _matrix_(self: Any, ring: Any = None) -> Any:
        return _to_sage.matrix(list(self), ring)

    def _sympy_(self: Any) -> Any:
        return _to_sympy.matrix(list(self))

    def _latex_(self: Any) -> str:
        return str(self._repr_latex_()).strip("$")


class FormExports:
    """For a class that iterates over its coefficients a, b and c."""
    __slots__ = ()

    def _symbolic_(self: Any, ring: Any) -> Any:
        (a, b, c), x, y = map(ring, self), ring.symbol("x"), ring.symbol("y")
        return a * x**2 + b * x * y + c * y**2

    def _latex_(self: Any) -> str:
        return "({}, {}, {})".format(*map(_latex, self))
