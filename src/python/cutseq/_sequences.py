# mypy: no-implicit-reexport
"""Words and continued fractions, as sequences that keep their runs."""
import abc
import array
import bisect
import functools
import itertools
import operator
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, SupportsIndex, TypeVar, overload

from . import _core
from ._errors import InputError
from ._matrices import FieldMatrix, Matrix
from ._operands import checked
from ._shown import Shown
from ._values import Integers

Counts = Sequence[int]
T = TypeVar("T")


def packed(values: Iterable[int], typecode: str = "q") -> Counts:
    """A read-only buffer, or a tuple if a value is too large for one."""
    items = tuple(values)
    try:
        return memoryview(array.array(typecode, items).tobytes()).cast(typecode)
    except OverflowError:
        return Integers(items)


def position(index: SupportsIndex, length: int) -> int:
    place = operator.index(index)
    if not -length <= place < length:
        raise IndexError("the index is past what is shown")
    return place % length


def sliced(ends: Sequence[int], index: slice) -> list[tuple[int, int]]:
    """The runs that a slice meets, in its order, and how many items it takes from each.

    Run i reaches from ends[i] to ends[i + 1].
    """
    chosen = range(ends[-1])[index]
    if not chosen:
        return []
    first, last, step = min(chosen[0], chosen[-1]), max(chosen[0], chosen[-1]), abs(chosen.step)

    def chosen_before(end: int) -> int:
        return -((first - min(max(end, first), last + 1)) // step)

    runs = [(i, n) for i in range(bisect.bisect(ends, first) - 1, bisect.bisect(ends, last))
            if (n := chosen_before(ends[i + 1]) - chosen_before(ends[i]))]
    return runs if chosen.step > 0 else runs[::-1]


def occurrences(pattern: Sequence[T], items: Sequence[T]) -> Iterator[int]:
    """Where the pattern begins among the items, by Knuth, Morris and Pratt."""
    if not pattern:
        yield from range(len(items) + 1)
        return
    borders = [0, 0]  # For each length, the longest proper prefix that ends the prefix so long.

    def extended(matched: int, item: T) -> int:
        while matched and (matched == len(pattern) or pattern[matched] != item):
            matched = borders[matched]
        return matched + (pattern[matched] == item)

    for item in pattern[1:]:
        borders.append(extended(borders[-1], item))
    matched = 0
    for end, item in enumerate(items, 1):
        matched = extended(matched, item)
        if matched == len(pattern):
            yield end - matched


def round_a_circle(runs: tuple[tuple[str, int], ...]) -> tuple[tuple[str, int], ...]:
    """The runs when the last letter is followed by the first."""
    if len(runs) < 2 or runs[0][0] != runs[-1][0]:
        return runs
    return ((runs[0][0], runs[0][1] + runs[-1][1]), *runs[1:-1])


class Restoring(abc.ABCMeta):
    """Pickles of release e71a81f name `_unpickle`. Sage looks for that on the class's own class."""

    def _unpickle(cls, *parts: Any) -> Any:
        return getattr(cls, "_restore")(*parts)


class Compared(Shown, metaclass=Restoring):
    """Equal to a value of the same class with the same key."""

    def _key(self) -> tuple[Any, ...]:
        raise NotImplementedError

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, type(self)):
            return NotImplemented
        return self._key() == other._key()

    def __hash__(self) -> int:
        return hash(self._key())


