"""Typesets a value of the program's JSON."""

from typing import Any

from .mathtex import expression_to_tex
from .project import BookError

WORD_KEYS = ("field", "order", "guarantee", "claim", "reason", "kind", "only_in")


def is_words(path: str, value: Any) -> bool:
    return isinstance(value, bool) or path.replace(":", ".").split(".")[-1] in WORD_KEYS


def as_words(value: Any) -> str:
    return {True: "yes", False: "no"}[value] if isinstance(value, bool) else str(value)


def as_tex(value: Any) -> str:
    """A list has commas and no brackets, so that the author chooses those."""
    if isinstance(value, list):
        entries = [f"({as_tex(entry)})" if isinstance(entry, list) else as_tex(entry)
                   for entry in value]
        return r",\allowbreak ".join(entries)
    if value is None or isinstance(value, dict):
        raise BookError(f"only a number, a polynomial or a list can be typeset, not {value}")
    return expression_to_tex(str(value))
