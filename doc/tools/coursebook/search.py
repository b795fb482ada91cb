"""Writes what the site's search looks through. It is a script, as file:// forbids fetching."""

import json
import re
from collections.abc import Iterator

from .book import Book
from .manuscript import Page

Entry = tuple[str, str, str, list[str], str]  # title, kind, address, exact names, further text


def search_script(book: Book, addresses: dict[str, str]) -> str:
    entries = [*_results(book), *_items(book), *_terms(book),
               *(entry for page in book.pages for entry in _sections(book, page)),
               *_symbols(addresses)]
    rows = [(title, kind, addresses.get(url, url), names, text)
            for title, kind, url, names, text in entries]
    return f"window.searchIndex = {json.dumps(rows, ensure_ascii=False)};\n"


def _plain(markdown: str) -> str:
    return " ".join(re.sub(r"@\w+|\\[a-z]+|[$*`{}\\]", "", markdown).split())


def _results(book: Book) -> Iterator[Entry]:
    for result in book.catalogue.results.values():
        label, title = book.label(result.tag), _plain(result.title)
        yield (f"{label.text}: {title}", result.tag, label.url,
               [result.tag, title, label.text, book.catalogue.number(result)],
               _plain(result.statement))


def _items(book: Book) -> Iterator[Entry]:
    for item in book.catalogue.items.values():
        for result in book.catalogue.results_of(item):
            is_stated = item.name in result.sources
            label = book.label(result.tag) if is_stated else book.item_label(item.name)
            yield (f"{item.name}: {_plain(result.title)}",
                   label.text if is_stated else "worked example", label.url, [item.name], "")


def _terms(book: Book) -> Iterator[Entry]:
    for entry in book.index:
        term = _plain(entry.meaning or entry.term)
        yield term, f"index, {entry.target.text}", entry.target.url, [term], ""


def _sections(book: Book, page: Page) -> Iterator[Entry]:
    """Each heading, with the prose up to the next."""
    texts: dict[str, list[str]] = {}
    titles, key = {}, ""
    for node in page.root.walk(without="solution"):
        if node.kind in ("chapter", "section"):
            key = f"{node.kind}:{node.name}"
            titles[key], texts[key] = _plain(node.text), []
        elif node.kind == "prose" and key:
            texts[key].append(_plain(node.text))
    for key, title in titles.items():
        label = book.label(key, page)
        yield title, _plain(label.text), label.url, [title, label.text], " ".join(texts[key])


def _symbols(addresses: dict[str, str]) -> Iterator[Entry]:
    for key, url in addresses.items():
        kind, _, name = key.partition(":")
        short = re.split("::|/", name)[-1]
        yield name.removeprefix("groebner::"), kind, url, [short], ""
