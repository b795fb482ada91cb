"""Keeps the addresses of released pages alive, with their anchors."""

import json
from string import Template

from . import markdown as md
from .book import Book
from .project import THEME

# Where the parts of each are now. The first takes a reader who names no part.
MOVED = {"08-certificates": ["14-certificates"], "09-engine": ["15-engine"],
         "10-applications": ["12-applications", "10-elimination", "11-nullstellensatz",
                             "13-parameters"]}


def forwarding_pages(book: Book) -> dict[str, str]:
    template = Template((THEME / "moved.html").read_text(encoding="utf-8"))
    pages = {page.stem: page for page in book.pages}
    made = {}
    for old, stems in MOVED.items():
        anchors: dict[str, str] = {}
        for page in (pages[stem] for stem in stems):
            for node in page.root.walk():
                if node.kind == "result":
                    anchors[node.name] = f"{page.url}#{node.name}"
                elif node.anchor:
                    anchors.setdefault(md.slug(f"{node.kind} {old[:2]} {node.name}"),
                                       f"{page.url}#{node.anchor}")
        made[f"{old}.html"] = template.substitute(url=pages[stems[0]].url,
                                                  anchors=json.dumps(anchors))
    return made
