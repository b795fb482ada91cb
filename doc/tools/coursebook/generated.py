"""The parts of the book that `@generate` writes from the catalogue."""

import re
import unicodedata
from collections.abc import Callable
from itertools import groupby

from . import markdown as md
from .book import Book, IndexEntry, item_anchor, source_url, symbol_url
from .checks import GRADES
from .contents import SourceItem
from .formal_block import formal_summary
from .graph import uses_graph
from .project import BookError
from .prose import Prose

LANGUAGES = {"eu": "Basque", "ja": "Japanese", "pl": "Polish", "hr": "Croatian", "es": "Spanish"}


def generate(prose: Prose, what: str) -> str:
    parts: dict[str, Callable[[Prose], str]] = {
        "concordance": _concordance, "errata": _errata, "graph": _graph, "graphs": _graphs,
        "formal": formal_summary, "index": _index, "notation": _notation}
    if what not in parts:
        raise BookError(f"@generate takes one of: {', '.join(parts)}")
    return parts[what](prose)


def _text_heading(part: str, source: str) -> str:
    return f"## The {LANGUAGES[source]} text, {source} {{#{part}-{source} .unnumbered}}"


def _concordance(prose: Prose) -> str:
    columns = {"Item": 16, "Kind": 12, "In this book": 39, "Code": 33}
    parts = []
    for source, items in groupby(prose.book.catalogue.items.values(), lambda item: item.source):
        parts += [_text_heading("concordance", source),
                  md.div(".concordance", md.table(columns, (_row(prose, i) for i in items)))]
    return md.blocks(*parts)


def _row(prose: Prose, item: SourceItem) -> list[str]:
    book = prose.book
    results = book.catalogue.results_of(item)
    places = [md.link(book.label(r.tag).text, book.label(r.tag).url) + " "
              + prose.expand(r.title, r.place) for r in results]
    code = [md.link(f"`{check.name}`", source_url(check.place))
            for check in book.catalogue.replays_of(item)[:1]]
    code = [md.link(f"`{r.symbol.name}`", symbol_url(r))
            for r in results if item.name in r.sources] + code
    return [md.anchor(item_anchor(item)) + item.name, item.kind, "; ".join(places), ", ".join(code)]


def _errata(prose: Prose) -> str:
    errata = sorted(((erratum, check) for check in prose.book.catalogue.checks
                     for erratum in check.errata), key=lambda pair: _natural(pair[0].where))
    for erratum, check in errata:
        if erratum.grade not in GRADES:
            raise BookError(f"{check.place}: after an erratum's place and a comma comes one of: "
                            + ", ".join(GRADES))
    parts = []
    for source in LANGUAGES:
        entries = [md.div(".erratum",
                          md.run_in(f"{md.escape(erratum.where)} "
                                    f"[{GRADES[erratum.grade]}]{{.badge}}",
                                    prose.expand(erratum.text, check.place)),
                          md.div(".details", "Shown by "
                                 + md.link(f"`{check.name}`", source_url(check.place)) + "."))
                   for erratum, check in errata if erratum.where.startswith(source)]
        parts += [_text_heading("errata", source), *entries] if entries else []
    return md.blocks(*parts)


def _natural(text: str) -> str:
    """Sorts 3.9 before 3.10, and pp. 8–9 before p. 10."""
    return re.sub(r"\d+", lambda number: number[0].zfill(4), text.replace("pp.", "p."))


def _graph(prose: Prose) -> str:
    number = prose.page.number
    if not number.isdigit() or not prose.book.catalogue.results_of_chapter(int(number)):
        raise BookError("this page has no results to draw")
    return uses_graph(prose.book, int(number))


def _graphs(prose: Prose) -> str:
    book = prose.book
    chapters = [page for page in book.pages
                if page.number.isdigit() and book.catalogue.results_of_chapter(int(page.number))]
    return md.blocks(*(f"## Chapter {c.number}: {c.title} "
                       f"{{#uses-{c.number} .unnumbered .unlisted}}\n\n"
                       + uses_graph(book, int(c.number)) for c in chapters))


def _sort_key(entry: IndexEntry) -> str:
    letters = unicodedata.normalize("NFD", re.sub(r"\\[a-z]+", "", entry.term)).casefold()
    return re.sub(r"[^a-z0-9 ]", "", letters.replace("-", " ")).strip() or entry.term


def _pointers(entries: list[IndexEntry]) -> str:
    """On the site a result or section, and in print a page."""
    targets = {entry.target.text: entry.target for entry in reversed(entries)}
    return ", ".join(md.link(text, targets[text].url) + "{.page}"
                     for text in sorted(targets, key=lambda text: _natural(text.lstrip("§"))))


def _headword(entries: list[IndexEntry]) -> str:
    """Titles come with a capital and terms without, so all get one."""
    term = max(entry.term for entry in entries)
    return term[0].upper() + term[1:]


def _index(prose: Prose) -> str:
    terms = sorted((entry for entry in prose.book.index if not entry.meaning), key=_sort_key)
    parts = []
    for letter, of_letter in groupby(terms, lambda entry: _sort_key(entry)[0].upper()):
        groups = [list(entries) for _, entries in groupby(of_letter, _sort_key)]
        parts += [md.div(".letter", md.escape(letter)),
                  *(f"{_headword(group)}\u2002{_pointers(group)}" for group in groups)]
    return md.div(".index", *parts)


def _notation(prose: Prose) -> str:
    rows = [[entry.term, entry.meaning, _pointers([entry])] for entry in notation(prose.book)]
    return md.table({"Notation": 25, "Meaning": 63, "Where": 12}, rows) if rows else ""


def notation(book: Book) -> list[IndexEntry]:
    """In the order of the book."""
    return [entry for entry in book.index if entry.meaning]
