"""The recipes by which the live book draws a random instance of a result."""

import re
from dataclasses import dataclass
from functools import cache
from urllib.parse import quote

from . import markdown as md
from .project import BOOK, ROOT, BookError, Place
from .prose import Prose

COMMAND = re.compile(r"(given (yes|no)|quietly|yes|no|any) groebner ")


@dataclass(frozen=True)
class Recipe:
    place: Place
    words: str
    commands: str


@cache
def recipes() -> dict[str, Recipe]:
    """By tag."""
    found: dict[str, Recipe] = {}
    for path in sorted((BOOK / "instances").glob("*.txt")):
        text = path.read_text(encoding="utf-8")
        for entry in re.finditer(r"(?m)^.+(\n.+)*", text):
            place = Place(path.relative_to(ROOT).as_posix(), text.count("\n", 0, entry.start()) + 1)
            head, *lines = entry[0].splitlines()
            commands = [line for line in lines if COMMAND.match(line)]
            words = lines[:len(lines) - len(commands)]
            tags = head.strip("[]").split(", ")
            if head[0] != "[" or not words or not commands or words + commands != lines:
                raise BookError(f"{place}: a recipe is [TAG], some words, and then commands")
            if again := found.keys() & tags:
                raise BookError(f"{place}: {min(again)} has a recipe already")
            found |= dict.fromkeys(tags, Recipe(place, "\n".join(words), "\n".join(commands)))
    return found


def instance(prose: Prose, tag: str) -> str:
    recipe = recipes().get(tag)
    if not recipe or not prose.book.is_live:
        return ""
    return md.div(f'.live .instance .site-only data-recipe="{quote(recipe.commands, safe="")}"',
                  md.div('.details hidden=""', prose.expand(recipe.words, recipe.place)))
