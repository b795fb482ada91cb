"""Solving: the real solutions against msolve, and all of them against Singular."""

import json
import re
import shutil
from collections.abc import Callable, Iterator

from .. import OUTPUT, PROGRAM
from ..families import System, system
from ..measure import BenchError, Settings, measure
from ..table import Table

SYSTEMS = ["roots499-qq", "katsura7-qq", "cyclic6-qq", "katsura9-qq"]


def msolve(job: System) -> list[str]:
    return ["msolve", "-t", "1", "-f", str(job.write())]


def boxes_of_msolve(output: str) -> int:
    """Each solution is a list of intervals, each of two numbers."""
    return len(re.findall(r"\[\[[^][]", output))


def singular(job: System) -> list[str]:
    script = OUTPUT / f"{job.name}-solve.sing"
    script.write_text(f'LIB "solve.lib"; ring r = 0, ({",".join(job.variables)}), dp;\n'
                      f'ideal i = {",".join(job.polynomials)};\n'
                      'def c = solve(i, 15, "nodisplay"); setring c; size(SOL); quit;\n',
                      encoding="utf-8")
    return ["Singular", "-q", str(script)]


def count_of_singular(output: str) -> int:
    return int(output.split()[-1])


def race(options: list[str], peer: Callable[[System], list[str]], count: Callable[[str], int],
         settings: Settings) -> Iterator[list[str]]:
    for job in map(system, SYSTEMS):
        ours = measure([str(PROGRAM), "solve", str(job.write()), "--threads", "1",
                        "--format", "json", *options], settings)
        found = None if ours.output is None else len(json.loads(ours.output)["solutions"])
        row = [job.name, str(found or ""), ours.time(), ours.memory()]
        if not shutil.which(peer(job)[0]):
            yield [*row, "not installed", "", ""]
            continue
        theirs = measure(peer(job), settings)
        ratio = ""
        if found is not None and theirs.output is not None:
            if count(theirs.output) != found:
                raise BenchError(f"{peer(job)[0]} finds another number of solutions of {job.name}")
            ratio = f"{ours.seconds / theirs.seconds:.2f}"
        yield [*row, theirs.time(), theirs.memory(), ratio]


def tables(settings: Settings) -> Iterator[Table]:
    yield Table("Real solutions, on one thread",
                ["system", "solutions", "solve --real, s", "MB", "msolve, s", "MB", "ratio"],
                list(race(["--real"], msolve, boxes_of_msolve, settings)))
    yield Table("All solutions, on one thread",
                ["system", "solutions", "solve, s", "MB", "Singular, s", "MB", "ratio"],
                list(race([], singular, count_of_singular, settings)))
