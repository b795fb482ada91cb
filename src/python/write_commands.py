"""Writes `_commands.py` of the package: a typed function for each command that is declared."""

import ctypes
import json
import keyword
import re
import sys
import textwrap
from pathlib import Path
from typing import Any

Declared = dict[str, Any]

# These are about the process, or have a place of their own in Python.
LEFT_OUT = ("--file", "--vars", "--format", "--output", "--max-memory", "--quiet")
ABOUT_POLYNOMIALS = ("--params", "--order", "--field", "--steps", "--divisions", "--max-steps")
TYPES = {"nothing": "bool", "text": "object", "variables": "Variables | None",
         "polynomials": "Polynomials | None", "file to write": "bool | Path"}
OPERANDS = {
    "list": ("polys: Polynomials, *gens: Variables, ", "polys, gens",
             "polys: a polynomial or a list: strings, SymPy's expressions, a Path or an Answer\n"
             "gens: the variables, largest first (default alphabetical)"),
    "polynomial and list": ("polys: Polynomials, *gens: Variables, ", "polys, gens",
                            "polys: F and then the others; or F alone, with the list of the others"
                            " as the next argument\n"
                            "gens: the variables, largest first (default alphabetical)"),
    "certificate": ("certificate: str | Path | Answer, *, ", "certificate, ()",
                    "certificate: its text, the Path of its file, or an Answer that has one"),
    "working": ("working: str | Path, *gens: Variables, ", "working, gens",
                "working: its text, or the Path of a file or of a folder of them"),
    "none": ("*, ", "(), ()", "")}

HEAD = '''"""Written by write_commands.py, from the table of commands."""

from typing import Literal

from ._answer import Answer
from ._question import Path, Polynomials, Variables, ask

'''


def keyword_of(option: Declared) -> str:
    name: str = option["name"][2:].replace("-", "_")
    return f"{name}_" if keyword.iskeyword(name) else name


def parameter(option: Declared) -> str:
    if option["takes"] == "choice":
        kind = f"Literal[{', '.join(repr(choice['name']) for choice in option['choices'])}] | None"
    elif option["takes"] == "number":
        kind = "float | None" if option["value"] == "SECONDS" else "int | None"
    else:
        kind = TYPES[option["takes"]]
    return f"{keyword_of(option)}: {kind} = {'False' if kind.startswith('bool') else 'None'}"


def description(option: Declared) -> str:
    text = f"{keyword_of(option)}: {option['description']}"
    if option["takes"] == "file to write":
        text += f". True puts its text in the answer's `{keyword_of(option)}`; a path writes it too"
    return text


def is_offered(option: Declared, command: Declared) -> bool:
    few = {"certificate": (), "none": ("--order",), "working": ("--params", "--order", "--field")}
    shared = few.get(command["operands"], ABOUT_POLYNOMIALS)
    return option["name"] in shared or option["name"] not in (*LEFT_OUT, *ABOUT_POLYNOMIALS)


def function(command: Declared) -> str:
    options = [option for option in command["options"] if is_offered(option, command)]
    first, passed, about = OPERANDS[command["operands"]]
    is_pair = command["operands"] == "list" and " F G" in command["usage"]
    shape = "polynomials" if is_pair else command["operands"]
    summary = re.sub(r"(?<![?])$", ".", command["summary"][0].upper() + command["summary"][1:])
    lines = [*about.splitlines(), *map(description, options)]
    text = "\n".join([summary, "", *(textwrap.fill(line, 92, subsequent_indent="    ")
                                     for line in lines),
                      "", f"In a shell: groebner {command['usage']}", ""])
    given = "".join(f"\n        {option['name']!r}: ({option['takes']!r}, {keyword_of(option)}),"
                    for option in options)
    parameters = "".join(f"\n        {parameter(option)}," for option in options)
    return (f"\n\ndef {command['name']}({first.rstrip()}{parameters}) -> Answer:\n"
            f'    r"""{textwrap.indent(text, "    ").lstrip()}    """\n'
            f"    return ask({command['name']!r}, {shape!r}, {passed}, "
            f"{{{given}}})\n")


def main(package: Path) -> None:
    declarations = ctypes.CDLL(str(package / "libdoor.so")).groebner_declarations
    declarations.restype = ctypes.c_char_p
    commands = json.loads(declarations())["commands"]
    names = [command["name"] for command in commands]
    (package / "_commands.py").write_text(
        f"{HEAD}__all__ = {names!r}\n{''.join(map(function, commands))}", encoding="utf-8")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
