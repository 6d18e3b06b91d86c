# mypy: no-implicit-reexport
"""The answers. Their attributes are the JSON keys of the program, and None where it has none.

The fields below give the keys their types. A key that has no field is an attribute all the same.
"""
from collections.abc import Callable
from dataclasses import MISSING, dataclass, field, fields
from fractions import Fraction
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple, TypeVar

from . import _core
from ._codes import Code
from ._matrices import FieldMatrix, Form, Matrix
from ._numbers import Number
from ._sequences import ContinuedFraction, Word
from ._shown import Shown
from ._values import Formula, Limits, text_of

R = TypeVar("R", bound="Result")
# The attributes that an object has stored so far.
held: Callable[[object], dict[str, Any]] = vars(Shown)["__dict__"].__get__


def later_key() -> Any:
    """A field that old pickles lack, and so has no part in equality."""
    return field(default=None, compare=False)


@dataclass(frozen=True, repr=False, match_args=False)
class Result(Shown):
    """Prints as a table of the attributes that have a value. Each is computed when first read."""

    _defaults: ClassVar[dict[str, Any]]

    @classmethod
    def _holding(cls: type[R], **members: Any) -> R:
        result = cls.__new__(cls)
        held(result).update(members)
        return result

    def _asked(self) -> _core.Answer | None:
        known = held(self)
        if (ratio := known.get("_ratio")) and "_answer" not in known:
            known["_answer"] = _core.expand_small(*ratio)
        return known.get("_answer")

    def __getattr__(self, name: str) -> Any:
        value, answer = self._defaults.get(name, MISSING), self._asked()
        if answer is not None:
            value = answer.get(name, value)
        if value is MISSING:
            raise AttributeError(f"{type(self).__name__} has no attribute {name!r}")
        return held(self).setdefault(name, value)

    def _attributes(self) -> dict[str, Any]:
        """`vars` and a pickle get every attribute, in order, and nothing of how it is computed."""
        answer, known = self._asked(), held(self)
        for name in (*self._defaults, *([] if answer is None else answer.keys(False))):
            getattr(self, name, None)
        return {name: known[name] for name in (*self._defaults, *known)
                if name not in ("_answer", "_ratio")}

    if not TYPE_CHECKING:  # To a checker it is the usual dictionary.
        __dict__ = property(_attributes)

    def __getstate__(self) -> dict[str, Any]:
        return vars(self)

    def __setstate__(self, state: dict[str, Any]) -> None:
        held(self).update(state)

    def _rows(self) -> list[tuple[str, Any]]:
        rows, hidden = [], {member.name for member in fields(self) if not member.repr}
        for name, value in vars(self).items():
            if name not in hidden and value is not None:
                entries = isinstance(value, list) and not all(isinstance(x, int) for x in value)
                rows += [(name, x) for x in (value if entries or value == [] else [value])]
        return rows

    def _text(self, latex: bool) -> str:
        rows = [(name, text_of(value, latex)) for name, value in self._rows()]
        if latex:
            lines = r" \\ ".join(f"{text_of(name, True)} & {text}" for name, text in rows)
            return rf"\begin{{array}}{{ll}} {lines} \end{{array}}"
        width = max((len(name) for name, _ in rows), default=0)
        return "\n".join(f"{name:{width}}  {text}" for name, text in rows)

    def __repr__(self) -> str:
        return str(self)

    def _operand(self) -> str:
        raise TypeError(f"expected a number, not a whole {type(self).__name__}")


class CriticalValue(NamedTuple):
    letter: str
    t_squared: Number
    convergent: Matrix


@dataclass(frozen=True, repr=False, kw_only=True, match_args=False)
class Expansion(Result):
    theta: Number
    shift: int | None = None
    ocf: ContinuedFraction | None = None
    labelled: ContinuedFraction | None = None
    acf: Word | None = None
    farey: Word | None = None
    mgcf: Word | None = None
    cutting: Word | None = None
    corners: list[Formula] | None = None
    preperiod: int | None = None
    period: int | None = None
    code: Code | None = None
    convergents: list[Fraction] | None = None
    hermite: list[Fraction] | None = None
    reduction: Word | None = None
    critical: list[CriticalValue] | None = None
    complete: bool = field(repr=False)
    undecided: str | None = None
    note: str | None = later_key()


class Approximation(NamedTuple):
    q: int
    p: tuple[int, ...]


@dataclass(frozen=True, repr=False)
class Approximations(Result):
    hermite: list[Approximation]
    best: Fraction | None
    undecided: str | None
    simplest: Fraction | None = None


@dataclass(frozen=True, repr=False)
class Geodesic(Result):
    matrix: Matrix | FieldMatrix
    head: Formula | None = None
    foot: Formula | None = None
    backward: Word | None = None
    forward: Word | None = None
    along_edges: bool = field(default=False, repr=False)
    left: "Geodesic | None" = None
    right: "Geodesic | None" = None
    mgcf: Word | None = None
    start: Matrix | None = None
    encodings: list[Formula] | None = None
    sequence: Formula | None = field(default=None, repr=False)
    undecided: str | None = None
    note: str | None = later_key()
    field: Number | None = later_key()

    @property
    def classes(self) -> int | None:
        return None if self.encodings is None else len(self.encodings)


class Pell(NamedTuple):
    t: int
    u: int


