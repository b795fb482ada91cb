"""The course's own code: Buchberger's algorithm against SymPy's, and the cost of reading."""

import itertools
import json
from collections.abc import Iterator
from importlib.metadata import version

from .. import OUTPUT, PROGRAM
from ..families import System, system
from ..measure import BenchError, Settings, measure
from ..programs import SYMPY, groebner, race
from ..table import Table

CRITERIA = groebner("criteria", "--algorithm", "criteria")
TEXTBOOK = System("textbook", ["x", "y"], 0, ["x^3-2*x*y", "x^2*y-2*y^2+x"])


def against_sympy(job: System, settings: Settings) -> list[str]:
    (ours, theirs), answer = race(job, [CRITERIA, SYMPY], settings)
    both_ended = ours.output is not None and theirs.output is not None
    ratio = f"{theirs.seconds / ours.seconds:.0f}" if both_ended else ""
    return [job.name, ours.time(), ours.memory(), theirs.time(), theirs.memory(), ratio, answer]


def alone(job: System, settings: Settings) -> list[str]:
    (ours,), answer = race(job, [CRITERIA], settings)
    return [job.name, ours.time(), ours.memory(), "", "", "", answer]


def bases(settings: Settings) -> Table:
    jobs = [TEXTBOOK, system("cyclic5-qq"), system("katsura5-qq")]
    return Table(f"Reduced grevlex bases, against SymPy {version('sympy')}",
                 ["system", "criteria, s", "MB", "SymPy, s", "MB", "times as fast", "answer"],
                 [*(against_sympy(job, settings) for job in jobs),
                  alone(system("cyclic6-qq"), settings)])


def long_polynomial(terms: int) -> str:
    """Different monomials, in a sequence that is not grevlex."""
    exponents = itertools.islice(itertools.product(range(100), repeat=3), terms)
    return " + ".join(f"{k % 997 + 1}*x^{a}*y^{b}*z^{c}" for k, (a, b, c) in enumerate(exponents))


def reading(settings: Settings) -> Table:
    rows, previous = [], 0.0
    for terms in (2_000, 20_000, 200_000):
        path = OUTPUT / f"terms{terms}.txt"
        size = path.write_text(f"vars: x, y, z\n{long_polynomial(terms)}\n", encoding="utf-8")
        run = measure([str(PROGRAM), "lead", "-f", str(path), "--format", "json"], settings)
        if run.output is not None and len(json.loads(run.output)["sorted"]) != terms:
            raise BenchError(f"lead did not print the {terms} terms of {path}")
        growth = f"{run.seconds / previous:.1f}" if previous and run.output is not None else ""
        rows.append([str(terms), f"{size / 1000:.0f}", run.time(), run.memory(), growth])
        previous = run.seconds
    return Table("Reading, sorting and printing one polynomial",
                 ["terms", "kB", "s", "MB", "times as long"], rows)


def tables(settings: Settings) -> Iterator[Table]:
    yield bases(settings)
    yield reading(settings)
