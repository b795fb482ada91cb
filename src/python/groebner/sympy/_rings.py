"""One of SymPy's rings as the program knows it, and polynomials going to and fro."""

import json
import re
from typing import Any

import sympy
from sympy.polys.orderings import ProductOrder, grevlex, grlex, lex

from .._door import Operand, Request, run
from .._errors import InputError
from ._reading import Reader, integer, terms_of
from ._writing import Names, alphabetical, digits, letters_in


class Unsupported(Exception):
    """The program has no such field or order, and SymPy must do the work."""


def _flattened(key: Any) -> list[int]:
    return [n for part in key for n in _flattened(part)] if isinstance(key, tuple) else [key]


def _is_global(order: Any) -> bool:
    if isinstance(order, ProductOrder):
        return all(_is_global(part) for part, _ in order.args)
    return order in (lex, grlex, grevlex)


def order_name(order: Any, count: int) -> str:
    if not _is_global(order):
        raise Unsupported
    if not isinstance(order, ProductOrder):
        return str(order)
    # These orders compare by keys that are linear in the exponents.
    columns = [_flattened(order(tuple(int(i == j) for j in range(count)))) for i in range(count)]
    return f"matrix({', '.join(str(list(row)) for row in zip(*columns))})"


class Ring:
    """The polynomials over the field of fractions of their domain."""

    def __init__(self, polys: list[Any], gens: tuple[Any, ...], domain: Any) -> None:
        if domain.is_EX and polys:
            numbers = sympy.construct_domain([c for f in polys for c in f.coeffs()], extension=True)
            domain = numbers[0] if numbers[0].is_Algebraic else domain
        self.field = domain.get_field()
        self.names = Names()
        self.variables = self.names.add(gens)
        self.options = {"--vars": ",".join(self.variables)}
        ground = self.field
        parameters = []
        if self.field.is_FractionField:
            ground, parameters = self.field.domain, list(self.field.symbols)
        elif self.field.is_EX:
            coefficients = [c for f in polys for c in f.coeffs()]
            parameters = alphabetical(letters_in(coefficients, set()))
        if parameters:
            self.options["--params"] = ",".join(self.names.add(parameters))
        self.generator = sympy.Dummy("a")
        if self.field.is_Algebraic:
            name, = self.names.add([self.generator])
            self.relation = self._in_generator(self.field.ext.minpoly.all_coeffs())
            self.options["--field"] = f"QQ[{name}]/({self.relation})"
        elif ground.is_FiniteField:
            if not sympy.isprime(ground.characteristic()):
                raise Unsupported
            self.options["--field"] = f"GF({digits(ground.characteristic())})"
        self.reader = Reader(self.names.symbols)
        try:
            self.texts = [self._write(f) for f in polys]
        except InputError as error:
            raise Unsupported from error

    def _in_generator(self, coefficients: list[Any]) -> str:
        return self.names.write(sympy.Poly(coefficients, self.generator).as_expr())

    def _write(self, f: Any) -> str:
        def term(exponents: tuple[int, ...], coefficient: Any) -> str:
            if self.field.is_Algebraic:
                element = coefficient if f.domain == self.field else self.field.from_sympy(
                    f.domain.to_sympy(coefficient))
                text = self._in_generator(list(map(sympy.QQ.to_sympy, element.to_list())))
            else:
                text = self.names.write(f.domain.to_sympy(coefficient))
            return text + "".join(f"*{x}^{e}" for x, e in zip(self.variables, exponents) if e)

        return " + ".join(term(*each) for each in f.as_dict(native=True).items()) or "0"

    def _element(self, text: str) -> Any:
        if self.field.is_QQ and (fraction := re.fullmatch(r"(-?\d+)(?:/(\d+))?", text)):
            return self.field(integer(fraction[1]), integer(fraction[2] or "1"))
        value = self.reader.read(text)
        if self.field.is_Algebraic:
            coefficients = sympy.Poly(value, self.generator).all_coeffs()
            return self.field(list(map(sympy.QQ.from_sympy, coefficients)))
        return self.field.from_sympy(value if self.field.is_Exact else value.evalf(self._digits))

    @property
    def _digits(self) -> int:
        return int(getattr(self.field, "dps", 15))

    def read(self, text: str, field: Any) -> dict[tuple[int, ...], Any]:
        """The coefficients by exponents, in this field."""
        places = {name: k for k, name in enumerate(self.variables)}
        terms = {exponents: self._element(c) for exponents, c in terms_of(text, places)}
        if field == self.field:
            return terms
        return {power: field.from_sympy(self.field.to_sympy(c)) for power, c in terms.items()}

    def ask(self, command: str, options: dict[str, str], own: dict[str, Any]) -> Any:
        proved = {"--proved": str(bool(own["proved"])).lower(), "--format": "json"}
        operands = [Operand(text.encode()) for text in self.texts or ["0"]]
        request = Request(command, operands, self.options | options | proved, own["timeout"])
        return json.loads(run(request)["output"])


def own_keywords(args: dict[str, Any]) -> dict[str, Any]:
    """Takes ours out of those that SymPy is to see."""
    return {"proved": args.pop("proved", True), "timeout": args.pop("timeout", None)}
