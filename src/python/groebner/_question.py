"""From a function's arguments to a request."""

import os
import pathlib
import sys
from collections.abc import Iterable, Iterator
from decimal import Decimal
from fractions import Fraction
from typing import Any

from ._answer import Answer, key_of_file
from ._door import Operand, Request
from ._errors import InputError, LimitError

Path = os.PathLike[str] | str
# A string, a number, one of SymPy's objects, a path or an Answer; or a list of those.
Polynomials = object
# A string of names, one of SymPy's symbols, or a list of those.
Variables = object

Given = dict[str, tuple[str, Any]]  # what each option takes, and its value


def _is_sympy(item: object) -> bool:
    """Whoever has one of its objects has imported it."""
    sympy = sys.modules.get("sympy")
    return sympy is not None and isinstance(item, sympy.Basic)


def _is_list(item: object) -> bool:
    if _is_sympy(item) and getattr(item, "is_Poly", False):
        return False
    return isinstance(item, Iterable) and not isinstance(item, (str, bytes, Answer))


def _flat(item: Any) -> list[Any]:
    if getattr(item, "is_Matrix", False) or _is_list(item):
        return [part for each in item for part in _flat(each)]
    return [item]


def _files(path: pathlib.Path, is_second: bool) -> Iterator[Operand]:
    is_folder = path.is_dir()
    files = [file for file in sorted(path.iterdir())
             if file.is_file() and not file.name.startswith(".")] if is_folder else [path]
    if not files:
        raise InputError(f"the folder '{path}' holds no file")
    return (Operand(file.read_bytes(), str(file), is_second, is_folder) for file in files)


def _operands(items: list[Any], is_second: bool) -> Iterator[Operand]:
    for item in items:
        if isinstance(item, os.PathLike):
            yield from _files(pathlib.Path(item), is_second)
        elif isinstance(item, Answer):
            yield Operand(item._as_input(), "the answer", is_second)
        elif isinstance(item, (int, Fraction)) and not isinstance(item, bool):
            text = f"{Decimal(item.numerator):f}/{Decimal(item.denominator):f}"
            yield Operand(text.encode(), None, is_second)
        elif isinstance(item, (str, float, Decimal)):
            yield Operand(str(item).encode(errors="replace"), None, is_second)
        else:
            hint = ". For an equation of SymPy's, write Eq(a, b)" * isinstance(item, bool)
            raise TypeError(f"a {type(item).__name__} is no polynomial{hint}")


def _text_of(takes: str, value: Any) -> str:
    if takes == "variables":
        return ",".join(map(str, _flat(value)))
    return "true" if value is True else str(value)


def _is_one_polynomial(item: Any) -> bool:
    if isinstance(item, str):
        return not set(item) & set(",;\n")
    return not _is_list(item) and not isinstance(item, (Answer, os.PathLike))


def _lists(shape: str, polys: Any, gens: tuple[Any, ...], given: Given
           ) -> tuple[list[list[Any]], tuple[Any, ...]]:
    """The first list and the second, and the arguments that are left to be variables."""
    second = next((name for name, (takes, _) in given.items() if takes == "polynomials"), None)
    others = given.pop(second)[1] if second else None
    if gens and second and others is None:
        others, gens = gens[0], gens[1:]
    elif gens and shape in ("polynomial and list", "polynomials") and _is_one_polynomial(polys):
        polys, gens = [polys, gens[0]], gens[1:]
    if shape == "certificate" and isinstance(polys, Answer):
        polys = polys.certificate
    # An empty list generates the zero ideal.
    return [_flat(polys) or ["0"] * (shape == "list"),
            [] if others is None else _flat(others) or ["0"]], gens


def ask(command: str, shape: str, polys: Any, gens: tuple[Any, ...], given: Given) -> Answer:
    lists, gens = _lists(shape, polys, gens, given)
    given = {name: (takes, value) for name, (takes, value) in given.items()
             if value is not None and value is not False} | {"--vars": ("variables", gens)}
    named = {name: _flat(value) for name, (takes, value) in given.items() if takes == "variables"}
    symbols = {name: symbol for items in lists for item in items if isinstance(item, Answer)
               for name, symbol in item.symbols.items()}
    if any(_is_sympy(item) for items in (*lists, *named.values()) for item in items):
        from .sympy._writing import in_words
        try:
            lists, named, symbols, characteristic = in_words(lists, named, symbols)
        except RecursionError:
            raise LimitError("an expression is nested too deeply for Python") from None
        if characteristic:
            given.setdefault("--field", ("text", characteristic))
    given |= {name: ("variables", value) for name, value in named.items()}

    files = {name: value for name, (takes, value) in given.items() if takes == "file to write"}
    options = {name: name if name in files else _text_of(*option)
               for name, option in given.items() if option[1] != []}
    request = Request(command, [*_operands(lists[0], False), *_operands(lists[1], True)], options,
                      given.get("--timeout", ("", None))[1])
    answer = Answer(request, symbols, files)
    for name, path in files.items():
        if path is not True and (text := answer.data[key_of_file(name)]) is not None:
            pathlib.Path(path).write_text(text, encoding="utf-8")
    return answer
