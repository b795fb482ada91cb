"""Runs clang-tidy on a folder at a time, since most of its time goes into Boost's headers."""

import hashlib
import json
import os
import re
import shlex
import shutil
import subprocess
import tempfile
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from . import BUILD, ROOT

UNITS = BUILD / "units"
PASSED = BUILD / "passed"

Flags = tuple[str, ...]


def flags_by_file() -> dict[Path, Flags]:
    """The flags that bear on meaning, without those that only GCC knows."""
    kept = re.compile(r"-(?:[DI]|std=|W(?!no-subobject|no-restrict|error))")
    flags = {}
    for entry in json.loads((BUILD / "compile_commands.json").read_bytes()):
        words = shlex.split(entry["command"])
        flags[Path(entry["file"]).resolve()] = tuple(
            word for before, word in zip(words, words[1:])
            if kept.match(word) or "-isystem" in (before, word))
    return flags


def mirror(folder: Path) -> None:
    """Makes the twin of `folder` under UNITS, in which the same .clang-tidy files apply."""
    relative = folder.relative_to(ROOT)
    (UNITS / relative).mkdir(parents=True, exist_ok=True)
    for config in (each / ".clang-tidy" for each in [relative, *relative.parents]):
        (UNITS / config).unlink(missing_ok=True)
        if (ROOT / config).exists():
            shutil.copy(ROOT / config, UNITS / config)


def fingerprint(files: list[Path], flags: Flags) -> str:
    """Changes with the project's text in these files and their includes, and with the rules."""
    seen, pending = set(), [*files, *(folder / ".clang-tidy" for folder in files[0].parents)]
    search = [Path(flag[2:]) for flag in flags if flag.startswith("-I")]
    digest = hashlib.sha256(repr(flags).encode())
    while pending:
        file = pending.pop().resolve()
        if file not in seen and file.is_file():
            seen.add(file)
            text = file.read_text(encoding="utf-8")
            digest.update(repr((file, text)).encode())
            pending += [folder / name for name in re.findall(r'#include ["<](.*?)[">]', text)
                        for folder in [file.parent, *search]]
    return digest.hexdigest()


def findings(files: list[Path], flags: Flags) -> str:
    """What clang-tidy has against these files of one folder; empty if they pass."""
    # The static analyser looks into included .cpp files only from a file of this name.
    with tempfile.NamedTemporaryFile("w", prefix="UnifiedSource", suffix=".cpp",
                                     dir=UNITS / files[0].parent.relative_to(ROOT)) as unit:
        unit.writelines(f'#include "{file}"  // NOLINT(*-suspicious-include)\n' for file in files)
        unit.flush()
        run = subprocess.run(["clang-tidy-19", "--quiet", unit.name, "--", *flags],
                             capture_output=True, text=True, check=False)
    if "[clang-diagnostic-error]" in run.stdout and len(files) > 1:
        half = len(files) // 2  # two files may have private functions of one name
        return findings(files[:half], flags) + findings(files[half:], flags)
    return "" if run.returncode == 0 else run.stdout or run.stderr or "clang-tidy crashed\n"


def passes(files: list[Path]) -> bool:
    flags = flags_by_file()
    unbuilt = [file for file in files if file not in flags]
    for file in unbuilt:
        print(f"{file}: no target builds this file")
    batches: dict[tuple[Path, Flags], list[Path]] = defaultdict(list)
    for file in (file for file in files if file in flags):
        batches[file.parent, flags[file]].append(file)
    for folder, _ in batches:
        mirror(folder)
    PASSED.mkdir(exist_ok=True)

    def check(key: tuple[Path, Flags]) -> bool:
        stamp = PASSED / fingerprint(batches[key], key[1])
        found = "" if stamp.exists() else findings(batches[key], key[1])
        if not found:
            stamp.touch()
        print(f"{found}  {key[0].relative_to(ROOT)}: {'failed' if found else 'ok'}", flush=True)
        return not found

    with ThreadPoolExecutor(min(os.cpu_count() or 1, 8)) as pool:
        return all(list(pool.map(check, batches))) and not unbuilt