@dataclass(frozen=True, repr=False, kw_only=True, match_args=False)
class ClosedGeodesic(Result):
    form: Form | None = None
    discriminant: int | None = None
    moved_by: Matrix | FieldMatrix
    cutting: Word | None = None
    corners: int | None = None
    vertices: list[Formula] | None = None
    along_edges: bool = field(default=False, repr=False)
    left: Word | None = None
    right: Word | None = None
    classes: int | None = None
    matrix: Matrix | FieldMatrix | None = None
    # The matrix decides it, and an old pickle holds only its first digits.
    length: Number | None = field(default=None, compare=False)
    katok: list[int] | None = None
    encodings: list[Formula] | None = None
    minus: Code | None = None
    lorenz: Word | None = None
    rademacher: int | None = None
    reciprocal: bool | None = None
    markov: Number | None = None
    pell: Pell | None = None
    negative_pell: Pell | None = None
    equivalent: bool | None = None
    by: Matrix | None = None
    note: str | None = later_key()
    field: Number | None = later_key()


class Witness(NamedTuple):
    head: Fraction | Formula
    foot: Fraction | Formula


@dataclass(frozen=True, repr=False)
class Interval(Shown):
    """An open interval. None is an infinite end."""
    lower: Fraction | None
    upper: Fraction | None

    def _text(self, latex: bool) -> str:
        infinity = r"\infty" if latex else "inf"
        lower = "-" + infinity if self.lower is None else text_of(self.lower, latex)
        upper = infinity if self.upper is None else text_of(self.upper, latex)
        return f"{'' if latex else 'between'}({lower}, {upper})"


class Inequality(NamedTuple):
    letter: int
    side: str
    vertex: Formula
    coefficients: tuple[int | Formula, ...]
    weight: int | Formula


@dataclass(frozen=True, repr=False)
class Decision(Result):
    """True if the word is admissible."""
    admissible: bool
    initial: bool | None = None
    interval: Interval | None = None
    witness: Witness | None = None
    head_range: Interval | None = None
    foot_range: Interval | None = None
    theta: Number | None = None
    block: Word | None = None
    offset: int | None = None
    forbidden: str | None = None
    certificate: list[Inequality] | None = None
    field: Number | None = later_key()

    def __bool__(self) -> bool:
        return self.admissible


@dataclass(frozen=True, repr=False)
class Followers(Result):
    future: Word
    pasts: list[Word]
    decisions: list[Decision]


@dataclass(frozen=True, repr=False)
class Blocks(Result):
    """Each list of counts starts at length 1."""
    admissible: list[int] | None = None
    minimal_forbidden: list[int] | None = None
    initial: list[int] | None = None
    periodic: list[int] | None = None
    zeta: list[int] | None = None
    blocks: list[Word] | None = None
    area: Number | None = None
    agrees: bool | None = None
    note: str | None = None
    shard: str | None = field(default=None, repr=False)


@dataclass(frozen=True, repr=False)
class Census(Result):
    by_corners: dict[int, int]
    first: dict[int, Form] | None = None
    geodesics: list[ClosedGeodesic] | None = field(default=None, repr=False)
    shard: str | None = field(default=None, repr=False)


@dataclass(frozen=True, repr=False)
class Verification(Result):
    """True if the statement holds on all its small cases."""
    id: str
    holds: bool
    cases: int
    claim: str
    scope: str
    counterexample: str | None

    def __bool__(self) -> bool:
        return self.holds


class Side(NamedTuple):
    """`start` and `end` are the JSON keys `from` and `to`."""
    letter: str
    inverse: str
    start: Formula
    end: Formula
    matrix: FieldMatrix


@dataclass(frozen=True, repr=False)
class Domain(Result):
    """A checked polygon with side pairings. `field` is the value of its field's generator."""
    _native: _core.Domain = field(repr=False, compare=False)
    json: str = field(repr=False)
    name: str
    field: Number | None
    genus: int
    cusps: int
    elliptic: list[int]
    area: Number
    index: int | None
    sides: list[Side]
    isometric: bool | None = later_key()
    isometry: FieldMatrix | None = later_key()
    involutions: str | None = later_key()
    cusp: str | None = later_key()
    angles: str | None = later_key()
    separating: list[dict[str, Any]] | None = later_key()
    note: str | None = later_key()

    @staticmethod
    def _of(text: str | bytes, is_file: bool, compare: bool = False) -> "Domain":
        native = _core.Domain(text, is_file)
        arguments: dict[str, list[Any]] = {"DOMAIN": [native],
                                           **({"--compare": [""]} if compare else {})}
        answer = _core.ask("domain", arguments, Limits()._native())
        return Domain._holding(_native=native, _answer=answer)

    def __reduce__(self) -> tuple[Any, ...]:
        return Domain._of, (self.json, True, *([] if self.isometric is None else [True]))


@dataclass(frozen=True, repr=False)
class Picture:
    """Shows itself in a notebook. `str` gives the SVG."""
    svg: str
    tikz: str
    undecided: str | None

    def __str__(self) -> str:
        return self.svg

    def __repr__(self) -> str:
        return "<cutseq.Picture>"

    def _repr_svg_(self) -> str:
        return self.svg


def record(kind: str, members: dict[str, Any]) -> Any:
    """The object for a group of values inside an answer."""
    if kind in ("", "ByCorners"):
        return {int(key) if kind else key: value for key, value in members.items()}
    if issubclass(globals()[kind], Result):
        return globals()[kind]._holding(**members)
    return globals()[kind](*(tuple(x) if isinstance(x, list) else x for x in members.values()))


def _move_defaults() -> None:
    """A default that stood in its class would hide the value that is still to be computed."""
    for kind in Result.__subclasses__():
        kind._defaults = {one.name: None if one.default is MISSING else one.default
                          for one in fields(kind)}
        for name in kind._defaults.keys() & vars(kind).keys():
            delattr(kind, name)


_move_defaults()
