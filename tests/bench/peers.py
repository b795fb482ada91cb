"""The specialist systems, each on one thread."""

import re
import shutil

from . import OUTPUT
from .families import System
from .programs import Program


def listed(output: str) -> list[str]:
    """The polynomials between the last pair of square brackets."""
    return re.sub(r"\s", "", output[output.rfind("[") + 1:output.rfind("]")]).split(",")


def script(name: str, text: str) -> str:
    path = OUTPUT / name
    path.write_text(text, encoding="utf-8")
    return str(path)


def msolve(name: str, algebra: int) -> Program:
    return Program(name, lambda system: [
        "msolve", "-g", "2", "-l", str(algebra), "-t", "1", "-f", str(system.write())], listed)


def giac(system: System) -> list[str]:
    modulo = f" % {system.characteristic}" if system.characteristic else ""
    text = ("threads:=1:;\nproba_epsilon:=1e-7:;\n"
            f"gbasis([{','.join(system.polynomials)}]{modulo},"
            f"[{','.join(system.variables)}],revlex);\n")
    # It leaves a file in the folder where it runs.
    return ["env", f"--chdir={OUTPUT}", "giac", script(f"{system.name}.giac", text)]


def singular_command(system: System, ring: str, basis: str, preamble: str = "") -> list[str]:
    """Prints `basis`, an expression in the system's ideal `i` and a spare matrix `t`."""
    text = (f"{preamble}ring r = {ring};\n"
            f"short = 0; option(redSB); ideal i = {','.join(system.polynomials)};\n"
            f'matrix t; print("[" + string({basis}) + "]"); quit;\n')
    return ["Singular", "-q", "--no-rc", script(f"{system.name}.sing", text)]


def singular(name: str, basis: str, order: str, preamble: str = "") -> Program:
    def command(system: System) -> list[str]:
        p = system.characteristic
        field = p if p < 2**31 else f"(integer, {p})"
        ring = f"{field}, ({','.join(system.variables)}), {order}"
        return singular_command(system, ring, basis, preamble)
    return Program(name, command, listed)


RANDOMISED = msolve("msolve -l 44", 44)
EXACT = msolve("msolve -l 2", 2)
GIAC = Program("Giac", giac, listed)
STD = singular("Singular", "std(i)", "dp")
STDFGLM = singular("stdfglm", "stdfglm(i)", "lp")


def installed(system: System) -> list[Program]:
    """The likely winner first, so that the others can be stopped early."""
    modes = [RANDOMISED, EXACT] if system.characteristic else [EXACT, RANDOMISED]
    found = {"msolve": modes, "giac": [GIAC], "Singular": [STD]}
    return [peer for name, peers in found.items() if shutil.which(name) for peer in peers]
