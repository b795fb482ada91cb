"""What an exercise asks for, so that the live book can take an answer or a whole working."""

import re
from dataclasses import dataclass
from typing import Any

from .manuscript import Node
from .program import Run
from .project import BookError
from .prose import Prose

# `teach/answer.cpp` compares these. A `choice` is picked from a list.
KINDS = ("list", "set", "multiples", "ideal", "basis", "points", "choice")
ASK = re.compile(r"ask (\S+) (.+?) => (.+)")


@dataclass(frozen=True)
class Ask:
    kind: str
    label: str  # Markdown
    answer: str


def _plain(value: Any) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, list):
        return ", ".join(map(_plain, value))
    if value is None or isinstance(value, dict):
        raise BookError(f"an answer is a number, a polynomial or a list, not {value}")
    return str(value)


def _ask(prose: Prose, node: Node, line: str) -> Ask:
    parts = ASK.fullmatch(line)
    if not parts or parts[1] not in KINDS:
        raise BookError(f"write 'ask KIND LABEL => ANSWER', with a kind from {', '.join(KINDS)}")
    answer = re.sub(r"@value\{(.*?)\}", lambda key: _plain(prose.runs.value(key[1])), parts[3])
    if parts[1] == "choice":
        answer = {"yes": "*yes | no", "no": "yes | *no"}.get(answer, answer)
        if [choice[0] for choice in answer.split(" | ")].count("*") != 1:
            raise BookError("a choice is yes, no, or as in 'first | *the right one | third'")
    return Ask(parts[1], prose.expand(parts[2], node.place), answer)


def _require_readable(prose: Prose, start: str) -> None:
    (prose.runs.folder / "start.txt").write_text(f"{start}0 = 0\n", encoding="utf-8")
    if not Run("groebner mark start.txt", prose.runs.folder).answer["correct"]:
        raise BookError("'mark' finds a wrong line in the start of the working")


def keep_answer(prose: Prose, exercise: Node, node: Node) -> None:
    lines = "\n".join(child.text for child in node.children).strip().splitlines()
    start = "".join(f"{line}\n" for line in lines if not line.startswith("ask "))
    if not start.startswith("vars:"):
        raise BookError("an answer block starts with the header 'vars:'")
    if (names := re.findall(r"(?m)^(\w+) = ", start)) and "ideal:" not in start:
        start += f"ideal: {', '.join(names)}\n"  # or the student's first line could be a generator
    _require_readable(prose, start)
    asks = [vars(_ask(prose, node, line)) for line in lines if line.startswith("ask ")]
    prose.book.answers[exercise.anchor] = {"start": start, "asks": asks}
