"""Rewrites our comments for Doxygen. Every line keeps its number, so links to lines stay true."""

import html
import re

from .annotations import COMMAND
from .book import Book, Label, source_url
from .cpp import Declaration
from .katex import formula_span
from .listings import definitions
from .mathtex import to_tex
from .project import BookError, Place, Problem
from .results import Result

COMMENT = re.compile(r"///[^\n]*(?:\n[ \t]*///(?!<)[^\n]*)*")
CODE_OR_FORMULA = re.compile(r"`[^`]*`|(\$\$?)([^$]+)\1")
CONTINUATION = re.compile(r"\n[ \t]*///")


def filtered(book: Book, path: str, text: str) -> str:
    """The file at `path` as Doxygen is to read it."""
    def comment(match: re.Match[str]) -> str:
        place = Place(path, text.count("\n", 0, match.start()) + 1)
        try:
            return _comment(book, match[0], place)
        except BookError as error:
            book.problems.append(Problem(place, str(error)))
            return match[0]

    return COMMENT.sub(comment, text)


def _comment(book: Book, text: str, place: Place) -> str:
    def formula(match: re.Match[str]) -> str:
        if not match[1]:
            return match[0]
        tex = to_tex(CONTINUATION.sub(" ", match[2]))
        book.formulas.setdefault(tex, place)
        rest = "\n/// @htmlonly @endhtmlonly" * match[0].count("\n")
        return _raw(formula_span(tex, display=match[1] == "$$")) + rest

    def see_result(match: re.Match[str]) -> str:
        is_known = match[1] in book.catalogue.results  # if not, the audit says so
        return _raw(_link(book.label(match[1]))) if is_known else match[1]

    text = re.sub(r"@see_result\{(.*?)\}", see_result, CODE_OR_FORMULA.sub(formula, text))
    if head := re.search(r"@result\{(.*?)\} \w+: (.*)", text):
        text = _result(book, book.result(head[1]), text, head)
    return text


def _result(book: Book, result: Result, text: str, head: re.Match[str]) -> str:
    def annotation(match: re.Match[str]) -> str:
        return ("<p>" if match[1] == "details" else " ") + "\n///" * match[0].count("\n")

    title = f"@brief {_raw(_link(book.label(result.tag)))} <b>{head[2]}.</b> @details"
    rest = COMMAND.sub(annotation, text[head.end():])
    return f"{text[:head.start()]}{title}{rest} {_raw(_relations(book, result))}"


def _relations(book: Book, result: Result) -> str:
    def code(declarations: list[Declaration]) -> list[str]:
        return [_link(Label(d.name, source_url(d.place))) for d in declarations]

    rows = {"In the book": [_link(Label(result.tag, book.label(result.tag).url))]}
    rows |= {heading: [_link(label, title) for label, title in entries]
             for heading, entries in book.relations(result).items()}
    rows |= {"Code": code(definitions(book.catalogue, result.symbol)[:1]),
             "Checks": code([check.test for check in book.catalogue.checks_of(result)])}
    return ('<span class="relations">'
            + "".join(f'<span class="key">{heading}</span><span>{", ".join(links)}</span>'
                      for heading, links in rows.items() if links) + "</span>")


def _link(label: Label, title: str = "") -> str:
    url = label.url if re.match("symbol:|source:", label.url) else f"../{label.url}"
    text = f"{label.text} ({title.replace('$', '')})" if title else label.text
    return f'<a href="{html.escape(url)}">{html.escape(text)}</a>'


def _raw(markup: str) -> str:
    return f"@htmlonly{markup}@endhtmlonly"
