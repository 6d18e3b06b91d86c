# mypy: no-implicit-reexport
"""The (a, b)-fractions, as sequences of integers that keep their runs."""
import bisect
import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, fields
from typing import Any, overload

from . import _core
from ._sequences import position, sliced
from ._values import Formula


@dataclass(frozen=True, repr=False, eq=False)
class Code(Formula, Sequence[int]):
    """The terms of an (a, b)-fraction that are shown: a period counts once.

    `runs` are pairs of a term and a count. The last `period` of them repeat.

    >>> import cutseq
    >>> c = cutseq.expand("1/10^30", code="minus").code
    >>> c[-1], c.count(2) - 10**30, c.length - 10**30, list(c[:3])
    (2, -1, 0, [1, 2, 2])
    >>> c[:3]
    Code('minus[1; 2, 2, ...]')
    """
    runs: tuple[tuple[int, int], ...]
    period: int
    truncated: bool

    @property
    def _is_cycle(self) -> bool:
        """The period of a closed geodesic prints, compares and hashes as the Formula it was."""
        return self.text.startswith("(")

    def _key(self) -> tuple[Any, ...]:
        shown = self.text, self.latex
        return shown if self._is_cycle else (*shown, self.runs, self.period, self.truncated)

    def __eq__(self, other: object) -> bool:
        if isinstance(other, Code):
            return self._key() == other._key()
        if type(other) is Formula:
            return self._key() == (other.text, other.latex)
        return NotImplemented

    def __hash__(self) -> int:
        return hash(self._key())

    def __repr__(self) -> str:
        return f"Formula({self.text!r})" if self._is_cycle else super().__repr__()

    def __getstate__(self) -> dict[str, Any]:
        return {one.name: getattr(self, one.name) for one in fields(self)}

    @property
    def _ends(self) -> list[int]:
        if "ends" not in vars(self):
            vars(self)["ends"] = [0, *itertools.accumulate(n for _, n in self.runs)]
        ends: list[int] = vars(self)["ends"]
        return ends

    @property
    def length(self) -> int:
        """The number of terms, even where it is too large for `len`.

        >>> import cutseq
        >>> cutseq.expand("1/10^20", code="minus").code.length
        100000000000000000000
        """
        return self._ends[-1]

    def __len__(self) -> int:
        return self.length

    def __bool__(self) -> bool:
        """True even if no term is certain, so that `if x.code` tells whether there is a code."""
        return True

    def __iter__(self) -> Iterator[int]:
        return (term for term, n in self.runs for _ in range(n))

    def __reversed__(self) -> Iterator[int]:
        return (term for term, n in reversed(self.runs) for _ in range(n))

    def __contains__(self, value: object) -> bool:
        return any(term == value for term, _ in self.runs)

    def count(self, value: Any) -> int:
        """How often the term occurs.

        >>> import cutseq
        >>> cutseq.expand("5/14", code="minus").code.count(2)
        4
        """
        return sum(n for term, n in self.runs if term == value)

    def index(self, value: Any, start: int = 0, stop: int | None = None) -> int:
        """Where the term first occurs within [start:stop]. Raises ValueError if it does not.

        >>> import cutseq
        >>> cutseq.expand("5/14", code="minus").code.index(2, 2)
        3
        """
        for i, _ in sliced(self._ends, slice(start, stop)):
            if self.runs[i][0] == value:
                return max(self._ends[i], range(self.length)[start:stop].start)
        raise ValueError(f"{value!r} is not in the code")

    @overload
    def __getitem__(self, index: int) -> int: ...

    @overload
    def __getitem__(self, index: slice) -> "Code": ...

    def __getitem__(self, index: int | slice) -> "int | Code":
        """A slice is a code by the same rule, and is truncated if more terms follow."""
        if not isinstance(index, slice):
            return self.runs[bisect.bisect(self._ends, position(index, self.length)) - 1][0]
        runs: list[tuple[int, int]] = []
        for i, n in sliced(self._ends, index):
            term = self.runs[i][0]
            # As in the library, the first term stands alone, and only 2 and -2 are gathered.
            if not runs:
                runs, n = [(term, 1)], n - 1
            if len(runs) > 1 and abs(term) == 2 and runs[-1][0] == term:
                n += runs.pop()[1]
            if n:
                runs.append((term, n))
        chosen = range(self.length)[index]
        more = not chosen or self.truncated or self.period > 0 or chosen[-1] + 1 < self.length
        plain, latex = (("minus", r"\mathrm{minus}") if self._is_cycle
                        else (self.text.partition("[")[0], self.latex.partition("[")[0]))
        return Code(plain + _core.code_text(runs, more, False),
                    latex + _core.code_text(runs, more, True), tuple(runs), 0, more)
