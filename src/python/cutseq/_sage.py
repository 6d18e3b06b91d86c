# mypy: no-implicit-reexport
"""Sage's objects, read by their classes."""
import importlib
import itertools
import operator
import re
from collections.abc import Iterable
from fractions import Fraction
from typing import Any

from . import _core, _notation
from ._errors import InputError, KindError
from ._notation import Reader, is_a, refuse_float, refuse_type

CONSTANTS = {"Pi": "pi", "GoldenRatio": "phi", "EulerGamma": "euler", "Catalan": "catalan",
             "Khinchin": "khinchin", "Log2": "log(2)", "PlusInfinity": "inf",
             "MinusInfinity": "-inf", "UnsignedInfinity": "inf"}
FLOATS = ("RealNumber", "RealDoubleElement", "ComplexNumber", "ComplexDoubleElement",
          "MPComplexNumber", "mpnumber")
ALGEBRAIC = ("AlgebraicNumber_base", "NumberFieldElement", "UniversalCyclotomicFieldElement")
# An endless list of terms is read as far as the first of these bounds.
MOST_TERMS, MOST_BITS = 1000, 10**6


def _sage(module: str) -> Any:
    return importlib.import_module("sage." + module)


def _fraction(x: Any) -> Fraction:
    return Fraction(int(x.numerator()), int(x.denominator()))


def _embedded(x: Any) -> Any:
    """An element of a number field, in QQbar."""
    qqbar, field = _sage("rings.qqbar").QQbar, x.parent().fraction_field()
    x, generator = field(x), field.gen()
    if not is_a(field, "sage", "NumberField_relative") and field.coerce_embedding() is not None:
        return qqbar(x)
    parts = [_embedded(c) if is_a(c, "sage", "NumberFieldElement") and c != 0 else qqbar(c or 0)
             for c in x.list()]
    if not any(parts[1:]):
        return parts[0]
    # QQ[sqrt(2), sqrt(3)] keeps no embedding, but Sage names its generators for the positive roots.
    name = re.fullmatch(r"sqrt(\d+)", field.variable_name())
    if name is None or len(parts) != 2 or generator**2 != int(name[1]):
        raise InputError("the number field has no embedding, so this element is no one real "
                         "number; apply one of the field's embeddings(AA)")
    return parts[0] + parts[1] * qqbar(int(name[1])).sqrt()


def _real_algebraic(x: Any) -> Any:
    try:
        z = _embedded(x) if is_a(x, "sage", "NumberFieldElement") else _sage("rings.qqbar").QQbar(x)
    except InputError:
        raise
    except (TypeError, ValueError, AttributeError):
        raise InputError("the number field is not embedded in the real numbers") from None
    if not z.imag().is_zero():
        raise InputError("the number, or a part of the expression, is not real")
    return z.real()


def _algebraic(x: Any) -> str:
    x = _real_algebraic(x)
    minimal = x.minpoly()
    minimal = (minimal * minimal.denominator()).change_ring(_sage("rings.integer_ring").ZZ)
    slope, bits = minimal.derivative(), 16
    # A polynomial that is monotonic on an interval has one root there.
    while True:
        bounds = x.interval(_sage("rings.real_mpfi").RealIntervalField(bits))
        if not bounds.parent()(slope(bounds)).contains_zero():
            lower, upper = (_fraction(end.exact_rational()) for end in bounds.endpoints())
            return _notation.isolated_root([int(c) for c in minimal.list()], lower, upper)
        bits *= 2


def _interval(x: Any, reader: Reader) -> _core.Real | str:
    def exact(end: Any) -> str:
        if end.is_infinity():
            return "-inf" if end < 0 else "inf"
        sign, mantissa, exponent = end.sign_mantissa_exponent()
        # A huge power is left to the library, which checks its limit first.
        return (reader.spelt(end.exact_rational()) if end == 0 or abs(exponent) < 10**4
                else f"{reader.spelt(sign * mantissa)}*2^({exponent})")

    if x.is_NaN():
        raise InputError("the interval is not a number")
    if is_a(x, "sage", "RealBall") and x.is_finite():
        middle, radius = exact(x.mid()), exact(x.rad())
        return middle if radius == "0" else f"[({middle}) +/- ({radius})]"
    lower, upper = map(exact, x.endpoints())
    return lower if lower == upper else f"between[{lower}, {upper}]"


