"""Expands what may stand inside a paragraph: mathematics and the `@command{…}` forms."""

import re
from collections.abc import Callable

from . import listings, values
from . import markdown as md
from .book import Book, IndexEntry, Label, source_url
from .exercises import count_exercises
from .manuscript import Page
from .mathtex import closing_bracket, to_tex
from .program import Runs
from .project import BookError, Place, Problem, suggestion

# Code, an escaped character, a comment, a formula, or the start of a command.
SPECIAL = re.compile(
    r"""(?P<kept> (?P<ticks>`+).+?(?P=ticks) | \\. ) | (?P<comment> <!--.*?--> )
      | \$\$(?P<display> .+? )\$\$ | \$(?P<inline> (?:\\.|[^$\\\n]|\n(?!\n))+ )\$
      | (?<!\w)@(?P<command> [a-z_]+ )(?P<brace> \{ )? | (?P<stray> \$ )""",
    re.DOTALL | re.VERBOSE)


class Prose:
    """The writer of one page. A fault is recorded at its line, and the writing goes on."""

    def __init__(self, book: Book, page: Page) -> None:
        self.book, self.page = book, page
        self.runs = Runs(page.stem)
        self.location = page.number or page.title  # what the index calls the present place
        self._commands: dict[str, Callable[[str, Place], str]] = {
            "ref": self._ref, "see_result": self._ref, "source": self._source, "cite": self._cite,
            "code": self._code, "value": self._value, "count": self._count, "term": self._term,
            "index": self.index, "notation": self._notation,
        }

    def expand(self, text: str, start: Place) -> str:
        parts, at = [], 0
        while match := SPECIAL.search(text, at):
            place = Place(start.path, start.line + text.count("\n", 0, match.start()))
            parts.append(text[at:match.start()])
            at = match.end()
            try:
                if match["brace"]:
                    at = closing_bracket(text, match.end() - 1) + 1
                argument = " ".join(text[match.end():at - 1].split())
                parts.append(self._special(match, argument, place))
            except BookError as error:
                self.book.problems.append(Problem(place, str(error)))
        return "".join(parts) + text[at:]

    def _special(self, match: re.Match[str], argument: str, place: Place) -> str:
        if match["stray"]:
            raise BookError(r"a $ is never closed; a dollar sign is \$")
        if name := match["command"]:
            if name not in self._commands or not match["brace"]:
                raise BookError(f"@{name} is no command that a paragraph may hold"
                                f"{suggestion(name, self._commands)}")
            return self._commands[name](argument, place)
        if formula := match["display"] or match["inline"]:
            formula = re.sub(r"@value\{(.*?)\}", lambda m: self._tex_value(m[1]), formula)
            tex = re.sub(r"(?<!\\)\\$", r"\\ {}", to_tex(formula))  # it may have ended in "\ "
            self.book.formulas.setdefault(tex, place)
            return f"$${tex}$$" if match["display"] else f"${tex}$"
        return match["kept"] or ""

    def _ref(self, argument: str, place: Place) -> str:
        key, _, text = argument.partition("|")
        label = self.book.label(key.strip(), self.page)
        return md.link(self.expand(text.strip() or label.text, place), label.url)

    def _source(self, argument: str, place: Place) -> str:
        name, _, text = argument.partition("|")
        label = self.book.item_label(name)
        return md.link(self.expand(text, place) or label.text, label.url)

    def _cite(self, argument: str, _: Place) -> str:
        url = self.book.label("reference:" + argument.partition(",")[0]).url
        return rf"\[{md.link(md.escape(argument), url)}\]"

    def _code(self, query: str, _: Place) -> str:
        found = listings.find(self.book.catalogue, query)[0]
        return md.link(f"`{listings.without_file(query)}`", source_url(found.place))

    def _value(self, path: str, _: Place) -> str:
        value = self.runs.value(path)
        if values.is_words(path, value):
            return md.escape(values.as_words(value))
        return f"${values.as_tex(value)}$"

    def _tex_value(self, path: str) -> str:
        value = self.runs.value(path)
        if values.is_words(path, value):
            return rf"\text{{{values.as_words(value)}}}"
        return f" {values.as_tex(value)} "

    def _count(self, what: str, _: Place) -> str:
        catalogue = self.book.catalogue
        counts = {"results": len(catalogue.results), "items": len(catalogue.items),
                  "properties": sum(check.is_property for check in catalogue.checks),
                  "errata": sum(len(check.errata) for check in catalogue.checks),
                  "exercises": count_exercises(self.book),
                  "by hand": count_exercises(self.book, "hand"),
                  "theorems": len(due := catalogue.due_in_coq()),
                  "formal": sum(catalogue.formal.is_proved(result.tag) for result in due)}
        if what not in counts:
            raise BookError(f"@count takes one of: {', '.join(counts)}")
        return str(counts[what])

    def _term(self, argument: str, place: Place) -> str:
        text, _, entry = argument.partition("|")
        return f"*{self.expand(text.strip(), place)}*{self.index(entry.strip() or text, place)}"

    def _notation(self, argument: str, place: Place) -> str:
        parts = re.fullmatch(r"(\$.+?\$) (.+)", argument)
        if not parts:
            raise BookError("write @notation{$formula$ what it means}")
        return self.index(parts[1], place, meaning=parts[2])

    def index(self, term: str, place: Place, meaning: str = "") -> str:
        """Enters `term` in the index, and gives the anchor to leave at this place."""
        anchor = f"index-{len(self.book.index)}"
        self.book.index.append(IndexEntry(self.expand(term, place), self.expand(meaning, place),
                                          Label(self.location, f"{self.page.url}#{anchor}")))
        return md.anchor(anchor)
