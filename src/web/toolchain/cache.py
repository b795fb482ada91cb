"""The folder that outlives the checkout, and the steps that fill it."""

import hashlib
import os
import subprocess
import sys
from collections.abc import Callable, Sequence
from pathlib import Path

CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "groebner"
JOBS = os.cpu_count() or 1


class Failure(Exception):
    """Its text is for the user."""


def say(text: str) -> None:
    print(f"run: {text}", file=sys.stderr, flush=True)


def call(*command: str | Path, folder: Path | None = None) -> str:
    done = subprocess.run(command, cwd=folder, text=True, capture_output=True, errors="replace")
    if done.returncode != 0:
        last_lines = (done.stdout + done.stderr).splitlines()[-25:]
        raise Failure("\n".join([*last_lines, f"{command[0]} failed"]))
    return done.stdout


def once(stamp: Path, recipe: Sequence[str], announcement: str, step: Callable[[], None]) -> None:
    """Takes the step unless it was finished before, by the same recipe."""
    digest = hashlib.sha256("\0".join(recipe).encode()).hexdigest()
    if stamp.exists() and stamp.read_text() == digest:
        return
    say(announcement)
    stamp.parent.mkdir(parents=True, exist_ok=True)
    stamp.unlink(missing_ok=True)
    step()
    stamp.write_text(digest)
