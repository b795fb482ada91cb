"""The graph of which result uses which, a chapter at a time."""

import json
import re
import textwrap

from . import markdown as md
from .book import Book
from .figures import picture
from .results import PROVED_KINDS, Result
from .tools import run_tool

PAGE_WIDTH, PAGE_HEIGHT = 440, 520  # points
STYLE = """graph [bgcolor=transparent, nodesep=0.12, ranksep=0.3, pad=0.05];
node [shape=box, style="rounded,filled", fontname="TeX Gyre Pagella", fontsize=10,
      margin="0.08,0.04", height=0.25, color="#b9b2a5", fillcolor="#ffffff", penwidth=0.7];
edge [color="#8d877c", arrowsize=0.55, penwidth=0.7];"""


def uses_graph(book: Book, chapter: int) -> str:
    """An arrow that a longer path implies is left out, and so are the other chapters."""
    results = book.catalogue.results_of_chapter(chapter)
    tags = {result.tag for result in results}
    edges = [f'"{tag}" -> "{result.tag}";' for result in results for tag in result.uses
             if tag in tags]
    dot = "\n".join(["digraph uses {", STYLE, *(_node(book, r) for r in results), *edges, "}"])
    dot = run_tool("tred", text=dot)
    svg = min((run_tool("dot", "-Tsvg", f"-Grankdir={way}", text=dot) for way in ("LR", "TB")),
              key=_shrinkage)
    alt = f"The results of chapter {chapter}, with an arrow from each to those that use it"
    inline = re.sub(r' id="[^"]*"|<!--.*?-->|<title>.*?</title>', "", svg[svg.index("<svg"):])
    inline = inline.replace("<svg", f'<svg role="group" aria-label="{alt}"', 1)
    return md.blocks(
        md.div(".graph .site-only", f"```{{=html}}\n{inline.replace('xlink:href', 'href')}```"),
        md.div(".graph .print-only", picture(f"uses-{chapter}", svg, alt, "100%")))


def _shrinkage(svg: str) -> float:
    """By how much a picture must shrink to fit the page."""
    width, height = map(int, re.findall(r'(?:width|height)="(\d+)pt"', svg)[:2])
    return max(1, width / PAGE_WIDTH, height / PAGE_HEIGHT)


def _node(book: Book, result: Result) -> str:
    label = book.label(result.tag)
    title = result.title.replace("$", "")
    attributes = {"label": textwrap.fill(f"{book.catalogue.number(result)} {title}", 18),
                  "href": label.url, "tooltip": f"{label.text}: {title}"}
    if result.kind in PROVED_KINDS:
        attributes |= {"class": "claim", "fillcolor": "#f3ede1"}
    listed = ", ".join(f"{key}={json.dumps(value, ensure_ascii=False)}"
                       for key, value in attributes.items())
    return f'"{result.tag}" [{listed}];'
