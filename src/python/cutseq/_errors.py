"""What a call can raise."""


class InputError(ValueError):
    """The input is malformed. `position` is the character or term at fault, from 1, or None."""

    def __init__(self, message: str, position: int | None = None) -> None:
        super().__init__(message)
        self.position = position


class FloatError(InputError, TypeError):
    """A floating-point number was given where an exact one is needed."""


class LimitError(ValueError):
    """The work asked for is past a stated limit."""


class UndecidedError(ArithmeticError):
    """An iterator cannot decide its next term. A result says so in `undecided` instead."""
