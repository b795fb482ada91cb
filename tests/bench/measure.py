"""Wall time and peak memory of a whole process, under caps."""

import shlex
import statistics
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

TIMED_OUT = 124  # the exit status of timeout(1)


class BenchError(Exception):
    """A program failed, or two answers differ."""


@dataclass(frozen=True)
class Settings:
    runs: int = 3
    seconds: float = 120
    megabytes: int = 4096


@dataclass(frozen=True)
class Measurement:
    seconds: float
    megabytes: float
    output: str | None  # none if the cap on time ended the run

    def time(self) -> str:
        return f"{self.seconds:.3f}" if self.output is not None else f"> {self.seconds:.1f}"

    def memory(self) -> str:
        return f"{self.megabytes:.1f}"


def measure_once(command: list[str], settings: Settings) -> Measurement:
    with tempfile.TemporaryDirectory() as folder:
        peak, output = Path(folder, "peak"), Path(folder, "output")
        # A child of Python itself would start with Python's peak memory as its own.
        capped = ["time", "--quiet", "--format=%M", f"--output={peak}",
                  "timeout", "--foreground", "--kill-after=5", str(settings.seconds),
                  "prlimit", f"--as={settings.megabytes * 2**20}", *command]
        with output.open("wb") as sink:
            start = time.perf_counter()
            run = subprocess.run(capped, stdin=subprocess.DEVNULL, stdout=sink,
                                 stderr=subprocess.PIPE, text=True, check=False)
            seconds = time.perf_counter() - start
        if run.returncode not in (0, TIMED_OUT):
            raise BenchError(f"status {run.returncode} from {shlex.join(command)}\n{run.stderr}")
        return Measurement(seconds, int(peak.read_text()) * 1024 / 1e6,
                           output.read_text(encoding="utf-8") if run.returncode == 0 else None)


def measure(command: list[str], settings: Settings) -> Measurement:
    """The median time and the largest peak. A run that meets the cap is not repeated."""
    runs = []
    for _ in range(settings.runs):
        runs.append(measure_once(command, settings))
        if runs[-1].output is None:
            return runs[-1]
    return Measurement(statistics.median(run.seconds for run in runs),
                       max(run.megabytes for run in runs), runs[-1].output)
