"""Typesets formulas at build time, so that the site needs no script to show them."""

import html
import json
import re
from collections.abc import Iterable
from pathlib import Path

from .tools import installed, run_tool

KATEX = "/usr/share/javascript/katex"
FORMULA = re.compile(r'<span\s+class="math (inline|display)">(.*?)</span>([.,;:)]*)', re.DOTALL)


def formula_span(tex: str, display: bool) -> str:
    """A formula that waits to be typeset, in the form that Pandoc gives it."""
    return f'<span class="math {"display" if display else "inline"}">{html.escape(tex)}</span>'


class Typesetter:
    """Typesets all the formulas of some pages in one run of KaTeX."""

    def __init__(self, pages: Iterable[str]) -> None:
        formulas = sorted({_key(match) for page in pages for match in FORMULA.finditer(page)})
        answers = json.loads(run_tool("node", Path(__file__).with_name("katex.js"),
                                      installed(f"{KATEX}/katex.js"), text=json.dumps(formulas)))
        self._answers: dict[tuple[str, bool], dict[str, str]] = dict(zip(formulas, answers))
        self.errors = {tex: answer["error"] for (tex, _), answer in self._answers.items()
                       if "error" in answer}

    def typeset(self, page: str) -> str:
        return FORMULA.sub(self._formula, page)

    def _formula(self, match: re.Match[str]) -> str:
        typeset, punctuation = self._answers[_key(match)].get("html", ""), match[3]
        if match[1] == "inline" and punctuation:
            # Inside the formula's last box it cannot fall to the start of the next line.
            end = "</span>" * 3
            return f'{typeset.removesuffix(end)}<span class="after">{punctuation}</span>{end}'
        return typeset + punctuation


def _key(match: re.Match[str]) -> tuple[str, bool]:
    return html.unescape(match[2]), match[1] == "display"
