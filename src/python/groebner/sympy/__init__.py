"""SymPy's `groebner`, `reduced` and `solve_poly_system`, with their arguments and results.

Each also takes `timeout=` in seconds, and `proved=False` to allow an answer that relies on chance.
"""

from ._bases import groebner, reduced
from ._systems import solve_poly_system

__all__ = ["groebner", "reduced", "solve_poly_system"]
