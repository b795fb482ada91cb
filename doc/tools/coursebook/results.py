"""A result, as the comment of its symbol declares it."""

import re
from dataclasses import dataclass

from .annotations import annotations
from .cpp import Declaration
from .project import BookError, Place

PROVED_KINDS = ("Lemma", "Proposition", "Theorem", "Corollary")
KINDS = (*PROVED_KINDS, "Definition", "Notation", "Algorithm", "Remark", "Example", "Fact")


@dataclass(frozen=True)
class Result:
    tag: str
    kind: str
    title: str
    statement: str  # Markdown
    details: str
    sources: tuple[str, ...]  # "eu 3.13"
    uses: tuple[str, ...]
    symbol: Declaration
    place: Place


def read_result(declaration: Declaration) -> Result | None:
    """The result that the comment of `declaration` states, if it states one."""
    notes = annotations(declaration)
    heads = [note for note in notes if note.command == "result"]
    if not heads:
        return None
    head = heads[0]
    if len(heads) > 1:
        raise BookError(f"results {head.argument} and {heads[1].argument} share one symbol")
    if not re.fullmatch(r"[a-z][a-z0-9]*(-[a-z0-9]+)*", head.argument):
        raise BookError(f"the tag '{head.argument}' is not lower-case words joined by hyphens")
    heading, _, statement = head.text.partition("\n")
    kind, _, title = heading.partition(": ")
    if kind not in KINDS or not title or not statement.strip():
        raise BookError(f"result {head.argument} needs 'Kind: Title' and then a statement; "
                        f"the kinds are {', '.join(KINDS)}")

    def listed(command: str) -> tuple[str, ...]:
        return tuple(item for note in notes if note.command == command for item in note.items)

    details = "\n\n".join(note.text for note in notes if note.command == "details")
    return Result(head.argument, kind, title.strip(), statement.strip(), details,
                  listed("sources"), listed("uses"), declaration, head.place)
