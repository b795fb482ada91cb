"""Finds the declarations of a C++ file. It matches brackets, which is enough for our own code."""

import re
import textwrap
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from .project import Place

NOT_CODE = re.compile(
    r"""//[^\n]* | /\*.*?\*/ | \bR"(\w*)\(.*?\)\1" | "(?:\\.|[^"\\\n])*"
      | (?<![0-9A-Fa-f])'(?:\\.|[^'\\\n])+' | ^[ \t]*\#(?:\\\n|[^\n])*
      | \[\[\w+\]\] | \b(?:public|protected|private):(?!:)""",
    re.DOTALL | re.MULTILINE | re.VERBOSE,
)
NAMESPACE = re.compile(r"(?:inline\s+)?namespace\s*([\w:]*)\s*\{")
TEMPLATE_ARGUMENTS = re.compile(r"(?<!operator)(?<!<)<[^<>]*>")
TEST = re.compile(r"([A-Z_]*(?:TEST|PROP)[A-Z_]*)\s*\(\s*(\w+)\s*,\s*(\w+)")
TYPE = re.compile(r"(?:enum\s+class|class|struct|union|enum)\s+([\w:]+)")
NAME = re.compile(r"((?:\w+::)*(?:operator\s*(?:\(\)|[^(]+?)|~?\w+))\s*([({=;\[])")
VISIBLE = re.compile(r"\S")
PUNCTUATION = re.compile(r"[(){};]")


@dataclass(frozen=True)
class Declaration:
    """A function, type, constant or test, with the comment directly above it."""

    name: str  # without namespaces: `divide`, `Field::prime`, `Suite.Name`
    namespace: str
    kind: str  # "prototype", "function", "type", "value", or the macro of a test
    place: Place
    comment: tuple[str, ...]  # its lines, with their slashes
    code: str

    @property
    def qualified_name(self) -> str:
        return f"{self.namespace}::{self.name}" if self.namespace else self.name

    @property
    def is_test(self) -> bool:
        return self.kind.isupper()


def read_declarations(root: Path, path: Path) -> list[Declaration]:
    """The declarations of a file in their order, members after their class."""
    return scan(path.read_text(encoding="utf-8"), path.relative_to(root).as_posix())


def scan(text: str, path: str) -> list[Declaration]:
    """The declarations in `text`, which is the content of `path`."""
    return list(_Scanner(text, path).scope(0, len(text), (), ""))


class _Scanner:
    def __init__(self, text: str, path: str) -> None:
        self.text = text
        self.lines = text.split("\n")
        self.path = path
        # Blanking keeps every offset, and leaves no bracket that is not code.
        self.code = NOT_CODE.sub(lambda match: " " * len(match[0]), text)

    def scope(self, at: int, stop: int, namespaces: tuple[str, ...],
              owner: str) -> Iterator[Declaration]:
        while visible := VISIBLE.search(self.code, at, stop):
            start = visible.start()
            if visible[0] in "};":
                namespaces = namespaces[:-1] if visible[0] == "}" else namespaces
                at = start + 1
            elif opened := NAMESPACE.match(self.code, start):
                namespaces, at = (*namespaces, opened[1]), opened.end()
            else:
                at = self.end_of_declaration(start, stop)
                yield from self.declaration(start, at, namespaces, owner)

    def end_of_declaration(self, start: int, stop: int) -> int:
        depth = 0
        for mark in PUNCTUATION.finditer(self.code, start, stop):
            depth += (mark[0] in "({") - (mark[0] in ")}")
            if depth == 0 and mark[0] == ";":
                return mark.end()
            if depth == 0 and mark[0] == "}":
                following = VISIBLE.search(self.code, mark.end(), stop)
                if not following or following[0] not in ";,({.":
                    return mark.end()
        return stop

    def declaration(self, start: int, end: int, namespaces: tuple[str, ...],
                    owner: str) -> Iterator[Declaration]:
        name, kind = _classify(self.code[start:end])
        if not name:
            return
        first, last = self.text.count("\n", 0, start), self.text.count("\n", 0, end)
        top = first
        while top > 0 and self.lines[top - 1].lstrip().startswith("//"):
            top -= 1
        yield Declaration(
            name=owner + name,
            namespace="::".join(filter(None, namespaces)),
            kind=kind,
            place=Place(self.path, first + 1),
            comment=tuple(line.strip() for line in self.lines[top:first]),
            code=textwrap.dedent("\n".join(self.lines[first:last + 1])),
        )
        if kind == "type" and not self.code.startswith("enum", start):
            body = self.code.index("{", start) + 1, self.code.rindex("}", start, end)
            yield from self.scope(*body, namespaces, f"{owner}{name}::")


def _classify(code: str) -> tuple[str, str]:
    """The name and kind of a declaration; no name if it declares nothing of its own."""
    if test := TEST.match(code):
        return f"{test[2]}.{test[3]}", test[1]
    head, count = code, 1
    while count:
        head, count = TEMPLATE_ARGUMENTS.subn(" ", head)
    head = head.removeprefix("template").lstrip()
    if declared := TYPE.match(head):
        return (declared[1], "type") if "{" in code else ("", "")
    named = NAME.search(head)
    if not named or re.match(r"friend\b|static_assert|using\s+(namespace|\w+::)", head):
        return "", ""
    if named[2] != "(":
        return named[1], "value"
    return named[1], "function" if code.endswith("}") else "prototype"
