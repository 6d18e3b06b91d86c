"""What a call can raise."""


class InputError(ValueError):
    """The input is malformed. `position` is the character or term at fault, from 1, or None."""

    def __init__(self, message: str, position: int | None = None) -> None:
        super().__init__(message)
        self.position = position


class FloatError(InputError, TypeError):
    """A floating-point number was given where an exact one is needed."""


class KindError(InputError, TypeError):
    """An object is of a type that stands for no such thing as was asked for."""


class ZeroError(InputError, ZeroDivisionError):
    """A number was divided by zero."""


class LimitError(ValueError):
    """The work asked for is past a stated limit."""


class UndecidedError(ArithmeticError):
    """A next term or a comparison cannot be decided. A result says so in `undecided` instead."""
