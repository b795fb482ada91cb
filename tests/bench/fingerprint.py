"""Compares bases that are too long to compare term by term."""

import math
import re
import sys
from functools import cache

from .families import System

TERM = re.compile(r"([+-]?)(?=\w)(\d*)(?:/(\d+))?\*?([^+-]*)")


def fingerprint(basis: tuple[str, ...], system: System) -> tuple[tuple[int, int], ...]:
    """Each element's number of terms, and its value at a point over its first coefficient."""
    sys.set_int_max_str_digits(0)
    p = system.characteristic or 2**61 - 1
    point = {name: pow(11, 7 * k + 5, p) for k, name in enumerate(system.variables)}

    @cache
    def value(monomial: str) -> int:
        powers = (factor.partition("^") for factor in monomial.split("*") if factor)
        return math.prod(pow(point[name], int(e or 1), p) for name, _, e in powers) % p

    @cache
    def inverse(denominator: str) -> int:
        return pow(int(denominator or 1), -1, p)

    def mark(polynomial: str) -> tuple[int, int]:
        terms = [(int(sign + (top or "1")) * inverse(bottom), monomial)
                 for sign, top, bottom, monomial in TERM.findall(polynomial.replace(" ", ""))]
        return len(terms), sum(c * value(m) for c, m in terms) * pow(terms[0][0], -1, p) % p

    return tuple(sorted(map(mark, basis)))
