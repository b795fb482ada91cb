"""What the live book adds: the program and its scripts, the playground, and the data they read."""

import json
import shutil
from string import Template
from urllib.parse import quote

from . import markdown as md
from .book import Book
from .katex import KATEX
from .program import Run
from .project import ROOT, SITE, THEME, BookError
from .prose import Prose
from .tools import installed

PACKED = ROOT / "build/wasm/live"
WRITTEN = ("--certificate", "--svg", "--coq", "--coq-claim", "--output", "-o")


def _as_attribute(value: object) -> str:
    return quote(json.dumps(value), safe="")


def editable(prose: Prose, run: Run) -> str:
    """The place for an editor, with the command and the files that it reads."""
    if not prose.book.is_live or run.words[0] != "groebner":
        return ""
    names = [word for before, word in zip(run.words, run.words[1:])
             if before not in WRITTEN and len(word) < 100 and (run.folder / word).is_file()]
    files = {name: (run.folder / name).read_text(encoding="utf-8") for name in names}
    data = _as_attribute({"command": run.command, "files": files})
    return md.div(f'.live .site-only data-example="{data}"')


def head(book: Book, root: str, script: str) -> str:
    if not book.is_live:
        return ""
    return (f'<link rel="stylesheet" href="{root}live/live.css">\n'
            f'<script defer src="{root}live/{script}.js"></script>\n')


def playground() -> str:
    examples = {file.relative_to(ROOT).as_posix(): file.read_text(encoding="utf-8")
                for file in sorted((ROOT / "examples").rglob("*"))
                if file.suffix in (".txt", ".json") and file.name != "CMakeLists.txt"}
    page = Template((THEME / "playground.html").read_text(encoding="utf-8"))
    return page.substitute(files=_as_attribute(examples))


def copy_program(book: Book) -> None:
    if not PACKED.exists():
        raise BookError("the program is not built for the browser; ./run book live does that")
    shutil.copytree(PACKED, SITE / "live", dirs_exist_ok=True)
    shutil.copyfile(installed(f"{KATEX}/katex.js"), SITE / "live/katex.js")
    (SITE / "solutions/answers.js").write_text(
        f"globalThis.groebnerAnswers = {json.dumps(book.answers)};\n", encoding="utf-8")
