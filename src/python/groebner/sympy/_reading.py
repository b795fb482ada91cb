"""Reads what the program prints, as SymPy's expressions. Nothing is given to `eval`."""

import re
from collections.abc import Iterator
from decimal import Decimal
from typing import Any

import sympy


def integer(digits: str) -> int:
    """`int` refuses over 4,300 digits."""
    return int(digits) if len(digits) < 600 else int(Decimal(digits))


class Reader:
    """Knows sums, products, quotients, whole powers, `sqrt`, and these names."""

    def __init__(self, values: dict[str, Any]) -> None:
        self._values = {"i": sympy.I} | values
        names = "".join(f"{re.escape(name)}(?!\\w)|" for name in sorted(values, key=len)[::-1])
        self._token = re.compile(rf"{names}\w+|\S")
        self._tokens: list[str] = []

    def read(self, text: str) -> Any:
        self._tokens = ["", *reversed(self._token.findall(text))]
        return self._sum()

    def _takes(self, *tokens: str) -> str | None:
        return self._tokens.pop() if self._tokens[-1] in tokens else None

    def _sum(self) -> Any:
        terms = [self._product(self._takes("-"))]
        while sign := self._takes("+", "-"):
            terms.append(self._product(sign))
        return sympy.Add(*terms)

    def _product(self, sign: str | None) -> Any:
        factors = [sympy.S.NegativeOne] * (sign == "-") + [self._power()]
        while operator := self._takes("*", "/"):
            factors.append(self._power() if operator == "*" else 1 / self._power())
        return sympy.Mul(*factors)

    def _power(self) -> Any:
        base = self._atom()
        return base ** self._atom() if self._takes("^") else base

    def _atom(self) -> Any:
        token = self._tokens.pop()
        if token == "(":
            inside = self._sum()
            self._tokens.pop()
            return inside
        if token == "sqrt" and self._tokens[-1] == "(":
            return sympy.sqrt(self._atom())
        if token.isdecimal():
            return sympy.Integer(integer(token))
        return self._values[token] if token in self._values else sympy.Symbol(token)


def _outside_brackets(text: str, separators: str) -> list[str]:
    pieces = re.split(separators, text)
    if "(" not in text:
        return pieces
    joined, depth = [], 0
    for piece in pieces:
        if depth == 0:
            joined.append("")
        joined[-1] += piece
        depth += piece.count("(") - piece.count(")")
    return joined


def terms_of(text: str, places: dict[str, int]) -> Iterator[tuple[tuple[int, ...], str]]:
    """The exponents and the coefficient of each term of an expanded polynomial."""
    for term in _outside_brackets(text, r"(?= [+-] )") if text != "0" else []:
        sign = "-" * term.lstrip().startswith("-")
        factors = term.lstrip(" +-").split("*")
        exponents = [0] * len(places)
        while factors and (power := factors[-1].partition("^"))[0] in places:
            exponents[places[power[0]]] = int(power[2] or 1)
            factors.pop()
        yield tuple(exponents), sign + ("*".join(factors) or "1")