def _first_terms(terms: Iterable[Any], reader: Reader) -> _core.Real | str:
    taken, bits = [], 0
    for term in itertools.islice(terms, MOST_TERMS):
        taken.append(term)
        bits += int(term).bit_length() if is_a(term, "sage", "Integer") or type(term) is int else 0
        if bits > MOST_BITS:
            break
    return reader.operand([*taken, ...] if len(taken) == MOST_TERMS or bits > MOST_BITS else taken)


def _continued_fraction(x: Any, reader: Reader) -> _core.Real | str:
    if is_a(x, "sage", "ContinuedFraction_real"):
        return reader.operand(x.value())
    if not is_a(x, "sage", "ContinuedFraction_periodic"):
        return _first_terms(map(x.quotient, itertools.count()), reader)
    if is_a(x.length(), "sage", "PlusInfinity"):
        return reader.operand([*x.preperiod(), list(x.period())])
    return reader.operand(list(x.quotients()))


def _walk(x: Any, reader: Reader) -> _core.Real | str:
    head = x.operator()
    if head is None:
        if x.is_symbol():
            raise KindError(f"expected a real number, not the symbolic variable {x}")
        return reader.operand(x.pyobject())
    parts = [reader.spelt(_walk(part, reader)) for part in x.operands()]
    operators = _sage("symbolic.operators")
    if head is operators.add_vararg:
        return _notation.total(parts)
    if head is operators.mul_vararg:
        return _notation.product(parts)
    if head is operator.pow:
        return _notation.power(*parts)
    # A user's own function may have the name of one of these.
    if type(head).__module__.startswith("sage.functions."):
        name = head.name().replace("arc", "a")
        if name == "real_nth_root":
            return _notation.applied("root", parts)
        if name in _notation.FUNCTIONS:
            return "e" if (name, parts) == ("exp", ["1"]) else _notation.applied(name, parts)
    raise KindError(f"cutseq does not know the function {head}, of the type {type(head).__name__}")


def _has_float(x: Any) -> bool:
    if x.operator() is None:
        return not x.is_symbol() and (is_a(x.pyobject(), "sage", *FLOATS)
                                      or isinstance(x.pyobject(), (float, complex)))
    return any(map(_has_float, x.operands()))


def _symbolic(x: Any, reader: Reader) -> _core.Real | str:
    if _has_float(x):
        refuse_float(x)
    try:
        given = _walk(x, reader)
        if isinstance(given, str) and not x.is_infinity():
            _core.read_number(given)
        return given
    except InputError as refusal:
        # A real algebraic number may be written with complex ones, as Cardano's roots are.
        try:
            algebraic = _sage("rings.qqbar").QQbar(x)
        except (TypeError, ValueError, ArithmeticError, NotImplementedError):
            raise refusal from None
        return _algebraic(algebraic)


