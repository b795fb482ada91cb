"""Shows a command, and what the program answers."""

import re

from . import markdown as md
from .live import editable
from .manuscript import Node
from .program import Run
from .prose import Prose


def command_line(run: Run) -> str:
    return md.div(".command", md.code_block("text", run.command))


def typeset_output(prose: Prose, node: Node, run: Run) -> str:
    """The program's Markdown, with its headings kept out of the book's contents."""
    text = re.sub(r"(?m)^#+ +(.*)$", lambda heading: md.div(".stage", heading[1]),
                  run.output("markdown"))
    return md.div(".output", prose.expand(text, node.place))


def run_block(prose: Prose, node: Node) -> str:
    run = prose.runs.start(node.text)
    output_format = run.option("--format")
    if node.kind == "fails":
        output = md.div(".output .message", md.code_block("text", run.refusal()))
    elif run.words[:2] == ["groebner", "verify"] and output_format in (None, "text"):
        output = md.div(".output .message", md.code_block("text", run.output()))
    elif run.words[0] == "groebner" and output_format in (None, "markdown"):
        output = typeset_output(prose, node, run)
    elif run.words[0] == "groebner_figures":
        output = md.div(".output", prose.expand(run.output(), node.place))
    else:
        language = "json" if output_format == "json" else "text"
        output = md.div(".output", md.code_block(language, run.output()))
    return md.div(".run", command_line(run), output, editable(prose, run))
