"""The book as a whole: its pages, the numbers and addresses of its parts, and its index."""

from collections import Counter
from dataclasses import dataclass
from string import ascii_uppercase

from . import markdown as md
from .catalogue import Catalogue
from .contents import SourceItem
from .manuscript import Node, Page
from .project import BookError, Place, Problem, suggestion
from .results import Result

NUMBERED = ("section", "example", "exercise", "figure")


@dataclass(frozen=True)
class Label:
    text: str  # "Figure 3.1"
    url: str


@dataclass(frozen=True)
class IndexEntry:
    term: str  # Markdown
    meaning: str  # empty unless the term is a piece of notation
    target: Label


def source_url(place: Place) -> str:
    """Stands for a line's page in the reference until Doxygen has named that page."""
    return f"source:{place}"


def symbol_url(result: Result) -> str:
    return f"symbol:{result.symbol.qualified_name}"


def item_anchor(item: SourceItem) -> str:
    return md.slug(item.name)


class Book:
    def __init__(self, catalogue: Catalogue, pages: list[Page], is_live: bool = False) -> None:
        self.catalogue = catalogue
        self.is_live = is_live  # with the program inside it
        self.pages = pages
        self._labels: dict[str, dict[Page, Label]] = {}
        self.index: list[IndexEntry] = []
        self.solutions: dict[Page, list[str]] = {}  # Markdown
        self.answers: dict[str, object] = {}  # by exercise
        self.formulas: dict[str, Place] = {}  # where to report an error of KaTeX
        self.problems: list[Problem] = []
        self._placed: dict[str, Page] = {}
        self._generated: dict[str, Page] = {}
        for page in pages:
            self._number(page)

    def _number(self, page: Page) -> None:
        counts: Counter[str] = Counter()
        for node in page.root.walk():
            counts[node.kind] += 1
            if node.kind in ("result", "example", "exercise", "figure", "reference"):
                node.name, _, node.text = node.text.partition(" ")
            if node.kind == "result":
                self._placed.setdefault(node.name, page)
            elif node.kind == "generate":
                self._generated[node.text] = page
            elif node.kind == "chapter":
                node.name, node.number = page.stem.partition("-")[2], page.number
                self._add_label(page, node, "Appendix" if page.is_appendix else "Chapter")
            elif node.kind in (*NUMBERED, "subsection", "reference"):
                node.name = node.name or str(counts[node.kind])
                if node.kind == "example":  # lettered, or it would share a number with a result
                    rounds, place = divmod(counts[node.kind] - 1, len(ascii_uppercase))
                    node.number = page.number + ascii_uppercase[place] * (rounds + 1)
                elif node.kind in NUMBERED and page.number:
                    node.number = f"{page.number}.{counts[node.kind]}"
                elif node.kind in NUMBERED and node.kind != "section":
                    node.number = str(counts[node.kind])
                self._add_label(page, node, node.kind.capitalize())

    def _add_label(self, page: Page, node: Node, word: str) -> None:
        key = f"{node.kind}:{node.name}"
        if page in self._labels.setdefault(key, {}):
            page.problems.append(Problem(node.place, f"this page already has {key}"))
        # In the PDF all pages share one set of anchors.
        scope = "" if node.kind == "chapter" else page.stem.partition("-")[0]
        node.anchor = md.slug(f"{node.kind} {scope} {node.name}")
        text = md.unbroken(f"{word} {node.number}") if node.number else node.text
        self._labels[key][page] = Label(text, f"{page.url}#{node.anchor}")

    def result(self, tag: str) -> Result:
        if tag not in self.catalogue.results:
            known = [*self.catalogue.results, *self._labels]
            raise BookError(f"nothing is called {tag}{suggestion(tag, known)}")
        return self.catalogue.results[tag]

    def label(self, key: str, here: Page | None = None) -> Label:
        """A name is sought `here` first. A result that no chapter holds is in the reference."""
        if labels := self._labels.get(key):
            if here not in labels and len(labels) > 1:
                raise BookError(f"{key} is in {' and '.join(p.stem for p in labels)}; rename one")
            return labels[here if here and here in labels else next(iter(labels))]
        result, page = self.result(key), self._placed.get(key)
        return Label(md.unbroken(self.catalogue.label(result)),
                     f"{page.url}#{key}" if page else symbol_url(result))

    def item_label(self, name: str) -> Label:
        """The row of a source number in the concordance."""
        if name not in self.catalogue.items:
            raise BookError(f"{name} is no source number{suggestion(name, self.catalogue.items)}")
        if "concordance" not in self._generated:
            raise BookError("no page has '@generate concordance'")
        anchor = item_anchor(self.catalogue.items[name])
        return Label(md.unbroken(name), f"{self._generated['concordance'].url}#{anchor}")

    def relations(self, result: Result) -> dict[str, list[tuple[Label, str]]]:
        """Where the texts state and show a result, what it uses and what uses it; with titles.

        An unknown name is left out here, and reported by the audit.
        """
        def described(results: list[Result]) -> list[tuple[Label, str]]:
            return [(self.label(other.tag), other.title) for other in results]

        items, results = self.catalogue.items, self.catalogue.results
        relations = {
            "In the texts": [(self.item_label(n), "") for n in result.sources if n in items],
            "Worked in": [(self.item_label(name), "") for name, item in items.items()
                          if item.kind == "example" and name not in result.sources
                          and result in self.catalogue.results_of(item)],
            "Uses": described([results[tag] for tag in results if tag in result.uses]),
            "Used by": described(self.catalogue.users_of(result)),
        }
        return {heading: labels for heading, labels in relations.items() if labels}
