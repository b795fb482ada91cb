"""Points links into the reference, and checks that every link of the site leads somewhere."""

import html
import posixpath
import re
from collections.abc import Iterator
from pathlib import Path
from urllib.parse import unquote

PENDING = re.compile(r'href="(symbol:[^"]+|source:[^":]+)(?::(\d+))?"')
ANCHOR = re.compile(r'<\w[^<>]*?\sid="([^"]+)"')
LINK = re.compile(r'<(\w+)[^<>]*?\s(?:href|src)="([^"]*)"')


def resolve(page: str, addresses: dict[str, str], to_root: str) -> str:
    """An address that is not known stays as it is, for broken_links to find."""
    def address(match: re.Match[str]) -> str:
        url = addresses.get(unquote(html.unescape(match[1])))
        line = f"#l{int(match[2]):05}" if match[2] else ""
        return f'href="{to_root}{url}{line}"' if url else match[0]

    return PENDING.sub(address, page)


def from_a_folder(content: str) -> str:
    """For a fragment that was written for the top of the site."""
    return re.sub(r'(<(?:a|img) [^<>]*?(?:href|src)=")(?![a-z]+:|#)', r"\1../", content)


def broken_links(site: Path) -> Iterator[str]:
    """Also reports whatever a page would fetch from the network."""
    files = {path.relative_to(site).as_posix() for path in site.rglob("*")}
    pages = {name: (site / name).read_text(encoding="utf-8")
             for name in sorted(files) if name.endswith(".html")}
    anchors = {name: set(ANCHOR.findall(text)) for name, text in pages.items()}
    for name, text in pages.items():
        for element, url in sorted(set(LINK.findall(text))):
            if url == "data:," or element == "a" and re.match("https?://", url):
                continue
            file, _, fragment = html.unescape(url).partition("#")
            target = posixpath.normpath(posixpath.join(name, "..", file)) if file else name
            if target not in files or (fragment and fragment not in anchors.get(target, ())):
                yield f"{name}: the link to {url} is broken"
