"""Makes the PDF, and reads XeLaTeX's log for what a reader would see as a fault."""

import os
import re
import shutil
import subprocess
from collections.abc import Iterator
from pathlib import Path

from .pandoc import to_latex
from .project import SITE, WORK, BookError
from .tools import MISSING, run_tool

TEXT_FONTS = ("TeX Gyre Pagella", "DejaVu Sans Mono")
FALLBACKS = {"DejaVu Sans": r"\symbolfont", "IPAexMincho": r"\japanesefont"}
MOST_PASSES = 4
TOLERANCE = 6.0  # points that a line may stand into the margin


def build_pdf(text: str, target: Path, is_whole: bool, edition: str = "") -> None:
    folder = WORK / f"pdf{edition}"
    (folder / "figures").mkdir(parents=True, exist_ok=True)
    for name in re.findall(r"\]\((figures/[\w.-]+)\.svg\)", text):
        run_tool("rsvg-convert", "--format=pdf", "-o", folder / f"{name}.pdf", SITE / f"{name}.svg")
    latex = to_latex(text, edition)
    (folder / "book.tex").write_text(latex, encoding="utf-8")
    (folder / "fallbacks.tex").write_text("".join(_fallbacks(latex)), encoding="utf-8")
    for _ in range(MOST_PASSES):
        log = _xelatex(folder)
        if "Rerun to get" not in log:
            break
    target.parent.mkdir(exist_ok=True)
    run_tool("xdvipdfmx", "-q", "-o", target, "book.xdv", folder=folder)
    if faults := list(dict.fromkeys(faults_in_log(log, latex.split("\n"), is_whole))):
        raise BookError(f"{target} has faults:\n" + "\n".join(faults))


def _xelatex(folder: Path) -> str:
    if not shutil.which("xelatex"):
        raise BookError(f"xelatex {MISSING}")
    done = subprocess.run(["xelatex", "-no-pdf", "-interaction=nonstopmode", "-halt-on-error",
                           "book.tex"], cwd=folder, capture_output=True, check=False,
                          env=os.environ | {"max_print_line": "1000"})  # one message a line
    log = (folder / "book.log").read_text(encoding="utf-8", errors="replace")
    if done.returncode != 0:
        (folder / "book.aux").unlink(missing_ok=True)
        error = log.partition("\n!")[2][:900]
        raise BookError(f"XeLaTeX failed on {folder}/book.tex:{error}")
    return log


def faults_in_log(log: str, lines: list[str], is_whole: bool) -> Iterator[str]:
    yield from re.findall(r"Missing character: .*|Too small to read: .*|Float too large.*", log)
    if is_whole:
        yield from re.findall(r"(?:Hyper r|R)eference .* undefined|Label .* multiply defined", log)
    for box in re.finditer(r"Overfull \\[hv]box \(([\d.]+)pt too \w+\)(?:.*?lines? (\d+))?", log):
        if float(box[1]) > TOLERANCE:
            yield box[0] + (f": {lines[int(box[2]) - 1][:160]}" if box[2] else "")


def _fallbacks(latex: str) -> Iterator[str]:
    """Lends each character that a text font lacks from another font."""
    text, code = map(_characters_of, TEXT_FONTS)
    spare = {command: _characters_of(font) for font, command in FALLBACKS.items()}
    for character in sorted({c for c in latex if not c.isascii()} - (text & code)):
        if command := next((c for c, has in spare.items() if character in has), None):
            yield f"\\lend{{{character}}}{{{ord(character)}}}{{{command}}}\n"


def _characters_of(font: str) -> set[str]:
    ranges = run_tool("fc-match", "--format=%{charset}", font).split()
    return {chr(code) for span in ranges
            for code in range(int(span.split("-")[0], 16), int(span.split("-")[-1], 16) + 1)}
