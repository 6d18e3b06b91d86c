"""Exact cutting sequences and continued fractions on the modular surface.

A number is an int, a Fraction, a Decimal, a string such as "(sqrt(3)-1)/2", or a number of SymPy,
gmpy2 or Sage. An answer is exact, or its `undecided` says why it stops short.

>>> import cutseq
>>> print(cutseq.expand("pi", terms=4).labelled)
[3; 7, 15, 1m, 292, ...]
"""
from . import _core
from ._codes import Code
from ._commands import (admissible, approximate, automaton, blocks, census, closed, convert, domain,
                        expand, followers, geodesic, merge, plot, read, resolve, terms, verify)
from ._errors import FloatError, InputError, LimitError, UndecidedError
from ._matrices import FieldMatrix, Form, Matrix
from ._numbers import Number, Quadratic
from ._results import (Approximation, Approximations, Blocks, Census, ClosedGeodesic, CriticalValue,
                       Decision, Domain, Expansion, Followers, Geodesic, Inequality, Interval, Pell,
                       Picture, Side, Verification, Witness)
from ._sequences import ContinuedFraction, Word
from ._values import Formula, Label, Limits

__version__: str = _core.version
__all__ = ["admissible", "approximate", "automaton", "blocks", "census", "closed", "convert",
           "domain", "expand", "followers", "geodesic", "merge", "plot", "read",
           "resolve", "terms", "verify",
           "FloatError", "InputError", "LimitError", "UndecidedError", "Approximation",
           "Approximations", "Blocks", "Census", "ClosedGeodesic", "CriticalValue", "Decision",
           "Domain", "Expansion", "Followers", "Geodesic", "Inequality", "Interval", "Pell",
           "Picture", "Side", "Verification", "Witness", "ContinuedFraction", "Word", "Code",
           "Form", "Formula", "Label", "Limits", "Matrix", "Number", "FieldMatrix", "Quadratic"]

# A pickle names a class by its module, and only this one is kept for good.
for _name in __all__:
    if isinstance(globals()[_name], type):
        globals()[_name].__module__ = __name__
FieldMatrix._restore.__module__ = __name__
Word._restore.__module__ = ContinuedFraction._restore.__module__ = __name__
