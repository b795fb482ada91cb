"""An answer's data, with SymPy's expressions for its polynomials and values."""

from typing import Any

import sympy

from ._reading import Reader
from ._values import Values

EXPRESSIONS = {
    "assuming", "basis", "by", "coefficient", "cofactors", "corners", "dividend",
    "divisor", "entries", "factor", "free_variables", "gcd", "lcm", "minimal_polynomials",
    "monomial", "multipliers", "nonzero", "normal_form", "params", "poly", "polys", "product",
    "quotient", "quotients", "remainder", "rest", "resultant", "sorted", "spoly",
    "standard_monomials", "term", "vars"}


def in_sympy(data: dict[str, Any], symbols: dict[str, Any]) -> dict[str, Any]:
    names = [*data.get("vars", []), *data.get("params", [])]
    known = {name: sympy.Symbol(name) for name in names} | symbols
    reader = Reader(known)
    values = Values(reader, data.get("minimal_polynomials") or [])

    def converted(key: str, value: Any) -> Any:
        if isinstance(value, list):
            return [converted(key, entry) for entry in value]
        if isinstance(value, dict) and key in ("solutions", "isolated"):
            return {reader.read(name): values.of(each) for name, each in value["values"].items()}
        if isinstance(value, dict):
            return {inner: converted(inner, entry) for inner, entry in value.items()}
        if isinstance(value, str) and key in EXPRESSIONS:
            return (Reader({}) if key == "minimal_polynomials" else reader).read(value)
        return value

    result = {key: converted(key, value) for key, value in data.items()}
    if isinstance(data.get("solutions"), list):
        result["multiplicities"] = [point.get("multiplicity") for point in data["solutions"]]
    return result
