"""Compiles thousands of small C files, several to a unit where that changes nothing."""

import re
import subprocess
from collections.abc import Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor
from itertools import groupby
from pathlib import Path

from .cache import JOBS, call

BATCH = 24


def _leaves_no_trace(source: Path) -> bool:
    """Could neither a macro nor a static variable of this file reach the next one unnoticed?"""
    text = source.read_text(errors="replace")
    macros: set[str] = set()
    for directive, name in re.findall(r"^\s*#\s*(define|undef)\s+(\w+)", text, re.M):
        macros = macros | {name} if directive == "define" else macros - {name}
    return not macros and not re.search(r"^static[^(={]*;", text, re.M)


def _batches(sources: Iterable[Path]) -> Iterable[list[Path]]:
    for _, folder in groupby(sources, lambda source: source.parent):
        sociable = []
        for source in folder:
            if _leaves_no_trace(source):
                sociable.append(source)
            else:
                yield [source]
        yield from (sociable[at:at + BATCH] for at in range(0, len(sociable), BATCH))


def _compile(compiler: Sequence[str], batch: list[Path]) -> list[Path]:
    target = batch[0].with_suffix(".o")
    if len(batch) == 1:
        call(*compiler, "-c", batch[0], "-o", target)
        return [target]
    unit = "".join(f'#include "{source}"\n' for source in batch)
    command = [*compiler, "-Werror=macro-redefined", "-x", "c", "-c", "-", "-o", str(target)]
    if subprocess.run(command, input=unit, text=True, capture_output=True).returncode == 0:
        return [target]
    half = len(batch) // 2  # two of them use one private name
    return _compile(compiler, batch[:half]) + _compile(compiler, batch[half:])


def make_archive(archive: Path, compiler: Sequence[str], sources: Iterable[Path]) -> None:
    with ThreadPoolExecutor(JOBS) as pool:
        compiled = pool.map(lambda batch: _compile(compiler, batch), _batches(sorted(sources)))
        objects = [target for targets in compiled for target in targets]
    archive.unlink(missing_ok=True)
    call("llvm-ar", "qcs", archive, *objects)
