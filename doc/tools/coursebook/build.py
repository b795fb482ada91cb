"""Builds the book into build/book/: the site, the reference, the slides and the PDFs."""

import argparse
import shutil
import sys
from concurrent.futures import ThreadPoolExecutor
from os import cpu_count
from pathlib import Path

from . import links, live, reference
from .book import Book
from .catalogue import Catalogue
from .concordance import write_concordance
from .coq_pages import coq_pages
from .exercises import solutions_text
from .expand import expand_pages
from .instances import recipes
from .katex import Typesetter
from .manuscript import Page, read_pages
from .moved import forwarding_pages
from .pandoc import to_html, to_slides
from .pdf import build_pdf
from .placement import misplaced, unplaced
from .project import ROOT, SITE, BookError, Place, Problem
from .search import search_script
from .site import Frame, copy_assets, slides_url

ABOUT_THE_CODE = ("concordance", "graph", "coq")  # appendices that the mathematics does without


def build(book: Book, with_pdf: bool) -> None:
    shutil.rmtree(SITE, ignore_errors=True)
    write_concordance(book.catalogue, SITE)
    book.problems += book.catalogue.problems
    book.problems += book.catalogue.formal.problems(book.catalogue.results,
                                                    book.catalogue.due_in_coq())
    for page in book.pages:
        book.problems += unplaced(book.catalogue, page)
    book.problems += (Problem(recipe.place, f"there is no result {tag}")
                      for tag, recipe in recipes().items() if tag not in book.catalogue.results)
    reference.write_filtered_sources(book)
    texts = _expand(book, book.pages)
    _stop_at_problems(book)
    frame = Frame(book, has_pdf=with_pdf)
    with ThreadPoolExecutor(cpu_count()) as pool:
        pdfs = [pool.submit(build_pdf, text, SITE / name, True, edition)
                for edition, (name, text) in _editions(book, texts).items() if with_pdf]
        doxygen = pool.submit(reference.run_doxygen)
        pages = {page.url: frame.chapter(page, content)
                 for page, content in zip(texts, pool.map(to_html, texts.values()))}
        pages |= {url: frame.reference(url, *page)
                  for url, page in (coq_pages(book) | doxygen.result()).items()}
        chapters = [page for page in texts if page.number.isdigit()]
        pages |= {slides_url(page): frame.slides(page, content) for page, content
                  in zip(chapters, pool.map(to_slides, map(texts.__getitem__, chapters)))}
        pages["solutions/index.html"] = frame.solutions(to_html(solutions_text(book)))
        if book.is_live:
            pages["playground.html"] = frame.playground()
        _write_site(book, pages | forwarding_pages(book) | {"index.html": frame.cover()})
        _stop_at_problems(book)
        for pdf in pdfs:
            pdf.result()
    if broken := list(links.broken_links(SITE)):
        raise BookError("\n".join(broken))
    print(f"The book is at {SITE / 'index.html'}" + " and in groebner.pdf beside it" * with_pdf)


def _editions(book: Book, texts: dict[Page, str]) -> dict[str, tuple[str, str]]:
    """The file and the text of each PDF."""
    mathematics = (text for page, text in texts.items() if not page.stem.endswith(ABOUT_THE_CODE))
    return {"": ("groebner.pdf", "\n\n".join(texts.values())),
            "mathematics": ("mathematics.pdf", "\n\n".join(mathematics)),
            "solutions": ("solutions/solutions.pdf", solutions_text(book))}


def check(book: Book, path: Path, with_pdf: bool) -> None:
    """Builds one page, as far as its faults allow. Results that it lacks are only noted."""
    page = next((page for page in book.pages if page.stem == path.stem), None)
    if not page:
        raise BookError(f"{path} is not a file NN-name.md or A-name.md in doc/book/")
    for problem in unplaced(book.catalogue, page):
        print(f"note: {problem}", file=sys.stderr)
    text = f"{_expand(book, [page])[page]}\n\n{solutions_text(book) * bool(book.solutions)}"
    _write_site(book, {page.url: Frame(book, has_pdf=False).chapter(page, to_html(text))})
    print(f"The page is at {SITE / page.url}")
    try:
        if with_pdf:
            build_pdf(text, SITE / f"{page.stem}.pdf", is_whole=False)
            print(f"In print it is {SITE / page.stem}.pdf")
    except BookError as error:
        book.problems.append(Problem(page.root.place, str(error)))
    _stop_at_problems(book)


def _expand(book: Book, pages: list[Page]) -> dict[Page, str]:
    for page in pages:
        book.problems += [*page.problems, *misplaced(book.catalogue, page)]
    return expand_pages(book, pages)


def _write_site(book: Book, pages: dict[str, str]) -> None:
    typesetter, addresses = Typesetter(pages.values()), reference.addresses()
    book.problems += (Problem(book.formulas.get(tex, Place("a computed formula", 0)), error)
                      for tex, error in typesetter.errors.items())
    copy_assets()
    if book.is_live:
        live.copy_program(book)
    (SITE / "assets/search-index.js").write_text(search_script(book, addresses), encoding="utf-8")
    for url, page in pages.items():
        (SITE / url).parent.mkdir(exist_ok=True)
        page = links.resolve(page, addresses, to_root="../" * url.count("/"))
        (SITE / url).write_text(typesetter.typeset(page), encoding="utf-8")


def _stop_at_problems(book: Book) -> None:
    if book.problems:
        raise BookError("\n".join(map(str, sorted(set(book.problems)))))


def main() -> int:
    parser = argparse.ArgumentParser(prog="./run book", description=__doc__)
    parser.add_argument("kinds", nargs="*", metavar="html|live",
                        help="html leaves out the PDFs; live puts the program inside the site")
    parser.add_argument("--check", metavar="FILE", type=Path, help="build just this page, quickly")
    parser.add_argument("--pdf", action="store_true", help="with --check: make its PDF too")
    options = parser.parse_args()
    if unknown := set(options.kinds) - {"html", "live"}:
        parser.error(f"{min(unknown)} is neither html nor live")
    try:
        book = Book(Catalogue(), read_pages(ROOT), is_live="live" in options.kinds)
        if options.check:
            check(book, options.check, options.pdf)
        else:
            build(book, with_pdf="html" not in options.kinds)
    except BookError as error:
        print(error, file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
