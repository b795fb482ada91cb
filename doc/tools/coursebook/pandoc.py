"""Calls Pandoc on the expanded text."""

from .project import THEME
from .tools import run_tool

# Whatever looks like HTML or TeX outside a formula is text.
DIALECT = ("markdown-raw_html-raw_tex-native_spans-native_divs-citations-example_lists-subscript"
           "-superscript-auto_identifiers-implicit_figures-yaml_metadata_block-latex_macros"
           "-pandoc_title_block-simple_tables-multiline_tables")


def _convert(text: str, *options: str) -> str:
    return run_tool("pandoc", "--from", DIALECT, "--wrap=none", "--fail-if-warnings", *options,
                    text=text)


def to_html(text: str) -> str:
    """A fragment, whose formulas are still TeX."""
    return _convert(text, "--to=html5", "--katex", f"--lua-filter={THEME}/site.lua")


def to_slides(text: str) -> str:
    return _convert(text, "--to=html5", "--katex", f"--lua-filter={THEME}/slides.lua",
                    f"--lua-filter={THEME}/site.lua")


def to_latex(text: str, edition: str) -> str:
    """`edition` is "mathematics", "solutions", or empty for the whole book."""
    return _convert(text, "--to=latex", f"--template={THEME}/print.tex", "--highlight-style=kate",
                    "--top-level-division=chapter", *[f"--metadata={edition}"] * bool(edition),
                    f"--lua-filter={THEME}/edition.lua", f"--lua-filter={THEME}/print.lua")
