# mypy: no-implicit-reexport
"""From any object to what the library reads. An object goes by its type, never by how it prints."""
import decimal
import math
import numbers
import operator
import os
from collections.abc import Iterable
from typing import Any, SupportsIndex

from . import _core, _notation, _pari, _sage, _sympy
from ._errors import InputError
from ._notation import Reader, is_a, refuse_float, refuse_type
from ._shown import Shown

# For each package: the modules that read its numbers. They import nothing of it until then.
PACKAGES = {"sage": _sage, "sympy": _sympy, "cypari2": _pari}
RATIOS = {("builtins", "int"), ("fractions", "Fraction"), ("sage.rings.integer", "Integer"),
          ("sage.rings.rational", "Rational")}


def checked(text: str) -> str:
    try:
        text.encode()
    except UnicodeEncodeError as error:
        raise InputError("the text is not valid Unicode", error.start + 1) from None
    return text


def unmasked(x: Any) -> Any:
    if is_a(x, "numpy", "MaskedArray") and x.mask.any():
        raise InputError("some entries of the array are masked; fill them in or leave them out")
    return x


def _package_of(x: Any) -> Any:
    for kind in type(x).__mro__:
        package = PACKAGES.get(str(kind.__module__).partition(".")[0])
        if package is not None:
            return package
    return None


def is_foreign(x: Any) -> bool:
    """Whether it is an object of Sage, SymPy or PARI."""
    return _package_of(x) is not None


def _terms(items: Iterable[Any], depth: int = 0) -> str:
    """The inside of a list of terms, in which a last list is the period."""
    def item(x: Any) -> str:
        if isinstance(x, (list, tuple)) or is_a(x, "sympy", "Tuple"):
            if depth > 0:
                raise InputError("a period is a list of terms, with no list inside it")
            return f"[{_terms(x, 1)}]"
        if x is ...:
            return "..."
        text = spelt(x)
        if not isinstance(x, str) and not text.removeprefix("-").isdigit():
            raise InputError(f"a term must be a whole number, not {text:.40}")
        return text

    return ", ".join(map(item, items))


def is_ratio(x: Any) -> bool:
    """Whether it has one of the usual types of integers or fractions."""
    return (type(x).__module__, type(x).__name__) in RATIOS


def _as_ratio(x: Any) -> _core.Real | None:
    """Any type may declare itself rational, by Python's own protocols."""
    parts = [getattr(x, name, None) for name in ("numerator", "denominator")]
    p, q = (part() if callable(part) else part for part in parts)
    if isinstance(p, SupportsIndex) and isinstance(q, SupportsIndex):
        return _core.Real(operator.index(p), operator.index(q))
    return _core.Real(operator.index(x), 1) if isinstance(x, SupportsIndex) else None


def operand(x: Any) -> _core.Real | str:
    """Any number, as a value or in our notation."""
    if isinstance(x, str):
        return checked(x)
    if isinstance(x, Shown):
        return x._operand()
    if isinstance(x, _core.Real):
        return x
    if isinstance(x, decimal.Decimal):
        return decimal.Decimal.__str__(x)
    if (package := _package_of(x)) is not None:
        given: _core.Real | str = package.number(x, READER)
        return given
    if (isinstance(x, numbers.Complex) and not isinstance(x, numbers.Rational)
            or is_a(x, "gmpy2", "mpfr", "mpc") or is_a(x, "mpmath", "mpnumeric")):
        refuse_float(x)
    if is_a(x, "numpy", "ndarray"):
        return operand(unmasked(x).tolist())
    # A named tuple, such as a Matrix, is a record and no list of terms.
    if isinstance(x, (list, tuple, range)) and not hasattr(x, "_fields"):
        return f"[{_terms(x)}]"
    return _as_ratio(x) or refuse_type(x)


def spelt(x: Any) -> str:
    """Any number in our notation."""
    if type(x) is int:
        return _notation.integer(x)
    given = operand(x)
    return given if isinstance(given, str) else given.expression()


READER = Reader(operand, spelt)


def end(x: Any) -> _core.Real | str:
    """A number, or an infinity."""
    return "inf" if isinstance(x, float) and math.isinf(x) else operand(x)


def listed(x: Any, depth: int = 0) -> str:
    """A string, word or FieldMatrix as it is; or the entries of any list or matrix, by rows."""
    if isinstance(x, str):
        return checked(x)
    if is_a(x, "cutseq", "Word", "FieldMatrix"):
        return str(x)
    if depth > 3:
        raise InputError("the lists lie too deep for a form or a matrix")
    if is_a(x, "numpy", "ndarray"):
        x = unmasked(x).tolist()
    if (package := _package_of(x)) is not None:
        entries = package.entries(x)
    else:
        entries = x if isinstance(x, Iterable) else None
    return spelt(x) if entries is None else ", ".join(listed(one, depth + 1) for one in entries)


def form_text(x: Any) -> str:
    """As `listed`; a polynomial gives its three coefficients."""
    package = _package_of(x)
    monomials = None if package is None else package.monomials(x)
    if monomials is None:
        return listed(x)
    form = dict.fromkeys((2, 1, 0), "0")
    for degrees, coefficient in monomials:
        if not (len(degrees) == 1 and degrees[0] <= 2 or len(degrees) == 2 and sum(degrees) == 2):
            raise InputError("a form is a quadratic in one variable, or a homogeneous one in two")
        form[degrees[0]] = spelt(coefficient)
    return ", ".join(form.values())


def domain_source(x: Any) -> str | os.PathLike[str]:
    """A name, the text of a domain file, or a path."""
    if isinstance(x, (str, os.PathLike)):
        return x
    if _package_of(x) is _pari and _pari.entries(x) and len(x) == 3:  # From mspolygon.
        return f"[{listed(x[0])}] Vecsmall([{listed(x[1])}]) [{listed(x[2])}]"
    return _sage.domain(x, READER) if _package_of(x) is _sage else refuse_type(x, "a domain")
