"""The programs that are timed, and the comparison of their answers.

To add a peer, give the command that makes it print a system's reduced basis, and a function that
picks the polynomials out of its output.
"""

import json
import re
import sys
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path

from . import PROGRAM
from .families import System
from .measure import BenchError, Measurement, Settings, measure

Polynomial = frozenset[tuple[frozenset[str], Fraction]]


@dataclass(frozen=True)
class Program:
    name: str
    command: Callable[[System], list[str]]
    basis: Callable[[str], list[str]] = str.splitlines


def groebner(name: str, *options: str) -> Program:
    return Program(
        name,
        lambda system: [str(PROGRAM), "basis", str(system.write()), "--format", "json", *options],
        lambda output: list(json.loads(output)["basis"]))


SYMPY = Program("SymPy", lambda system: [
    sys.executable, str(Path(__file__).with_name("sympy_basis.py")), str(system.write())])


def canonical(text: str, characteristic: int) -> Polynomial:
    """An expanded polynomial, in a form that ignores the sequence of terms and of factors."""
    terms = []
    for sign, body in re.findall(r"([+-]?)([^+-]+)", text.replace(" ", "")):
        factors = body.split("*")
        c = Fraction(sign + (factors.pop(0) if body[0].isdigit() else "1"))
        if characteristic:
            c = Fraction(c.numerator * pow(c.denominator, -1, characteristic) % characteristic)
        terms.append((frozenset(factor.removesuffix("^1") for factor in factors), c))
    return frozenset(terms)


def race(system: System, programs: list[Program],
         settings: Settings) -> tuple[list[Measurement], str]:
    """Each program's measurement, and a word on the answer. Different answers are an error."""
    runs = [measure(program.command(system), settings) for program in programs]
    answers = [frozenset(canonical(g, system.characteristic) for g in program.basis(run.output))
               for program, run in zip(programs, runs) if run.output is not None]
    if len(set(answers)) > 1:
        raise BenchError(f"{' and '.join(p.name for p in programs)} disagree on {system.name}")
    if not answers:
        return runs, "none"
    return runs, f"{len(answers[0])} elements, {'agreed' if answers[1:] else 'not compared'}"