def number(x: Any, reader: Reader) -> _core.Real | str:
    if is_a(x, "sage", "Integer", "Rational"):
        return _core.Real(int(x.numerator()), int(x.denominator()))
    if is_a(x, "sage", *FLOATS):
        refuse_float(x)
    if is_a(x, "sage", "Expression"):
        return _symbolic(x, reader)
    if type(x).__name__ in CONSTANTS and is_a(x, "sage", "Constant", "AnInfinity"):
        return CONSTANTS[type(x).__name__]
    if is_a(x, "sage", *ALGEBRAIC):
        return _algebraic(x)
    if is_a(x, "sage", "RealBall", "RealIntervalFieldElement"):
        return _interval(x, reader)
    if is_a(x, "sage", "ComplexBall", "ComplexIntervalFieldElement"):
        if not x.imag().is_zero():
            raise InputError("the complex interval is not known to be real")
        return _interval(x.real(), reader)
    if is_a(x, "sage", "LazyWrapper"):
        return reader.operand(x._value)
    if is_a(x, "sage", "LazyFieldElement"):
        return reader.operand(_sage("rings.complex_interval_field").ComplexIntervalField(1000)(x))
    if is_a(x, "sage", "Cusp"):
        return "inf" if x.is_infinity() else _core.Real(int(x.numerator()), int(x.denominator()))
    if is_a(x, "sage", "ContinuedFraction_base"):
        return _continued_fraction(x, reader)
    if is_a(x, "sage", "FiniteWord_class", "FreeModuleElement", "Sequence_generic"):
        return reader.operand(list(x))
    if is_a(x, "sage", "Word_class", "lazy_list_generic"):
        return _first_terms(x, reader)
    if is_a(x, "sage", "Factorization", "AbelianGroupWithValuesElement"):
        return reader.operand(x.value())
    if is_a(x, "sage", "FractionFieldElement"):
        return f"({reader.spelt(x.numerator())})/({reader.spelt(x.denominator())})"
    if is_a(x, "sage", "InterfaceElement", "GapElement"):
        return reader.operand(x.sage())
    if is_a(x, "sage", "Polynomial", "MPolynomial") and x.is_constant():
        return reader.operand(x.constant_coefficient())
    refuse_type(x)


def entries(x: Any) -> Iterable[Any] | None:
    """Those of a matrix, row by row, or of a list or a form; None for anything else."""
    if is_a(x, "sage", "BinaryQF"):
        return [x[0], x[1], x[2]]
    if is_a(x, "sage", "QuadraticForm"):
        return list(x.coefficients())
    if is_a(x, "sage", "ArithmeticSubgroupElement", "MatrixGroupElement_base",
            "MatrixGroupElement_generic", "MatrixGroupElement_gap"):
        return list(x.matrix().list())
    if is_a(x, "sage", "Matrix"):
        return list(x.list())
    if is_a(x, "sage", "GapElement_List"):
        return list(x.sage())
    listlike = is_a(x, "sage", "FiniteWord_class", "FreeModuleElement", "Sequence_generic")
    return list(x) if listlike else None


def monomials(x: Any) -> Iterable[tuple[tuple[int, ...], Any]] | None:
    """The exponents and the coefficient of each term of a polynomial; None for anything else."""
    if is_a(x, "sage", "Expression") and x.variables():
        if _has_float(x):
            refuse_float(x)
        if not all(x.is_polynomial(variable) for variable in x.variables()):
            raise InputError("a form must be a polynomial")
        terms: list[tuple[tuple[int, ...], Any]] = [((), x.expand())]
        for variable in x.variables():
            terms = [((*degrees, int(n)), c) for degrees, rest in terms
                     for c, n in rest.coefficients(variable)]
        return terms
    if is_a(x, "sage", "Polynomial"):
        return [((int(n),), c) for n, c in zip(x.exponents(), x.coefficients())]
    if is_a(x, "sage", "MPolynomial"):
        used = [i for i, n in enumerate(x.degrees()) if n > 0]
        return [(tuple(int(degrees[i]) for i in used), c)
                for degrees, c in zip(x.exponents(), x.coefficients())]
    return None


def domain(x: Any, reader: Reader) -> str:
    """The name of a built-in domain, or a Farey symbol."""
    for kind, name in (("SL2Z_class", ""), ("Gamma0_class", "gamma0"), ("Gamma1_class", "gamma1"),
                       ("Gamma_class", "gamma")):
        if is_a(x, "sage", kind):
            return f"{name}:{int(x.level())}" if name else "modular"
    if is_a(x, "sage", "ArithmeticSubgroup"):
        x = x.farey_symbol()
    if not is_a(x, "sage", "Farey"):
        refuse_type(x, "a domain")
    return " ".join(f"[{', '.join(map(reader.spelt, part))}]"
                    for part in (x.fractions(), x.pairings()))
