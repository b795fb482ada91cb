"""Expands a page of the manuscript into Pandoc's Markdown, the same for the site and the PDF."""

from . import listings
from . import markdown as md
from .answers import keep_answer
from .book import Book
from .examples import run_block
from .exercises import heading_of, keep_solution
from .figures import figure
from .generated import generate
from .live import editable
from .manuscript import Node, Page
from .project import BookError, Problem
from .prose import Prose
from .pseudocode import pseudocode
from .result_block import result_block
from .stepper import stepper

LEVELS = {"chapter": "#", "section": "##", "subsection": "###"}


def expand_pages(book: Book, pages: list[Page]) -> dict[Page, str]:
    def holds_index(page: Page) -> bool:
        return any(node.kind == "generate" and node.text in ("index", "notation")
                   for node in page.root.walk())

    texts = {page: _body(Prose(book, page), page.root) for page in sorted(pages, key=holds_index)}
    return {page: texts[page] for page in pages}


def _body(prose: Prose, parent: Node) -> str:
    parts, editors = [], []
    for node in parent.children:
        try:
            if node.kind == "solution" and parent.kind == "exercise":
                keep_solution(prose.book, prose.page, parent, _body(prose, node))
            elif node.kind == "answer" and parent.kind == "exercise":
                keep_answer(prose, parent, node)
            elif node.kind == "let":
                run = prose.runs.start(node.text)
                run.output()
                editors += [editable(prose, run)] * (parent.kind == "example")
            elif node.kind == "hint" and parent.kind == "exercise":
                parts.append(md.div(".hint", _body(prose, node)))
            elif node.kind != "pseudocode" or parent.kind != "result":
                parts.append(_node(prose, node))
        except BookError as error:
            prose.book.problems.append(Problem(node.place, str(error)))
    return md.blocks(*parts, *editors)


def _node(prose: Prose, node: Node) -> str:
    match node.kind:
        case "prose":
            return prose.expand(node.text, node.place)
        case "code":
            return node.text
        case "chapter" | "section" | "subsection":
            return _heading(prose, node)
        case "result":
            steps = (pseudocode(prose, c) for c in node.children if c.kind == "pseudocode")
            return result_block(prose, node, md.blocks(*steps), _body(prose, node))
        case "proof" | "remark":
            title = prose.expand(node.text, node.place) or node.kind.capitalize()
            return md.div(f".{node.kind}", md.run_in(f"{title}.", _body(prose, node)))
        case "example" | "exercise":
            return _numbered_block(prose, node)
        case "reference":
            return md.div(f".reference #{node.anchor}",
                          md.run_in(rf"\[{md.escape(node.name)}\]", _body(prose, node)))
        case "figure":
            return figure(prose, node)
        case "listing":
            return md.blocks(*(_listing(prose, name.strip()) for name in node.text.split(",")))
        case "run" | "fails":
            return run_block(prose, node)
        case "steps":
            return stepper(prose, node)
        case "generate":
            return generate(prose, node.text)
    raise BookError(f"no block '{node.kind}' can stand here; see doc/writing.md")


def _heading(prose: Prose, node: Node) -> str:
    prose.location = f"§{node.number}" if node.number else prose.location
    word = "Appendix" if prose.page.is_appendix else "Chapter"
    attributes = f"number={node.number} word={word}" if node.number else ".unnumbered"
    return (f"{LEVELS[node.kind]} {prose.expand(node.text, node.place)} "
            f"{md.OPTIONAL * node.is_optional} {{#{node.anchor} {attributes}}}")


def _numbered_block(prose: Prose, node: Node) -> str:
    exercise = heading_of(node) if node.kind == "exercise" else None
    words = exercise.title if exercise else node.text
    title = f" [({prose.expand(words, node.place)})]{{.title}}" if words else ""
    heading = f"{node.kind.capitalize()}\u00a0{node.number}{title}."
    if not exercise:
        return md.div(f".example #{node.anchor}", md.run_in(heading, _body(prose, node)))
    return md.div(f".exercise .for-{exercise.kind} .grade-{exercise.grade} #{node.anchor}",
                  md.run_in(f"{heading} {exercise.badge}", _body(prose, node)))


def _listing(prose: Prose, name: str) -> str:
    """A symbol, a file of the project, or a file that a command on this page wrote."""
    catalogue = prose.book.catalogue
    for folder in (catalogue.root, prose.runs.folder):
        if "." in name and (folder / name).is_file():
            return listings.file_listing(catalogue, folder / name, name)
    return listings.listing(listings.find(catalogue, name))
