"""Writes the few forms of Pandoc's Markdown that the book is expanded into."""

import re
from collections.abc import Iterable, Sequence

DOT = " · "
OPTIONAL = "[optional]{.badge}"


def div(attributes: str, *parts: str) -> str:
    return f"::: {{{attributes}}}\n{blocks(*parts)}\n:::"


def blocks(*parts: str) -> str:
    return "\n\n".join(part.strip("\n") for part in parts if part.strip())


def code_block(language: str, code: str) -> str:
    fence = "`" * max(3, 1 + max(map(len, re.findall("`+", code)), default=0))
    return f"{fence} {{.{language}}}\n{code.rstrip()}\n{fence}"


def escape(text: str) -> str:
    """Plain text that stays plain."""
    return re.sub(r"([\\`*_{}\[\]<>#$|~^@&])", r"\\\1", text)


def link(text: str, url: str) -> str:
    return f"[{text}](<{url}>)"


def anchor(name: str) -> str:
    return f"[]{{#{name}}}"


def unbroken(text: str) -> str:
    return text.replace(" ", "\u00a0")


def run_in(heading: str, body: str) -> str:
    """Starts the first paragraph of `body` with `heading`, if `body` starts with a paragraph."""
    is_block = re.match(r":::|```|[-*+>|] |\(?(\d+|[a-z]|[ivx]+)[.)] ", body)
    return f"[{heading}]{{.run-in}}" + ("\n\n" if is_block else " ") + body


def table(columns: dict[str, int], rows: Iterable[Sequence[str]]) -> str:
    """`columns` gives each heading with its share of the width."""
    lines = [list(columns), ["-" * 2 * share for share in columns.values()], *rows]
    return "\n".join("| " + " | ".join(line) + " |" for line in lines)


def slug(text: str) -> str:
    return re.sub(r"[^a-z0-9.]+", "-", text.lower()).strip("-.")
