"""Reads the `@command{argument} text` annotations of a comment."""

import re
from dataclasses import dataclass

from .cpp import Declaration
from .project import Place

COMMANDS = ("result", "sources", "uses", "details", "checks", "replays", "erratum")
COMMAND = re.compile(rf"@({'|'.join(COMMANDS)})\b(?:\{{([^}}]*)\}})?")


@dataclass(frozen=True)
class Annotation:
    command: str
    argument: str
    text: str  # up to the next command
    place: Place

    @property
    def items(self) -> list[str]:
        """The argument as a list apart by commas."""
        return [" ".join(item.split()) for item in self.argument.split(",") if item.strip()]


def comment_text(lines: tuple[str, ...]) -> str:
    """A comment without its slashes."""
    return "\n".join(re.sub(r"^//+ ?", "", line) for line in lines)


def annotations(declaration: Declaration) -> list[Annotation]:
    """The annotations in the comment above `declaration`, in their order."""
    text = comment_text(declaration.comment)
    top = declaration.place.line - len(declaration.comment)
    found = list(COMMAND.finditer(text))
    ends = [match.start() for match in found[1:]] + [len(text)]
    return [
        Annotation(match[1], match[2] or "", text[match.end():end].strip(),
                   Place(declaration.place.path, top + text.count("\n", 0, match.start())))
        for match, end in zip(found, ends)
    ]
