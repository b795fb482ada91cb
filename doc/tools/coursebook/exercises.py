"""Sets an exercise with its kind, grade and hint, and keeps its solution apart."""

from dataclasses import dataclass

from . import markdown as md
from .book import Book
from .manuscript import Node, Page
from .project import BookError

KINDS = {"hand": "by hand", "proof": "a proof", "machine": "with the program", "code": "the code"}
GRADES = ("1", "2", "3")


@dataclass(frozen=True)
class Heading:
    kind: str
    grade: int
    title: str

    @property
    def badge(self) -> str:
        return f"[{md.unbroken(KINDS[self.kind] + ' ' + '★' * self.grade)}]{{.badge}}"


def heading_of(exercise: Node) -> Heading:
    kind, grade, title = (*exercise.text.split(" ", 2), "", "")[:3]
    if kind not in KINDS or grade not in GRADES:
        raise BookError(f"after an exercise's name come its kind ({', '.join(KINDS)}) "
                        "and its grade, from 1 to 3")
    for part in ("hint", "solution"):
        if [child.kind for child in exercise.children].count(part) != 1:
            raise BookError(f"an exercise needs one '::: {part}' block inside it")
    return Heading(kind, int(grade), title)


def count_exercises(book: Book, kind: str = "") -> int:
    return sum(node.kind == "exercise" and node.text.startswith(kind)
               for page in book.pages for node in page.root.walk())


def keep_solution(book: Book, page: Page, exercise: Node, text: str) -> None:
    name = md.link(f"Exercise\u00a0{exercise.number}", f"{page.url}#{exercise.anchor}")
    book.solutions.setdefault(page, []).append(
        md.div(f".exercise #solution-{exercise.anchor}", md.run_in(f"{name}.", text)))


def solutions_text(book: Book) -> str:
    return md.blocks("# Solutions {#solutions .unnumbered}", *(
        md.blocks(f"## {page.number}\u2002{page.title} {{#solutions-{page.number} .unnumbered}}",
                  *book.solutions[page])
        for page in book.pages if page in book.solutions))
