"""Writes SymPy's expressions for the program, by their structure."""

import re
from collections.abc import Iterable
from decimal import Decimal
from typing import Any

import sympy

from .._errors import InputError

# Names that the program reads as they stand, and prints the same.
PLAIN_NAME = re.compile(r"(?!(?:sqrt|root|[iI])$)[A-Za-zα-ωΑ-Ω]{1,20}(?:_?[0-9]{1,9})?")


def digits(n: Any) -> str:
    """`str` refuses an integer of over 4,300 digits."""
    return f"{Decimal(int(n)):f}"


def _key(name: str) -> str:
    """The program takes `x1` and `x_1` for two spellings of one name."""
    return name.replace("_", "").lower() if len(name) > 1 else name


class Names:
    """A name for each variable and parameter: its own where that is plain and free."""

    def __init__(self, known: dict[str, Any] | None = None) -> None:
        self.symbols = dict(known or {})
        self._names = {symbol: name for name, symbol in self.symbols.items()}
        self._keys = set(map(_key, self.symbols))

    def add(self, symbols: Iterable[Any]) -> list[str]:
        wanted = list(symbols)
        own = {symbol: symbol.name for symbol in wanted
               if symbol.is_Symbol and PLAIN_NAME.fullmatch(symbol.name)}
        for symbol in sorted(wanted, key=lambda each: each not in own):
            if symbol not in self._names:
                name, count = own.get(symbol), len(self._names)
                while name is None or _key(name) in self._keys:
                    name = f"v{(count := count + 1)}"
                self.symbols[name], self._names[symbol] = symbol, name
                self._keys.add(_key(name))
        return [self._names[symbol] for symbol in wanted]

    def write(self, e: Any) -> str:
        if (name := self._names.get(e)) is not None:
            return name
        if e.is_Rational:
            return digits(e.p) if e.q == 1 and e.p >= 0 else f"({digits(e.p)}/{digits(e.q)})"
        if e.is_Add:
            return f"({' + '.join(map(self.write, e.args))})"
        if e.is_Mul:
            return "*".join(map(self.write, e.args))
        if e.is_Pow and e.exp.is_Integer:
            power = f"({self.write(e.base)})^{digits(abs(e.exp.p))}"
            return power if e.exp.p >= 0 else f"(1/({power}))"
        return self._constant(e)

    def _constant(self, e: Any) -> str:
        if e.is_Float:
            return f"({e})"  # the decimal that was typed, and not the nearest binary number
        if e is sympy.I:
            return "sqrt(-1)"
        if e.is_Pow and e.base.is_Rational and e.exp.is_Rational and e.exp.q == 2:
            return f"sqrt({self.write(e.base)})*{self.write(e.base ** (e.exp - sympy.S.Half))}"
        raise InputError(f"{e} is no polynomial, and no number that can be written with square "
                         "roots. Give it a variable of its own, and an equation if it has one")

    def write_statement(self, e: Any) -> str:
        if isinstance(e, (sympy.Eq, sympy.Ne)):
            difference = f"{self.write(e.lhs)} - ({self.write(e.rhs)})"
            return difference if isinstance(e, sympy.Eq) else f"{difference} != 0"
        if e is sympy.true or e is sympy.false:  # what Eq makes of a settled equation
            return "0" if e is sympy.true else "1"
        return self.write(e)


def alphabetical(symbols: Iterable[Any]) -> list[Any]:
    def rank(symbol: Any) -> tuple[list[Any], Any]:
        parts = re.split(r"_?([0-9]{1,18})", str(symbol))
        return [int(part) if k % 2 else part for k, part in enumerate(parts)], symbol.sort_key()

    return sorted(symbols, key=rank)


def letters_in(expressions: Iterable[Any], declared: set[Any]) -> set[Any]:
    """The symbols, and π, outside whatever is declared as a whole."""
    found, pending = set(), list(expressions)
    while pending:
        e = pending.pop()
        if e in declared:
            continue
        if e.is_Symbol or e is sympy.pi or isinstance(e, sympy.Indexed):
            found.add(e)
        else:
            pending += e.args
    return found


def _declared(items: list[Any], letters: set[Any]) -> list[Any]:
    """A name in a string means the symbol of that name."""
    by_name = {str(letter): letter for letter in letters}
    found = []
    for item in items:
        if isinstance(item, str):
            found += [by_name.get(name, sympy.Symbol(name))
                      for name in re.findall(r"[^\s,]+", item)]
        elif not isinstance(item, sympy.Expr) or item.is_Add or item.is_Mul or item.is_Number:
            raise InputError(f"{item} is no variable; put all the polynomials in one list")
        else:
            found.append(item)
    return found


def in_words(lists: list[list[Any]], named: dict[str, list[Any]], known: dict[str, Any]
             ) -> tuple[list[list[Any]], dict[str, list[str]], dict[str, Any], int]:
    """The polynomials and the options that name variables, as text; the symbol of each name; and
    the characteristic of any `Poly`."""
    items = [item for each in lists for item in each]
    polys = [item for item in items if isinstance(item, sympy.Poly)]
    lists = [[item.as_expr() if isinstance(item, sympy.Poly) else item for item in each]
             for each in lists]
    expressions = [item for each in lists for item in each if isinstance(item, sympy.Basic)]
    letters = letters_in(expressions, set())
    declared = {option: _declared(value, letters) for option, value in named.items()}
    variables = declared["--vars"] or list(dict.fromkeys(x for poly in polys for x in poly.gens))
    parameters = declared.get("--params", [])
    others = alphabetical(letters_in(expressions, {*variables, *parameters}))
    if not variables and len(expressions) == len(items):
        variables = [letter for letter in others if letter is not sympy.pi]
    if variables or sympy.pi in others:
        parameters += [letter for letter in others
                       if letter not in variables and (variables or letter is sympy.pi)]
    declared |= {"--vars": variables, "--params": parameters}

    names = Names(known)
    names.add([*(symbol for each in declared.values() for symbol in each), *others])
    texts = [[names.write_statement(item) if isinstance(item, sympy.Basic) else item
              for item in each] for each in lists]
    finite = [poly.domain.characteristic() for poly in polys if poly.domain.is_FiniteField]
    return (texts, {option: names.add(each) for option, each in declared.items()}, names.symbols,
            finite[0] if finite else 0)
