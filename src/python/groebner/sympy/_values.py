"""The program's solutions as SymPy's numbers."""

import re
from typing import Any

import sympy

from ._reading import Reader

# SymPy numbers a polynomial's non-real roots by rectangles that it must first find. Past this
# degree that takes it seconds, and soon minutes.
MOST_DEGREE_TO_NUMBER = 12

Value = dict[str, Any]  # `re`, `im` and `exact`


def approximation(value: Value) -> Any:
    real, imaginary = (sympy.Float(value[part]) or 0 for part in ("re", "im"))
    return real + imaginary * sympy.I


class Values:
    def __init__(self, reader: Reader, minimal_polynomials: list[str]) -> None:
        self._reader = reader
        self._texts = minimal_polynomials
        self._polynomials: dict[int, Any] = {}
        self._forms: dict[tuple[int, bool], list[tuple[Any, Any]]] = {}

    def of(self, value: Value) -> Any:
        """In radicals where SymPy has a formula, or else a `CRootOf`, or at worst a `Float`."""
        if value["exact"] is None:
            return approximation(value)
        root = re.fullmatch(r"root\((\d+), (\d+)\)", value["exact"])
        if not root:
            return self._reader.read(value["exact"])
        k, near = int(root[1]), approximation(value)
        if (found := self._nearest(self._roots(k, in_radicals=True), near)) is not None:
            return found
        if value["im"] == "0":  # both count the real roots first, in ascending order
            f = sympy.PurePoly(self._polynomial(k))
            # The constructor would spend minutes on finding that a large one is irreducible.
            make = sympy.CRootOf if f.degree() <= MOST_DEGREE_TO_NUMBER else sympy.CRootOf._new
            return make(f, int(root[2]))
        found = self._nearest(self._roots(k, in_radicals=False), near)
        return near if found is None else found

    def _polynomial(self, k: int) -> Any:
        if k not in self._polynomials:
            self._polynomials[k] = sympy.Poly(
                Reader({"t": sympy.Symbol("x")}).read(self._texts[k]))
        return self._polynomials[k]

    def _roots(self, k: int, in_radicals: bool) -> list[tuple[Any, Any]]:
        """Each with its approximation. None at all unless SymPy can give all, and soon."""
        if (k, in_radicals) not in self._forms:
            f, found = self._polynomial(k), []
            if in_radicals and (f.degree() <= 4 or f.length() == 2 or f.is_cyclotomic):
                found = [(root, root.evalf(30)) for root in sympy.roots(f)]
            elif not in_radicals and f.degree() <= MOST_DEGREE_TO_NUMBER:
                found = [(root, root.eval_approx(30)) for root in f.all_roots(radicals=False)]
            self._forms[k, in_radicals] = found * (len(found) == f.degree())
        return self._forms[k, in_radicals]

    @staticmethod
    def _nearest(roots: list[tuple[Any, Any]], near: Any) -> Any:
        """None unless just one root is as near as the digits promise."""
        digits = min((len(str(part).lstrip("-0.").partition("e")[0]) - 1
                      for part in near.as_real_imag() if part), default=15)
        bound = abs(near) * sympy.Float(10) ** (2 - min(digits, 28))
        close = [root for root, value in roots if abs(value - near) <= bound]
        return close[0] if len(close) == 1 else None
