# mypy: no-implicit-reexport
"""From the arguments of a function to a request, by the kinds that its command declares."""
import functools
import operator
import pathlib
from collections.abc import Callable
from typing import Any

from . import _core
from ._errors import FloatError
from ._matrices import FieldMatrix
from ._numbers import Number
from ._operands import checked, domain_source, end, form_text, listed, spelt
from ._results import Domain, R
from ._values import Limits

USUAL_LIMITS = Limits()


def domain_text(source: Any) -> tuple[str | bytes, bool]:
    """A name or the contents of a file, and whether it is the second."""
    source = domain_source(source)
    if not isinstance(source, str) or source.endswith(".json"):
        return pathlib.Path(source).read_bytes(), True
    return checked(source), any(sign in source for sign in "{[\\")


def _domain(source: Any) -> object:
    if isinstance(source, Domain):
        return source._native
    text, is_file = domain_text(source)
    return _core.Domain(text, True) if is_file else text


def _in_field_of(source: Any, m: FieldMatrix) -> bool:
    """Whether the letter in the matrix's text means the same on this domain."""
    generators = [Number(value) for name, value, _ in (x.parts() for x in m._entries()) if name]
    if not generators or source is None:
        return not generators
    domain = source if isinstance(source, Domain) else Domain._of(*domain_text(source))
    return domain.field == generators[0]


def _window(x: Any) -> str:
    """Only coordinates depend on it, so it may hold floats."""
    def side(n: Any) -> str:
        try:
            return spelt(n)
        except FloatError:
            return repr(float(n))

    return checked(x) if isinstance(x, str) else ", ".join(map(side, x))


# In the order of answers::Kind.
CONVERTERS: list[Callable[[Any], object]] = [
    lambda flag: "", lambda n: spelt(operator.index(n)), listed, end, listed, form_text, listed,
    _window, _domain, checked]


@functools.cache
def _parameters(command: str) -> dict[str, tuple[str, int]]:
    kinds = {**_core.parameters(command), "--only": 2, "names": 2}
    return {name.strip("-.").replace("-", "_").lower(): (name, kind)
            for name, kind in kinds.items()}


class Several(tuple[Any, ...]):
    """The values of a parameter that may repeat."""


def answer(command: str, limits: Limits = USUAL_LIMITS, **given: Any) -> _core.Answer:
    arguments: dict[str, list[Any]] = {}
    for key, value in given.items():
        name, kind = _parameters(command)[key]
        if isinstance(value, FieldMatrix) and not _in_field_of(given.get("domain"), value):
            value = tuple(value)
        values = value if isinstance(value, Several) else [] if value is None else [value]
        if values and (kind != 0 or value):
            arguments[name] = [CONVERTERS[kind](x) for x in values]
    return _core.ask(command, arguments, limits._native())


def result(kind: type[R], command: str, /, **given: Any) -> R:
    """What was asked for by name or by a flag is computed at once, since a limit may refuse it."""
    found = kind._holding(_answer=answer(command, **given))
    for key in found._answer.keys(True):
        getattr(found, key, None)
    return found
