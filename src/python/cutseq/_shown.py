"""What all of our own values have in common."""
from . import _core


class Shown:
    """Prints in the usual notation, and shows as LaTeX in a notebook."""

    def _text(self, latex: bool) -> str:
        raise NotImplementedError

    def __str__(self) -> str:
        return self._text(False)

    def __repr__(self) -> str:
        return f"{type(self).__name__}({str(self)!r})"

    def _repr_latex_(self) -> str:
        return f"${self._text(True)}$"

    def _latex_(self) -> str:
        """For Sage's `latex`."""
        return self._text(True)

    def _operand(self) -> _core.Real | str:
        return str(self)
