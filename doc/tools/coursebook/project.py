"""Where things are in the project, and how a fault in one of its files is reported."""

import difflib
import os
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
BOOK = ROOT / "doc/book"
SITE = ROOT / "build/book"
WORK = ROOT / "build/book-work"
THEME = BOOK / "theme"


def bin_directory() -> Path:
    """The folder of the built programs."""
    return Path(os.environ.get("GROEBNER_BIN", ROOT / "build/release/bin")).resolve()


@dataclass(frozen=True, order=True)
class Place:
    """A line of a file, whose path starts at the project's root."""

    path: str
    line: int

    def __str__(self) -> str:
        return f"{self.path}:{self.line}"


@dataclass(frozen=True, order=True)
class Problem:
    """Something wrong, in the form that editors jump to."""

    place: Place
    message: str

    def __str__(self) -> str:
        return f"{self.place}: {self.message}"


class BookError(Exception):
    """A fault that the reader of the message can mend; it needs no traceback."""


def suggestion(word: str, known: Iterable[str]) -> str:
    """The end of a message about an unknown `word`: the nearest known ones, if any are near."""
    names = sorted(set(known))
    near = difflib.get_close_matches(word, names) or [n for n in names if word in n][:3]
    return f"; did you mean {' or '.join(near)}?" if near else ""
