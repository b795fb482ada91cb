"""A test or property, with what its comment says that it checks."""

from dataclasses import dataclass

from .annotations import annotations
from .cpp import Declaration
from .project import Place

GRADES = {"misprint": "misprint", "wrong value": "wrong value", "gap": "gap in a proof"}


@dataclass(frozen=True)
class Erratum:
    where: str  # "eu p. 85"
    grade: str
    text: str


@dataclass(frozen=True)
class Check:
    test: Declaration
    tags: tuple[str, ...]
    replays: tuple[str, ...]  # "hr 2.2.1"
    errata: tuple[Erratum, ...]

    @property
    def name(self) -> str:
        """`Suite.Name`."""
        return self.test.name

    @property
    def place(self) -> Place:
        return self.test.place

    @property
    def is_property(self) -> bool:
        return "PROP" in self.test.kind

    @property
    def needs_proofs(self) -> bool:
        """Whether it runs what `./run proofs` builds."""
        return self.place.path.startswith(("property/formal/", "tests/formal/"))

    @property
    def program(self) -> str:
        """The program that it is compiled into."""
        in_properties = self.place.path.startswith("property/")
        return "groebner_properties" if in_properties else "groebner_tests"


def read_check(test: Declaration) -> Check:
    notes = annotations(test)
    return Check(
        test,
        tags=tuple(tag for note in notes if note.command == "checks" for tag in note.items),
        replays=tuple(item for note in notes if note.command == "replays" for item in note.items),
        errata=tuple(Erratum(note.items[0], ", ".join(note.items[1:]), " ".join(note.text.split()))
                     for note in notes if note.command == "erratum"),
    )
