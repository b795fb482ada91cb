"""Ties results to their statements in Coq, through the ledger of when the two were compared."""

import hashlib
from collections.abc import Iterator
from dataclasses import astuple, dataclass, fields
from pathlib import Path

from .coq import Development, Sentence, Statement
from .project import Place, Problem, suggestion
from .results import Result

LEDGER = "proof/ledger.tsv"
FORMAL_CHAPTERS = range(1, 14)
PRINCIPLES = ("excluded middle", "choice")


@dataclass(frozen=True)
class Row:
    tag: str
    book: str = ""  # a digest of the book's statement
    coq: str = ""  # a digest of the statements in Coq, and of the definitions behind them
    assumes: str = ""  # some of PRINCIPLES, joined by " and "
    unproved: str = ""  # what Coq has not checked, and why


def _digest(text: str) -> str:
    return hashlib.sha256(" ".join(text.split()).encode()).hexdigest()[:8]


class Formal:
    """It needs no Coq: the ledger has the assumptions, and `./run proofs` holds it to them."""

    def __init__(self, root: Path) -> None:
        self.development = Development(root)
        self._path = root / LEDGER
        lines = self._path.read_text(encoding="utf-8").splitlines() if self._path.exists() else []
        self.rows = {row.tag: row for row in (Row(*line.split("\t", 4)) for line in lines[1:])}

    def row(self, tag: str) -> Row:
        return self.rows.get(tag, Row(tag))

    def place_of(self, tag: str) -> Place:
        return Place(LEDGER, list(self.rows).index(tag) + 2 if tag in self.rows else 1)

    def statements(self, tag: str) -> list[Statement]:
        """A file sees more than any that it requires, so this puts definitions before their use."""
        return sorted((each for each in self.development.statements if tag in each.tags),
                      key=lambda each: len(self.development.visible(each.place.path)))

    def theorems(self, tag: str) -> list[Sentence]:
        return [theorem for statement in self.statements(tag) for theorem in statement.theorems]

    def is_proved(self, tag: str) -> bool:
        return bool(self.theorems(tag)) and not self.row(tag).unproved

    def renewed(self, result: Result, assumes: str) -> Row:
        """The row that says that the two sides, as they are now, mean the same."""
        meanings = {sentence.meaning for statement in self.statements(result.tag)
                    for sentence in self.development.all_behind(statement)}
        return Row(result.tag, _digest(result.statement), _digest(" ".join(sorted(meanings))),
                   assumes, self.row(result.tag).unproved)

    def save(self, results: dict[str, Result]) -> None:
        """In the order of the book, and without the rows that have lost their subject."""
        self.rows = {tag: self.rows[tag] for tag in results
                     if tag in self.rows and (self.statements(tag) or self.rows[tag].unproved)}
        lines = [tuple(field.name for field in fields(Row)), *map(astuple, self.rows.values())]
        self._path.write_text("".join("\t".join(line).rstrip() + "\n" for line in lines),
                              encoding="utf-8")

    def problems(self, results: dict[str, Result], due: list[Result]) -> Iterator[Problem]:
        """`due` are the results that must have a proof."""
        yield from self.development.problems
        named = [(s.place, tag) for s in self.development.statements for tag in s.tags]
        for place, tag in [*named, *((self.place_of(tag), tag) for tag in self.rows)]:
            if tag not in results:
                yield Problem(place, f"names the unknown tag {tag}{suggestion(tag, results)}")
        for result in results.values():
            if fault := self._fault(result, result in due):
                yield Problem(result.place, f"result {result.tag} {fault}")

    def _fault(self, result: Result, is_due: bool) -> str:
        tag, row = result.tag, self.row(result.tag)
        renew = f"read the two side by side, and run ./run proofs --renew {tag}"
        if is_due and not self.theorems(tag) and not row.unproved:
            return f"has no theorem in Coq; put (** @formal{{{tag}}} *) above one"
        if not self.statements(tag):
            return f"has lost its statement in Coq; see {self.place_of(tag)}" if row.coq else ""
        now = self.renewed(result, row.assumes)
        if not row.coq:
            return f"has not been compared with its statement in Coq; {renew}"
        if row.book != now.book:
            return f"has changed in the book since it was compared with Coq's; {renew}"
        if row.coq != now.coq:
            return f"has changed in Coq, or a definition behind it has; {renew}"
        return ""
