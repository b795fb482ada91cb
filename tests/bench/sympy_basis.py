"""Prints SymPy's reduced grevlex basis of a file in msolve's format, one element a line."""

import sys
from pathlib import Path

import sympy


def main() -> None:
    header, characteristic, body = Path(sys.argv[1]).read_text(encoding="utf-8").split("\n", 2)
    names = header.split(",")
    field = sympy.GF(int(characteristic)) if int(characteristic) else sympy.QQ
    generators = [sympy.sympify(text.strip()) for text in body.split(",")]
    for g in sympy.groebner(generators, *sympy.symbols(names), order="grevlex", domain=field).polys:
        print("+".join(str(c) + "".join(f"*{x}^{e}" for x, e in zip(names, exponents) if e)
                       for exponents, c in g.terms()).replace("+-", "-"))


if __name__ == "__main__":
    main()
