"""The engine against the specialists: time, proof, memory, threads and change of order."""

import statistics
import sys
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field, replace

from .. import OUTPUT
from ..chart import ratio_chart
from ..families import System, system
from ..fingerprint import fingerprint
from ..measure import BenchError, Measurement, Settings, measure_once
from ..peers import EXACT, GIAC, RANDOMISED, STD, STDFGLM, installed
from ..programs import Program, groebner
from ..table import Table

TIMING = "best of up to"
CLASSIC = ["cyclic8-1073741827", "cyclic8-32003", "katsura11-1073741827", "katsura11-32003",
           "eco12-1073741827", "noon8-1073741827", "reimer7-1073741827",
           "cyclic7-qq", "katsura9-qq", "eco11-qq", "noon7-qq"]
DENSE = ["quadrics10-1073741827", "cubics6-32003", "quadrics7-qq"]
IN_LEX = "katsura9-1073741827"
ENOUGH_SECONDS = 4  # no more runs of a program that has had so long

ONE = groebner("one thread", "--threads", "1")
TWO = groebner("two threads", "--threads", "2")
PROVED = groebner("--proved", "--threads", "1", "--proved")
LEX = groebner("lex", "--threads", "1", "--order", "lex")
PEERS = (RANDOMISED, EXACT, GIAC, STD)


@dataclass(frozen=True)
class Ratio:
    value: float
    is_bound: bool = False  # the other program was stopped, so the true ratio is smaller

    def __str__(self) -> str:
        return f"{'< ' * self.is_bound}{self.value:.2f}"


def best(run: Callable[[], Measurement], settings: Settings) -> Measurement:
    runs = [run()]
    while (runs[0].output is not None and len(runs) < settings.runs
           and sum(r.seconds for r in runs) < ENOUGH_SECONDS):
        runs.append(run())
    return min(runs, key=lambda r: (r.output is None, r.seconds))


def two_copies(command: list[str], settings: Settings) -> Measurement:
    with ThreadPoolExecutor(2) as pool:
        return max(pool.map(measure_once, [command] * 2, [settings] * 2), key=lambda r: r.seconds)


@dataclass(frozen=True)
class Threads:
    """Seconds for one thread, for two, and for two one-thread copies at once."""

    one: float
    two: float
    copies: float

    def cells(self) -> list[str]:
        return [f"{self.one:.3f}", f"{self.two:.3f}", f"{self.one / self.two:.2f}",
                f"{2 * self.one / self.copies:.2f}"]


def time_threads(job: System, settings: Settings) -> Threads:
    """The three take turns: the speed of a shared machine drifts over seconds."""
    one, two = ONE.command(job), TWO.command(job)
    rounds = [Threads(measure_once(one, settings).seconds, measure_once(two, settings).seconds,
                      two_copies(one, settings).seconds) for _ in range(3 * settings.runs)]
    return Threads(min(r.one for r in rounds), min(r.two for r in rounds),
                   min(r.copies for r in rounds))


@dataclass
class Race:
    """The measurements on one system."""

    job: System
    runs: dict[Program, Measurement] = field(default_factory=dict)
    threads: Threads | None = None

    def enter(self, program: Program, settings: Settings) -> Measurement:
        print(f"{self.job.name}: {program.name}", file=sys.stderr)
        command = program.command(self.job)
        self.runs[program] = best(lambda: measure_once(command, settings), settings)
        return self.runs[program]

    def finished(self, *programs: Program) -> list[Measurement]:
        return [run for p, run in self.runs.items() if p in programs and run.output is not None]

    def require_agreement(self) -> None:
        """Then forgets the outputs, which are large."""
        answers = {tuple(p.basis(run.output)): p.name
                   for p, run in self.runs.items() if run.output is not None}
        if len({fingerprint(basis, self.job) for basis in answers}) > 1:
            raise BenchError(f"{', '.join(answers.values())} disagree on {self.job.name}")
        self.runs = {p: replace(run, output=run.output and "") for p, run in self.runs.items()}

    def ratio(self, ours: Program, *peers: Program) -> Ratio | None:
        """Our time over the least of theirs."""
        theirs = self.finished(*peers) or [self.runs[p] for p in peers if p in self.runs]
        if not theirs or ours not in self.runs:
            return None
        fastest = min(theirs, key=lambda run: run.seconds)
        return Ratio(self.runs[ours].seconds / fastest.seconds, fastest.output is None)

    def time(self, program: Program) -> str:
        return self.runs[program].time() if program in self.runs else ""

    def answer(self) -> str:
        return "agreed" if self.finished(*PEERS, STDFGLM) else "not compared"


