"""Pictures: drawn by a program at build time, kept as SVG."""

import re
from xml.etree import ElementTree

from . import markdown as md
from .live import editable
from .manuscript import Node
from .program import Run
from .project import SITE, BookError, Place
from .prose import Prose
from .tools import run_tool

FIELD = re.compile(r"(run|alt|width): *(.*(?:\n +\S.*)*)\n?")


def figure(prose: Prose, node: Node) -> str:
    """The block holds `run:`, `alt:` and `width:` lines, and then the caption."""
    text, at = "\n".join(child.text for child in node.children), 0
    fields: dict[str, list[str]] = {"run": [], "alt": [], "width": []}
    while field := FIELD.match(text, at):
        fields[field[1]].append(" ".join(field[2].split()))
        at = field.end()
    if not fields["run"] or len(fields["alt"]) != len(fields["run"]) or not text[at:].strip():
        raise BookError("a figure needs 'run:' and 'alt:' for each picture, and then a caption")
    width = fields["width"][0] if fields["width"] else ("60%", "48%", "31%")[
        min(len(fields["run"]), 3) - 1]
    if not re.fullmatch(r"(100|[1-9]\d)%", width):
        raise BookError("the width of a picture is a share of the line, such as 60%")
    runs = [prose.runs.start(command) for command in fields["run"]]
    pictures = [picture(f"{node.anchor}-{i}", _draw(run), alt, width)
                for i, (run, alt) in enumerate(zip(runs, fields["alt"]), start=1)]
    start = Place(node.place.path, node.children[0].place.line + text.count("\n", 0, at))
    caption = md.run_in(f"Figure {node.number}", prose.expand(text[at:], start).strip())
    commands = "\n".join(run.command for run in runs if run.words[0] == "groebner")
    return md.div(f".figure #{node.anchor}", md.div(".pictures", " ".join(pictures)),
                  md.div(".caption", caption),
                  md.div(".command", md.code_block("text", commands)) if commands else "",
                  *(editable(prose, run) for run in runs))


def picture(name: str, svg: str, alt: str, width: str) -> str:
    try:
        ElementTree.fromstring(svg)
    except ElementTree.ParseError as error:
        raise BookError(f"the picture is not SVG: {error}") from error
    (SITE / "figures").mkdir(parents=True, exist_ok=True)
    (SITE / f"figures/{name}.svg").write_text(svg, encoding="utf-8")
    return f"![{md.escape(alt)}](figures/{name}.svg){{width={width}}}"


def _draw(run: Run) -> str:
    output = run.output()
    if (file := run.option("--svg")) not in (None, "-"):
        return (run.folder / str(file)).read_text(encoding="utf-8")
    return run_tool("dot", "-Tsvg", text=output) if output.startswith("digraph") else output
