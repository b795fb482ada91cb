"""Builds the properties with one source file changed, leaving the checkout and its build alone."""

import json
import shlex
import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = ROOT / "build/release"


def with_value(command: list[str], option: str, value: Path) -> list[str]:
    place = command.index(option) + 1
    return [*command[:place], str(value), *command[place + 1:]]


def unit_of(original: Path) -> tuple[str, list[str]]:
    """The text of the unit that includes this file, and the command that compiles it."""
    for entry in json.loads((BUILD / "compile_commands.json").read_bytes()):
        text = Path(entry["file"]).read_text(encoding="utf-8")
        if f'"{original}"' in text:
            return text, shlex.split(entry["command"])
    raise ValueError(f"no unit of the build includes {original}")


def link_command() -> list[str]:
    """Ninja has it as `: && COMMAND && …`."""
    listed = subprocess.check_output(["ninja", "-t", "commands", "-s", "bin/groebner_properties"],
                                     cwd=BUILD, text=True)
    return shlex.split(listed.split(" && ")[1])


def build_with(original: Path, text: str, folder: Path) -> Path:
    """The changed unit is linked ahead of the library, which hides the library's own."""
    source, compiled, program = (folder / name for name in ("mutant.cpp", "mutant.o", "mutant"))
    unit, command = unit_of(original)
    source.write_text(unit.replace(f'#include "{original}"', text), encoding="utf-8")
    command = with_value(with_value(command, "-c", source), "-o", compiled)
    subprocess.run([*command, "-w", "-O0"], cwd=BUILD, check=True)
    linker, *arguments = with_value(link_command(), "-o", program)
    subprocess.run([linker, compiled, *arguments], cwd=BUILD, check=True)
    return program
