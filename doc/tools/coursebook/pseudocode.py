"""Sets an algorithm in a few lines, with its keywords in bold."""

import re

from . import markdown as md
from .manuscript import Node
from .project import BookError
from .prose import Prose

KEYWORD = re.compile(r"^(while|for each|for|if|else|repeat|until|return)\b")
LINES = range(5, 11)


def pseudocode(prose: Prose, node: Node) -> str:
    lines = [line for child in node.children for line in child.text.splitlines() if line.strip()]
    if len(lines) not in LINES:
        raise BookError(f"pseudocode has {LINES[0]} to {LINES[-1]} lines, not {len(lines)}")
    return md.div(".pseudocode", *(
        md.div(f".depth-{(len(line) - len(line.lstrip())) // 2}",
               prose.expand(KEYWORD.sub(r"**\1**", line.strip()), node.place))
        for line in lines))
