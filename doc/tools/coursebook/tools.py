"""Runs the outside tools, and finds the files that their packages install."""

import subprocess
from pathlib import Path

from .project import ROOT, BookError

MISSING = "is missing; ./run book installs the packages in doc/tools/packages.txt"


def run_tool(*command: str | Path, text: str = "", folder: Path = ROOT) -> str:
    """What `command` prints when it reads `text`. Its failure is a BookError."""
    try:
        done = subprocess.run(command, input=text, cwd=folder, capture_output=True,
                              encoding="utf-8", errors="replace", check=False)
    except FileNotFoundError as error:
        raise BookError(f"{command[0]} {MISSING}") from error
    if done.returncode != 0:
        raise BookError(f"{command[0]} failed:\n{done.stderr.strip() or done.stdout[-1500:]}")
    return done.stdout


def installed(path: str) -> Path:
    if not Path(path).exists():
        raise BookError(f"{path} {MISSING}")
    return Path(path)
