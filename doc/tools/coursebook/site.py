"""Wraps each page in the site's frame, and copies what the pages need beside them."""

import html
import shutil
from pathlib import Path
from string import Template

from . import live
from .book import Book
from .katex import KATEX
from .links import from_a_folder
from .manuscript import Page
from .project import SITE, THEME
from .tools import installed

PAGELLA = "/usr/share/texmf/fonts/opentype/public/tex-gyre/texgyrepagella"
FONTS = [*(f"{PAGELLA}-{style}.otf" for style in ("regular", "italic", "bold", "bolditalic")),
         "/usr/share/fonts/truetype/dejavu/DejaVuSansMono.ttf"]
FONT_LICENCES = ("fonts-texgyre", "fonts-dejavu-core", "fonts-katex", "libjs-katex")
REFERENCE = {"index.html": "Reference", "namespacegroebner.html": "The library",
             "annotated.html": "Types", "files.html": "Source files"}


def copy_assets() -> None:
    fonts = SITE / "assets/fonts"
    fonts.mkdir(parents=True, exist_ok=True)
    for font in [*map(installed, FONTS), *installed(f"{KATEX}/fonts").glob("*.woff2")]:
        shutil.copyfile(font, fonts / font.name)
    for package in FONT_LICENCES:
        if (licence := Path(f"/usr/share/doc/{package}/copyright")).exists():
            shutil.copyfile(licence, fonts / f"{package}-copyright.txt")
    for asset in [*THEME.glob("*.css"), *THEME.glob("*.js"), installed(f"{KATEX}/katex.min.css")]:
        shutil.copyfile(asset, SITE / "assets" / asset.name)
    (SITE / "solutions").mkdir(exist_ok=True)
    (SITE / "assets/solutions.js").replace(SITE / "solutions/links.js")


def slides_url(page: Page) -> str:
    return f"slides/{page.url}"


def _link(url: str, text: str, number: str = "", attributes: str = "") -> str:
    numbered = f'<span class="number">{number}</span>' if number else ""
    plain = html.escape(text.replace("$", "").replace("`", ""))
    return f'<a href="{url}"{attributes}>{numbered}<span>{plain}</span></a>'


class Frame:
    """The bar, the contents and the links to the neighbouring pages."""

    def __init__(self, book: Book, has_pdf: bool) -> None:
        self._book = book
        self._pages = book.pages
        self._has_pdf = has_pdf
        self._template = Template((THEME / "page.html").read_text(encoding="utf-8"))

    def chapter(self, page: Page, content: str) -> str:
        at = self._pages.index(page)
        neighbours = {"prev": self._pages[max(at - 1, 0):at], "next": self._pages[at + 1:at + 2]}
        turn = "".join(_link(other.url, other.title, other.number, f' rel="{rel}"')
                       for rel, others in neighbours.items() for other in others)
        if page.number.isdigit():
            content += f'<p class="details">{_link(slides_url(page), "Slides for a lecture")}</p>'
        content += f'<nav class="turn" aria-label="Neighbouring pages">{turn}</nav>'
        return self._fill(page.title, "chapter", content, page.url)

    def slides(self, page: Page, content: str) -> str:
        template = Template((THEME / "slides.html").read_text(encoding="utf-8"))
        return template.substitute(title=html.escape(page.title), content=from_a_folder(content))

    def solutions(self, content: str) -> str:
        if self._has_pdf:
            content += f'<p>{_link("solutions/solutions.pdf", "The solutions as PDF")}</p>'
        return self._fill("Solutions", "chapter", from_a_folder(content), "solutions/index.html")

    def cover(self) -> str:
        cover = Template((THEME / "cover.html").read_text(encoding="utf-8"))
        invitation = (THEME / "cover-live.html").read_text(encoding="utf-8") * self._book.is_live
        content = cover.substitute(contents=self._contents("", ""), first=self._pages[0].url,
                                   live=invitation)
        return self._fill("Contents", "cover", content, "index.html")

    def playground(self) -> str:
        return self._fill("Playground", "playground", live.playground(), "playground.html")

    def reference(self, url: str, title: str, content: str) -> str:
        return self._fill(title, "doxygen", content, url)

    def _fill(self, title: str, kind: str, content: str, url: str) -> str:
        root = "../" * url.count("/")
        script = {"chapter": "book", "playground": "playground"}.get(kind)
        return self._template.substitute(title=html.escape(title), kind=kind, root=root,
                                         live=live.head(self._book, root, script) if script else "",
                                         contents=self._contents(root, url), content=content)

    def _contents(self, root: str, here: str) -> str:
        def entry(url: str, title: str, number: str = "", below: str = "") -> str:
            current = ' aria-current="page"' if url == here else ""
            return f"<li>{_link(root + url, title, number or ' ', current)}{below}</li>"

        def of_page(page: Page) -> str:
            sections = "".join(f"<li>{_link(f'#{node.anchor}', node.text, node.number)}</li>"
                               for node in page.root.children if node.kind == "section")
            return entry(page.url, page.title, page.number,
                         f"<ul>{sections}</ul>" if sections and page.url == here else "")

        groups = [[entry("playground.html", "The playground")] * self._book.is_live
                  + [of_page(page) for page in self._pages if not page.is_appendix],
                  [of_page(page) for page in self._pages if page.is_appendix],
                  [entry(f"reference/{url}", title) for url, title in REFERENCE.items()]
                  + [entry("proof/index.html", "The proofs in Coq")]
                  + [entry("groebner.pdf", "The book as PDF"),
                     entry("mathematics.pdf", "The mathematics alone, as PDF")] * self._has_pdf]
        return "".join(f"<ul>{''.join(group)}</ul>" for group in groups)
