"""The Python package against SymPy, inside one interpreter."""

import importlib
import multiprocessing
import statistics
import sys
import time
from collections.abc import Callable, Iterator
from typing import Any

import sympy

from .. import PROGRAM
from ..families import system
from ..measure import BenchError, Settings
from ..table import Table

sys.path.insert(0, str(PROGRAM.parents[1] / "python"))

CALLS = 300


def textbook() -> Table:
    groebner = importlib.import_module("groebner")
    x, y = sympy.symbols("x y")

    def milliseconds(call: Callable[[list[Any]], object], as_text: bool = False) -> str:
        taken = []
        for k in range(2, CALLS + 2):  # each is new, or SymPy's cache would know it
            polys = [x**3 - k * x * y, x**2 * y - k * y**2 + x]
            given = list(map(str, polys)) if as_text else polys
            start = time.perf_counter()
            call(given)
            taken.append(time.perf_counter() - start)
        return f"{1000 * statistics.median(taken):.2f}"

    def basis(polys: list[Any]) -> Any:
        return groebner.basis(polys, x, y, order="grlex")

    return Table(f"A textbook basis: the median of {CALLS} calls", ["call", "ms"], [
        ["groebner.basis, on strings",
         milliseconds(lambda polys: groebner.basis(polys, order="grlex"), as_text=True)],
        ["groebner.basis, on expressions and back", milliseconds(lambda p: basis(p).to_sympy())],
        ["groebner.sympy.groebner",
         milliseconds(lambda polys: groebner.sympy.groebner(polys, x, y, order="grlex"))],
        ["sympy.groebner", milliseconds(lambda polys: sympy.groebner(polys, x, y, order="grlex"))]])


def timed(is_ours: bool, name: str, order: str) -> tuple[float, list[Any]]:
    groebner = importlib.import_module("groebner")
    function = groebner.sympy.groebner if is_ours else sympy.groebner
    member = system(name)
    polys, gens = sympy.sympify(member.polynomials), sympy.symbols(member.variables)
    function([gens[0]], *gens)  # the first call imports more of SymPy
    start = time.perf_counter()
    basis = function(polys, *gens, order=order)
    return time.perf_counter() - start, [g.terms() for g in basis.polys]


def capped(seconds: float, *arguments: object) -> tuple[float, list[Any]] | None:
    with multiprocessing.get_context("fork").Pool(1) as pool:
        try:
            return pool.apply_async(timed, arguments).get(seconds)
        except multiprocessing.TimeoutError:
            return None


def race(name: str, order: str, settings: Settings) -> list[str]:
    runs = (capped(settings.seconds, True, name, order) for _ in range(settings.runs))
    ours = [run for run in runs if run]
    theirs = capped(settings.seconds, False, name, order)
    if not ours or (theirs and theirs[1] != ours[0][1]):
        raise BenchError(f"no answer, or another than SymPy's, on {name} under {order}")
    seconds, peer = statistics.median(run[0] for run in ours), (theirs or (settings.seconds,))[0]
    bound = "" if theirs else "> "
    return [name, order, f"{seconds:.4f}", f"{bound}{peer:.2f}", f"{bound}{peer / seconds:.0f}",
            "agreed" if theirs else "not compared"]


def tables(settings: Settings) -> Iterator[Table]:
    yield textbook()
    yield Table(f"groebner.sympy.groebner, proved, against SymPy {sympy.__version__}",
                ["system", "order", "ours, s", "SymPy, s", "times as fast", "answer"],
                [race(name, order, settings) for name in ("cyclic5-qq", "katsura6-qq")
                 for order in ("lex", "grevlex")])