@functools.total_ordering
class Word(Compared, Sequence[str]):
    """The letters that are shown: a period counts once. The order is that of a dictionary.

    `alphabet` is "cutting", "mgcf", "reduction", "acf", "farey", "lorenz", or a Domain.

    >>> w = Word("J L^(10^30) J R")
    >>> w[1], w[-2:], w.length - 10**30
    ('L', Word('J R'), 3)
    >>> Word("jllj").runs
    (('J', 1), ('L', 2), ('J', 1))
    """

    _alphabet: str | _core.Domain
    _letters: Counts
    _counts: Counts
    period: int
    """How many of the last runs repeat for ever."""
    truncated: bool
    """Whether more letters follow, which are not shown."""

    def __init__(self, text: str, alphabet: Any = "cutting") -> None:
        vars(self).update(vars(_core.read_word(getattr(alphabet, "_native", alphabet),
                                               checked(text))))

    @classmethod
    def _of(cls, alphabet: str | _core.Domain, letters: Counts, counts: Counts, period: int,
            truncated: bool) -> "Word":
        word = cls.__new__(cls)
        vars(word).update(_alphabet=alphabet, _letters=letters, _counts=counts, period=period,
                          truncated=truncated)
        return word

    @staticmethod
    def _restore(alphabet: str, letters: Counts, counts: Counts, period: int,
                 truncated: bool) -> "Word":
        known: str | _core.Domain = alphabet if alphabet.isalpha() else _core.Domain(alphabet, True)
        return Word._of(known, packed(letters, "H"), packed(counts), period, truncated)

    def _key(self) -> tuple[Any, ...]:
        name = self._alphabet if isinstance(self._alphabet, str) else self._alphabet.json()
        return name, tuple(self._letters), tuple(self._counts), self.period, self.truncated

    def __reduce__(self) -> tuple[Any, ...]:
        return Word._restore, self._key()

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError("a word cannot be changed")

    def _text(self, latex: bool) -> str:
        return _core.word_text(self._alphabet, self._letters, self._counts, self.period,
                               self.truncated, latex)

    def _operand(self) -> _core.Real:
        if not isinstance(self._alphabet, str):
            raise TypeError("a word of another domain stands for no number")
        return _core.word_value(self._alphabet, str(self))

    def _remembered(self, key: str, make: Callable[[], T]) -> T:
        value: T = vars(self)[key] if key in vars(self) else vars(self).setdefault(key, make())
        return value

    @property
    def _names(self) -> list[str]:
        return self._remembered("names", lambda: _core.letter_names(self._alphabet))

    @property
    def _ends(self) -> list[int]:
        return self._remembered("ends", lambda: [0, *itertools.accumulate(self._counts)])

    @property
    def runs(self) -> tuple[tuple[str, int], ...]:
        """Pairs of a letter and its count."""
        return tuple((self._names[i], n) for i, n in zip(self._letters, self._counts))

    @property
    def length(self) -> int:
        """The number of letters, even where it is too large for `len`."""
        return self._ends[-1]

    def __len__(self) -> int:
        return self.length

    def __bool__(self) -> bool:
        return len(self._counts) > 0

    def __iter__(self) -> Iterator[str]:
        return (letter for letter, n in self.runs for _ in range(n))

    def __reversed__(self) -> Iterator[str]:
        return iter(self[::-1])

    def _runs_of(self, part: object) -> tuple[tuple[str, int], ...] | None:
        if isinstance(part, str) and part in self._names:
            return ((part, 1),)
        if isinstance(part, (list, tuple)) and all(letter in self._names for letter in part):
            part = " ".join(part)
        try:
            word = Word(part, self._alphabet) if isinstance(part, str) else part
        except InputError:
            return None
        if not isinstance(word, Word) or word._names != self._names:
            return None
        if word.period:
            raise InputError("only a finite word can be looked for")
        return word.runs

    def _places(self, part: object) -> Iterator[tuple[int, int]]:
        """Where the part occurs, as pairs of a place and how many places in a row from there."""
        wanted, runs, ends = self._runs_of(part), self.runs, self._ends
        if not wanted:
            yield from [] if wanted is None else [(0, self.length + 1)]
            return
        (first, least), (last, least_last), more = wanted[0], wanted[-1], len(wanted) - 1
        if more == 0:
            yield from ((ends[i], n - least + 1) for i, (letter, n) in enumerate(runs)
                        if letter == first and n >= least)
            return
        # The inner runs must be equal, and the two outer ones long enough.
        for i in occurrences(wanted[1:-1], runs[1:-1]):
            if (i + more < len(runs) and runs[i][0] == first and runs[i][1] >= least
                    and runs[i + more][0] == last and runs[i + more][1] >= least_last):
                yield ends[i + 1] - least, 1

    def __contains__(self, part: object) -> bool:
        return next(self._places(part), None) is not None

    def count(self, value: Any) -> int:
        """How often the letter or subword occurs. Occurrences may overlap.

        >>> Word("J L J L J").count("J L J"), Word("L^(10^30)").count("L^2") - 10**30
        (2, -1)
        """
        return sum(n for _, n in self._places(value))

    def find(self, value: "Word | str", start: int = 0, stop: int | None = None) -> int:
        """Where the letter or subword first occurs within [start:stop], or -1.

        >>> w = Word("J L^1000 J R")
        >>> w.find("L^2 J"), w.find("J", 1), w.find("R J")
        (999, 1001, -1)
        """
        within = range(self.length)[start:stop]
        for place, _ in self[start:stop]._places(value):
            if (start or 0) <= self.length and within.start <= within.stop:
                return within.start + place
            break  # As in a string, not even the empty word lies past the end.
        return -1

    def index(self, value: Any, start: int = 0, stop: int | None = None) -> int:
        """As `find`, but raises ValueError if the letter or subword does not occur."""
        place = self.find(value, start, stop)
        if place < 0:
            raise ValueError(f"{value!r} is not in the word")
        return place

    def is_rotation_of(self, other: "Word | str") -> bool:
        """Whether the two are the same when written round a circle.

        >>> w = Word("L J R J L^2")
        >>> w.is_rotation_of("J L^3 J R"), w.is_rotation_of("J R^3 J L")
        (True, False)
        """
        word = Word(other, self._alphabet) if isinstance(other, str) else other
        if not isinstance(word, Word):
            raise TypeError(f"expected a Word or a string, not {type(other).__name__}")
        ours, theirs = round_a_circle(self.runs), round_a_circle(word.runs)
        return (self._names == word._names and len(ours) == len(theirs)
                and next(occurrences(ours, theirs * 2), None) is not None)

    def matrix(self) -> Matrix | FieldMatrix:
        """The product of the letters: from the left, or from the right for mgcf and reduction.

        A domain's word has a FieldMatrix. A Lorenz word has none, and raises InputError.

        >>> print(Word("R^5 J").matrix())
        [-5, 1; -1, 0]
        """
        return _core.word_matrix(self._alphabet, self._letters, self._counts)

    def reversed(self) -> "Word":
        """What the reversed geodesic spells: the inverse letters, backwards.

        It is for cutting sequences, also a domain's. `w[::-1]` keeps the letters as they are.

        >>> w = Word("J L^2 C1 R")
        >>> w.reversed(), w[::-1]
        (Word('L C2 R^2 J'), Word('R C1 L^2 J'))
        """
        return _core.word_reverse(self._alphabet, self._letters, self._counts)

    def _with_runs(self, runs: Iterable[tuple[int, int]]) -> "Word":
        merged = [(letter, sum(n for _, n in group)) for letter, group
                  in itertools.groupby((run for run in runs if run[1] > 0), lambda run: run[0])]
        return Word._of(self._alphabet, packed((letter for letter, _ in merged), "H"),
                        packed(n for _, n in merged), 0, False)

    @overload
    def __getitem__(self, index: int) -> str: ...

    @overload
    def __getitem__(self, index: slice) -> "Word": ...

    def __getitem__(self, index: int | slice) -> "str | Word":
        ends = self._ends
        if not isinstance(index, slice):
            return self._names[self._letters[bisect.bisect(ends, position(index, ends[-1])) - 1]]
        return self._with_runs((self._letters[i], n) for i, n in sliced(ends, index))

    def __add__(self, other: "Word") -> "Word":
        if not isinstance(other, Word) or self._names != other._names:
            return NotImplemented
        if len({x.json() for x in (self._alphabet, other._alphabet) if not isinstance(x, str)}) > 1:
            raise InputError("the words belong to different domains")
        return self._with_runs(itertools.chain(zip(self._letters, self._counts),
                                               zip(other._letters, other._counts)))

    def __lt__(self, other: "Word") -> bool:
        if not isinstance(other, Word) or self._names != other._names:
            return NotImplemented
        shared = 0
        for ours, theirs in zip(self.runs, other.runs):
            shared += min(ours[1], theirs[1]) if ours[0] == theirs[0] else 0
            if ours != theirs:
                break
        return ((list(self[shared:shared + 1]), self._key())
                < (list(other[shared:shared + 1]), other._key()))


