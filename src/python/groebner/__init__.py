"""Gröbner bases and polynomial systems. Each command of the program is a function.

>>> import groebner
>>> groebner.basis(["x^3 - 2xy", "x^2y - 2y^2 + x"], "x", "y", order="grlex").basis
['x^2', 'x*y', 'y^2 - 1/2*x']

`groebner.sympy` has SymPy's `groebner`, `reduced` and `solve_poly_system`.
"""

import importlib as _importlib
from types import ModuleType as _Module

from ._answer import Answer as Answer  # noqa: F401
from ._commands import *  # noqa: F401, F403
from ._errors import Error as Error  # noqa: F401
from ._errors import InputError as InputError  # noqa: F401
from ._errors import LimitError as LimitError  # noqa: F401
from ._errors import Timeout as Timeout  # noqa: F401


def __getattr__(name: str) -> _Module:
    """SymPy is optional, and slow to import."""
    if name != "sympy":
        raise AttributeError(f"module 'groebner' has no attribute '{name}'")
    return _importlib.import_module("groebner.sympy")