def enter_ours(race: Race, program: Program, settings: Settings) -> float:
    run = race.enter(program, settings)
    if run.output is None:
        raise BenchError(f"{program.name} did not finish {race.job.name}; raise --seconds")
    return run.seconds


def run_race(name: str, settings: Settings) -> Race:
    race = Race(system(name))
    if enter_ours(race, ONE, settings) > 0.5:
        enter_ours(race, TWO, replace(settings, runs=1))  # for its answer
        race.threads = time_threads(race.job, settings)
    proved = enter_ours(race, PROVED, settings) if race.job.characteristic else 0
    for peer in installed(race.job):
        lead = min((run.seconds for run in race.finished(*PEERS)), default=settings.seconds)
        cap = max(min(1.5 * lead, lead + 2), 4 * proved if peer is EXACT else 0)
        race.enter(peer, replace(settings, seconds=min(cap, settings.seconds)))
    race.require_agreement()
    return race


def run_lex(name: str, settings: Settings) -> Race:
    race = Race(system(name))
    enter_ours(race, LEX, settings)
    if STD in installed(race.job):
        race.enter(STDFGLM, settings)
    race.require_agreement()
    return race


def speed(race: Race) -> Ratio | None:
    return race.ratio(ONE, *PEERS)


def proof(race: Race) -> Ratio | None:
    return race.ratio(PROVED, EXACT)


def msolve_peak(race: Race) -> float | None:
    return min((run.megabytes for run in race.finished(RANDOMISED, EXACT)), default=None)


def memory(race: Race) -> Ratio | None:
    peak = msolve_peak(race)
    return Ratio(race.runs[ONE].megabytes / peak) if peak else None


def cell(ratio: Ratio | None) -> str:
    return str(ratio or "")


def details(races: list[Race], lex: Race) -> Iterator[Table]:
    yield Table("One thread, in seconds",
                ["system", "groebner", *(p.name for p in PEERS), "ratio", "answer"],
                [[r.job.name, *map(r.time, (ONE, *PEERS)), cell(speed(r)), r.answer()]
                 for r in races])
    yield Table("Proved over GF(p), in seconds", ["system", PROVED.name, EXACT.name, "ratio"],
                [[r.job.name, r.time(PROVED), r.time(EXACT), cell(proof(r))]
                 for r in races if PROVED in r.runs])
    yield Table("Peak memory, in MB", ["system", "groebner", "msolve", "ratio"],
                [[r.job.name, r.runs[ONE].memory(),
                  f"{peak:.1f}" if (peak := msolve_peak(r)) else "", cell(memory(r))]
                 for r in races])
    yield Table("Two threads, in seconds", ["system", "one", "two", "gain", "ceiling"],
                [[r.job.name, *r.threads.cells()] for r in races if r.threads])
    yield Table("In lex, in seconds", ["system", "groebner", STDFGLM.name, "ratio", "answer"],
                [[lex.job.name, lex.time(LEX), lex.time(STDFGLM), cell(lex.ratio(LEX, STDFGLM)),
                  lex.answer()]])


def mean(ratios: list[Ratio]) -> Ratio:
    return Ratio(statistics.geometric_mean(r.value for r in ratios),
                 any(r.is_bound for r in ratios))


def largest(ratios: list[Ratio]) -> Ratio:
    return max(ratios, key=lambda r: r.value)


def summary(classic: list[Race], dense: list[Race]) -> Table:
    def row(name: str, of: Callable[[Race], Ratio | None],
            sum_up: Callable[[list[Ratio]], Ratio]) -> list[str]:
        groups = (list(filter(None, map(of, races))) for races in (classic, dense))
        return [name, *(cell(sum_up(ratios) if ratios else None) for ratios in groups)]

    return Table("Summary", ["ratio", "classic", "dense"], [
        row("one thread to the fastest peer, geometric mean", speed, mean),
        row("the same, largest", speed, largest),
        row("--proved to msolve's exact mode, geometric mean", proof, mean),
        row("memory to msolve's, geometric mean", memory, mean),
        row("the same, largest", memory, largest)])


def tables(settings: Settings) -> Iterator[Table]:
    classic, dense = ([run_race(name, settings) for name in names] for names in (CLASSIC, DENSE))
    lex = run_lex(IN_LEX, settings)
    if bars := [(r.job.name, ratio.value) for r in classic + dense if (ratio := speed(r))]:
        chart = ratio_chart("Time on one thread, as a share of the fastest peer's", bars)
        (OUTPUT / "engine.svg").write_text(chart, encoding="utf-8")
    yield from details(classic + dense, lex)
    yield summary(classic, dense)
