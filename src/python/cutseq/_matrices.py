# mypy: no-implicit-reexport
"""Matrices, and the forms on which they act. Their arithmetic is the library's."""
import math
import operator
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple, NoReturn, SupportsIndex

from . import _core
from ._exports import FormExports, MatrixExports
from ._numbers import Number, as_number
from ._values import Formula, text_of

Entries = Sequence[_core.FieldElement]


def _end(x: _core.Real | None) -> Number | float:
    return math.inf if x is None else Number(x)


def _int_if_whole(x: _core.Real) -> Any:
    value = x.fraction()
    return value.numerator if value is not None and value.denominator == 1 else Number(x)


class _Record:
    """A tuple would repeat or join its entries where a user means arithmetic."""
    __slots__ = ()

    def __mul__(self, other: Any) -> NoReturn:
        raise TypeError(f"a {type(self).__name__} has no * or +; a matrix multiplies and acts "
                        "with @, and tuple() gives the entries")

    def __rmul__(self, other: Any) -> NoReturn:
        self.__mul__(other)

    def __add__(self: Any, other: Any) -> Any:
        return self * other if isinstance(other, _Record) else tuple(self) + other

    def __str__(self) -> str:
        return text_of(self)


class _GroupElement(MatrixExports):
    """What matrices of integers and matrices over a field have in common."""
    __slots__ = ()

    def _entries(self) -> Entries:
        raise NotImplementedError

    def _like(self, entries: Entries) -> Any:
        """The matrix with these entries, of the same class as this one if they allow it."""
        raise NotImplementedError

    def __matmul__(self, other: Any) -> Any:
        if isinstance(other, _GroupElement):
            model = self if isinstance(self, FieldMatrix) else other
            return model._like(_core.matrix_product(self._entries(), other._entries()))
        if isinstance(other, Form):
            return Form(*map(_int_if_whole, _core.image_of_form(self._entries(), other._reals())))
        if isinstance(other, float) and math.isinf(other):
            return _end(_core.image_of_end(self._entries(), None))
        x = as_number(other)
        return NotImplemented if x is None else _end(_core.image_of_end(self._entries(), x._real))

    def __pow__(self, exponent: SupportsIndex) -> Any:
        return self._like(_core.matrix_power(self._entries(), operator.index(exponent)))

    def __neg__(self) -> Any:
        return self @ Matrix(-1, 0, 0, -1)

    def inverse(self) -> Any:
        """Of a Matrix, it is a FieldMatrix of fractions unless the determinant is 1 or −1."""
        return self ** -1

    def trace(self) -> Any:
        """a + d: an int if it is whole, and otherwise a Number."""
        return _int_if_whole(_core.matrix_trace(self._entries()).value())

    def determinant(self) -> Any:
        """ad − bc: an int if it is whole, and otherwise a Number."""
        return _int_if_whole(_core.matrix_determinant(self._entries()).value())


class _FourIntegers(NamedTuple):
    a: int
    b: int
    c: int
    d: int


class Matrix(_GroupElement, _Record, _FourIntegers):
    """The rows (a, b) and (c, d). With @ it multiplies a matrix, and moves a number or a form.

    >>> m = Matrix(2, 1, 1, 1)
    >>> print(m @ m, m**-3, m.trace())
    [5, 3; 3, 2] [5, -8; -8, 13] 3
    >>> m @ 1, m @ -1, m @ Form(1, 0, -2)
    (Number('3/2'), inf, Form(a=-1, b=6, c=-7))
    """
    __slots__ = ()

    def _entries(self) -> Entries:
        return [_core.FieldElement(operator.index(x)) for x in self]

    def _like(self, entries: Entries) -> Any:
        whole = [n for x in entries if (n := x.integer()) is not None]
        return Matrix(*whole) if len(whole) == 4 else FieldMatrix._of(entries)

    def _repr_latex_(self) -> str:
        return f"${text_of(self, True)}$"


class FieldMatrix(_GroupElement, Formula):
    """A matrix over the field of a domain. It computes as a Matrix does; its entries are Numbers.

    It is a Formula, and prints as one, with a letter for the generator of the field.

    >>> import cutseq
    >>> L, R, J = (side.matrix for side in cutseq.domain("hecke:5").sides)
    >>> print(R @ J, (R @ J)**5, R.b)
    [-a, 1; -1, 0] [1, 0; 0, 1] (1+sqrt(5))/2
    """
    _native: Entries
    a: Number
    b: Number
    c: Number
    d: Number

    def __init__(self) -> None:
        raise TypeError("a FieldMatrix comes from a domain; Matrix makes one of integers")

    @classmethod
    def _of(cls, entries: Entries) -> "FieldMatrix":
        m = cls.__new__(cls)
        vars(m)["_native"] = entries
        return m

    @staticmethod
    def _restore(*entries: tuple[str, Number, list[tuple[int, int]]]) -> "FieldMatrix":
        return FieldMatrix._of([_core.field_element((name, generator._real, coefficients))
                                for name, generator, coefficients in entries])

    def __reduce__(self) -> tuple[Any, ...]:
        return FieldMatrix._restore, tuple(
            (name, Number(generator), coefficients)
            for name, generator, coefficients in (x.parts() for x in self._native))

    def _entries(self) -> Entries:
        return self._native

    def _like(self, entries: Entries) -> Any:
        return FieldMatrix._of(entries)

    def __getattr__(self, name: str) -> Any:
        """The texts and the entries are worked out when they are first read."""
        value: Any
        if name in ("text", "latex"):
            value = _core.matrix_text(self._native, name == "latex")
        elif name in ("a", "b", "c", "d"):
            value = Number(self._native["abcd".index(name)].value())
        else:
            raise AttributeError(f"FieldMatrix has no attribute {name!r}")
        return vars(self).setdefault(name, value)

    def __getitem__(self, index: int) -> Number:
        return tuple(self)[index]

    def __iter__(self) -> Iterator[Number]:
        return iter((self.a, self.b, self.c, self.d))

    def __repr__(self) -> str:
        return f"Formula({self.text!r})"

    def __eq__(self, other: object) -> bool:
        """An old pickle holds a plain Formula, which equals the matrix that it shows."""
        if isinstance(other, FieldMatrix):
            return self.text == other.text and tuple(self) == tuple(other)
        if isinstance(other, Formula):
            return (self.text, self.latex) == (other.text, other.latex)
        if isinstance(other, Matrix):
            return [x.integer() for x in self._native] == list(other)
        return NotImplemented

    def __hash__(self) -> int:
        whole = tuple(x.integer() for x in self._native)
        return hash((self.text, self.latex) if None in whole else whole)


class _ThreeIntegers(NamedTuple):
    a: int
    b: int
    c: int


class Form(FormExports, _Record, _ThreeIntegers):
    """The form ax² + bxy + cy². A domain's matrix may move it to one whose entries are Numbers.

    >>> f = Form(1, -1, -1)
    >>> f.discriminant(), f.roots()
    (5, (Number('(1-sqrt(5))/2'), Number('(1+sqrt(5))/2')))
    """
    __slots__ = ()

    def _reals(self) -> list[_core.Real]:
        return [Number(x)._real for x in self]

    def discriminant(self) -> Any:
        """b² − 4ac: an int if it is whole, and otherwise a Number."""
        return _int_if_whole(_core.discriminant(self._reals()))

    def roots(self) -> tuple[Number | float, Number | float]:
        """The head and the foot of its geodesic; one is `math.inf` if a is 0."""
        head, foot = _core.roots(self._reals())
        return _end(head), _end(foot)
