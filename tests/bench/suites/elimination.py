"""Eliminating, intersecting and saturating, beside Singular."""

import json
from collections.abc import Callable, Iterator

from .. import PROGRAM
from ..families import System
from ..measure import Settings
from ..peers import singular
from ..programs import Program
from ..table import Table
from .routes import ALONE, HEADINGS, row


def ours(command: str, operands: Callable[[System], list[str]]) -> Program:
    return Program(command, lambda system: [
        str(PROGRAM), command, *ALONE, "--format", "json", "--vars", ",".join(system.variables),
        "--field", str(system.characteristic), *operands(system)],
        lambda output: list(json.loads(output)["basis"]))


def theirs(name: str, ideal: str) -> Program:
    """`ideal` is an expression in the ideal `i`."""
    return singular(name, f"simplify(std({ideal}), 3)", "dp", 'LIB "elim.lib"; ')


def listing(polynomials: list[str]) -> str:
    return "[" + ", ".join(polynomials) + "]"


def tables(settings: Settings) -> Iterator[Table]:
    implicit = (ours("eliminate", lambda s: [listing(s.polynomials), "--drop", "x1,x2"]),
                theirs("elim", "elim(i, x1*x2)"))
    project = (ours("eliminate", lambda s: [listing(s.polynomials), "--drop", "x1"]),
               theirs("elim", "elim(i, x1)"))
    meet = (ours("intersect", lambda s: [listing(s.polynomials[:2]),
                                         "--with", listing(s.polynomials[2:])]),
            theirs("intersect", "intersect(ideal(i[1..2]), ideal(i[3..ncols(i)]))"))
    saturate = (ours("saturate", lambda s: [listing(s.polynomials[:-1]), "--by", "x1"]),
                theirs("sat", "sat(ideal(i[1..ncols(i) - 1]), x1)[1]"))
    yield Table("Elimination, against Singular", HEADINGS,
                [row("implicitise", "surface3-qq", *implicit, settings),
                 row("implicitise", "surface4-32003", *implicit, settings),
                 row("project a curve", "section5-qq", *project, settings),
                 row("intersect", "katsura5-qq", *meet, settings),
                 row("saturate", "cyclic6-qq", *saturate, settings)])
