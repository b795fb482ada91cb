"""The two lists that are kept by hand: the course's modules, and the items of the five texts."""

import re
from dataclasses import dataclass, field
from pathlib import Path

from .project import Place

COURSE = "src/groebner/course.hpp"
SOURCES = "doc/book/sources.tsv"


@dataclass(frozen=True)
class Chapter:
    number: int
    title: str
    modules: list[str] = field(default_factory=list)  # paths from the root


@dataclass(frozen=True)
class SourceItem:
    source: str
    number: str
    kind: str
    place: Place

    @property
    def name(self) -> str:
        """`eu 3.27`."""
        return f"{self.source} {self.number}"


def read_chapters(root: Path) -> list[Chapter]:
    chapters: list[Chapter] = []
    for line in (root / COURSE).read_text(encoding="utf-8").splitlines():
        if heading := re.match(r"// Chapter (\d+): (.+)", line):
            chapters.append(Chapter(int(heading[1]), heading[2]))
        elif chapters and (include := re.match(r'#include "(.+?)"', line)):
            chapters[-1].modules.append(f"src/{include[1]}")
    return chapters


def read_source_items(root: Path) -> list[SourceItem]:
    items = []
    rows = (root / SOURCES).read_text(encoding="utf-8").splitlines()
    for line, row in enumerate(rows[1:], start=2):
        source, number, kind = row.split("\t")
        items.append(SourceItem(source, number, kind, Place(SOURCES, line)))
    return items
