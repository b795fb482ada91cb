"""What a command found."""

import json
import time
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Any

from . import _door
from ._door import Request
from ._errors import Error, InputError

QUICK = 0.5  # seconds; a notebook asks such a question again, to typeset it
LONGEST_SHOWN = 30_000  # characters
DRAWN = ("staircase", "solve")


def key_of_file(option: str) -> str:
    """The attribute that holds the file of an option such as `--coq-claim`."""
    return option[2:].replace("-", "_")


class Answer:
    """Has the keys of the program's JSON as attributes, and all of them in `data`.

    It is false if the answer is no. One with a basis can be iterated, and given to another command.
    `notes` says what was read where a rule had to choose.
    """

    def __init__(self, request: Request, symbols: dict[str, Any], files: Iterable[str]) -> None:
        start = time.monotonic()
        reply = _door.run(request.with_options({"--format": "json"}))
        self._is_quick = time.monotonic() - start < QUICK
        self._request = replace(request, options={
            name: value for name, value in request.options.items() if name not in files})
        self._is_yes: bool = reply["status"] == _door.YES
        self.symbols = symbols  # SymPy's, by the names that stand for them here
        self.notes: list[str] = reply["notes"]
        self.data: dict[str, Any] = json.loads(reply["output"])
        texts = {file["name"]: file["text"] for file in reply["files"]}
        self._files = {key_of_file(name): texts.get(name) for name in files}
        self.data |= self._files

    def __getattr__(self, key: str) -> Any:
        data = self.__dict__.get("data", {})
        if key not in data:
            raise AttributeError(f"this answer has no '{key}', only: {', '.join(data)}")
        return data[key]

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self.data]

    def __bool__(self) -> bool:
        return self._is_yes

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Answer) and self.data == other.data

    def __iter__(self) -> Iterator[str]:
        if "basis" not in self.data:
            raise TypeError(f"this answer has no basis to iterate; it has: {', '.join(self.data)}")
        return iter(self.data["basis"])

    def __repr__(self) -> str:
        text = ", ".join(f"{key}={value!r}" for key, value in self.data.items()
                         if key not in self._files)
        return f"Answer({text[:LONGEST_SHOWN]}{' …' * (len(text) > LONGEST_SHOWN)})"

    def _as_input(self) -> bytes:
        """Its basis and ring, as the program reads them."""
        if "basis" not in self.data:
            raise InputError("only an answer with a basis can be given to another command")
        kept = ("field", "vars", "params", "order", "basis")
        return json.dumps({key: self.data[key] for key in kept if key in self.data},
                          ensure_ascii=False).encode()

    def format(self, name: str = "text") -> str:
        """Asks again, for `text`, `latex`, `markdown`, `singular` or another of the formats."""
        output: str = _door.run(self._request.with_options({"--format": name}))["output"]
        return output

    def to_sympy(self) -> "Answer":
        """The same answer with SymPy's expressions, in the symbols that were given.

        A solution is then a dictionary from variables to values, and `multiplicities` is a list.
        """
        from .sympy._answers import in_sympy
        twin = object.__new__(Answer)
        twin.__dict__ |= self.__dict__ | {"data": in_sympy(self.data, self.symbols)}
        return twin

    def _repr_markdown_(self) -> str | None:
        if not self._is_quick:
            return None
        text = self.format("markdown")
        return text if len(text) <= LONGEST_SHOWN else None

    def _repr_svg_(self) -> str | None:
        picture: str | None = self.data.get("svg")
        if picture is None and self._is_quick and self._request.command in DRAWN:
            try:
                picture = _door.run(self._request.with_options({"--svg": "-"}))["files"][0]["text"]
            except Error:
                return None  # it has too many variables, or the wrong field
        return picture

    def _ipython_display_(self) -> None:
        """Left to itself, a notebook would show the words or the picture, and not both."""
        from IPython.display import display
        words, picture = self._repr_markdown_(), self._repr_svg_()
        for note in self.notes:
            print(f"note: {note}")
        display({"text/plain": repr(self)} | ({"text/markdown": words} if words else {}), raw=True)
        if picture:
            display({"text/plain": "A picture", "image/svg+xml": picture}, raw=True)
