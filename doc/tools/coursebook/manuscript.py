"""Parses a file of the book into prose, headings, one-line commands and nested blocks."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from .project import Place, Problem

LINE_COMMAND = re.compile(r"@(result|listing|run|let|steps|fails|generate)(?:\s+(.*)|\{(.*)\})")
HEADING = re.compile(r"(#{1,3}) +(.*?)\s*(?:\{(?:#([\w-]+)|(-))( optional)?\})?")
FENCE = re.compile(r"\s*(`{3,}|~{3,})")
BLOCK = re.compile(r":{3,}\s*(\w*)\s*(.*)")


@dataclass(eq=False)
class Node:
    """`kind` is "prose", "code", "chapter", "section", "subsection", or a name in the markup."""

    kind: str
    text: str  # the content, or what follows the name
    place: Place
    children: list["Node"] = field(default_factory=list)
    name: str = ""  # what a reference calls it
    number: str = ""
    anchor: str = ""
    is_optional: bool = False  # a section off the core path

    def walk(self, without: str = "") -> Iterator["Node"]:
        for child in self.children:
            if child.kind != without:
                yield child
                yield from child.walk(without)


@dataclass(eq=False)
class Page:
    """`03-division.md` is chapter 3, `A-errata.md` an appendix, and `00-…` has no number."""

    stem: str
    root: Node
    title: str = ""
    number: str = ""
    problems: list[Problem] = field(default_factory=list)

    @property
    def url(self) -> str:
        return f"{self.stem}.html"

    @property
    def is_appendix(self) -> bool:
        return self.stem[0].isalpha()


def read_pages(root: Path) -> list[Page]:
    paths = sorted(path for pattern in ("[0-9][0-9]-*.md", "[A-Z]-*.md")
                   for path in (root / "doc/book").glob(pattern))
    return [parse(path.read_text(encoding="utf-8"), path.relative_to(root).as_posix())
            for path in paths]


def parse(text: str, path: str) -> Page:
    stem = Path(path).stem
    page = Page(stem, Node("page", "", Place(path, 1)), number=stem.partition("-")[0].lstrip("0"))
    open_blocks = [page.root]
    lines = enumerate(text.splitlines(), start=1)
    for number, line in lines:
        place, siblings = Place(path, number), open_blocks[-1].children
        if fence := FENCE.match(line):
            siblings.append(Node("code", _fenced(line, fence[1], lines), place))
        elif (block := BLOCK.fullmatch(line.rstrip())) and block[1]:
            siblings.append(Node(block[1], block[2], place))
            open_blocks.append(siblings[-1])
        elif block and len(open_blocks) > 1:
            open_blocks.pop()
        elif block:
            page.problems.append(Problem(place, "this ::: closes nothing"))
        elif command := LINE_COMMAND.fullmatch(line.rstrip()):
            siblings.append(Node(command[1], _continued(command[2] or command[3], lines), place))
        elif heading := HEADING.fullmatch(line):
            kind = ("chapter", "section", "subsection")[len(heading[1]) - 1]
            siblings.append(Node(kind, heading[2], place, name=heading[3] or "",
                                 is_optional=bool(heading[5])))
            if kind == "chapter":
                page.title, page.number = heading[2], "" if heading[4] else page.number
        elif siblings and siblings[-1].kind == "prose":
            siblings[-1].text += "\n" + line
        elif line.strip():
            siblings.append(Node("prose", line, place))
    page.problems += (Problem(block.place, f"this {block.kind} is never closed by :::")
                      for block in open_blocks[1:])
    if [node for node in page.root.walk() if node.kind == "chapter"] != page.root.children[:1]:
        page.problems.append(Problem(page.root.place, "a file starts with its only '# Title'"))
    return page


def _fenced(first: str, fence: str, lines: Iterator[tuple[int, str]]) -> str:
    code = [first]
    for _, line in lines:
        code.append(line)
        if line.strip().startswith(fence):
            break
    return "\n".join(code)


def _continued(text: str, lines: Iterator[tuple[int, str]]) -> str:
    while text.endswith("\\"):
        text = f"{text[:-1].rstrip()} {next(lines, (0, ''))[1].strip()}"
    return text