class ContinuedFraction(Compared, Sequence[int]):
    """a0 and the terms that are shown: a period counts once.

    `terms` are those after a0, and `labels` has a Label for each, or is None. Both are read-only
    buffers that NumPy takes without a copy. If a term is 2**63 or more, `terms` is a tuple.

    >>> x = ContinuedFraction("[0; 2, 1c, 4]")
    >>> list(x), list(x.labels), x[:2]
    ([0, 2, 1, 4], [0, 3, 0], ContinuedFraction('[0; 2, ...]'))
    """

    a0: int | None
    terms: Counts
    labels: Counts | None
    period: int
    """How many of the last terms repeat for ever."""
    truncated: bool
    """Whether more terms follow, which are not shown."""

    def __init__(self, text: str) -> None:
        vars(self).update(vars(_core.read_fraction(checked(text))))

    @classmethod
    def _of(cls, a0: int | None, terms: Counts, labels: Counts | None, period: int,
            truncated: bool) -> "ContinuedFraction":
        x = cls.__new__(cls)
        x.__dict__.update(a0=a0, terms=terms, labels=labels, period=period, truncated=truncated)
        return x

    @staticmethod
    def _restore(a0: int | None, terms: Counts, labels: bytes | None, period: int,
                 truncated: bool) -> "ContinuedFraction":
        marks = None if labels is None else memoryview(labels)
        return ContinuedFraction._of(a0, packed(terms), marks, period, truncated)

    def _key(self) -> tuple[Any, ...]:
        labels = bytes(self.labels or b"").rstrip(b"\0")
        return self.a0, tuple(self.terms), labels, self.period, self.truncated

    def __reduce__(self) -> tuple[Any, ...]:
        labels = None if self.labels is None else bytes(self.labels)
        return ContinuedFraction._restore, (self.a0, tuple(self.terms), labels, self.period,
                                            self.truncated)

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError("a continued fraction cannot be changed")

    def _text(self, latex: bool) -> str:
        return _core.fraction_text(self.a0, self.terms, bytes(self.labels or b""), self.period,
                                   self.truncated, latex)

    def __len__(self) -> int:
        return 0 if self.a0 is None else 1 + len(self.terms)

    def __iter__(self) -> Iterator[int]:
        return itertools.chain(() if self.a0 is None else (self.a0,), self.terms)

    @overload
    def __getitem__(self, index: int) -> int: ...

    @overload
    def __getitem__(self, index: slice) -> "ContinuedFraction": ...

    def __getitem__(self, index: int | slice) -> "int | ContinuedFraction":
        """A slice from a0 on keeps its labels, and is truncated if more terms follow."""
        if not isinstance(index, slice):
            place = position(index, len(self))
            return self.terms[place - 1] if place > 0 or self.a0 is None else self.a0
        chosen = range(len(self))[index]
        more = not chosen or self.truncated or self.period > 0 or chosen[-1] + 1 < len(self)
        prefix = self.labels is not None and chosen and chosen == range(len(chosen))
        labels = self.labels[:len(chosen) - 1] if prefix and self.labels is not None else None
        return ContinuedFraction._of(self[chosen[0]] if chosen else None,
                                     packed(self[i] for i in chosen[1:]), labels, 0, more)
