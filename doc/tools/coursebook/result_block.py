"""Sets a result: the statement and its relations, the author's proof, the code, the checks, Coq."""

import re
from itertools import groupby

from . import listings
from . import markdown as md
from .book import IndexEntry, Label, source_url, symbol_url
from .checks import Check
from .formal_block import formal_fold, standing
from .instances import instance
from .manuscript import Node
from .project import BookError, Place
from .prose import Prose
from .results import PROVED_KINDS, Result

OPTIONS = ("list", "fold", "check", "quoted", "optional")
EMPHASIS = re.compile(r"\$[^$]*\$|(?<![*\w])\*([^*$]+)\*(?!\*)")


def result_block(prose: Prose, node: Node, pseudocode: str, proof: str) -> str:
    result = prose.book.result(node.name)
    options = dict(option.partition("=")[::2] for option in node.text.split())
    if unknown := options.keys() - OPTIONS:
        raise BookError(f"a result has no option {min(unknown)}, only {', '.join(OPTIONS)}")
    if result.kind in PROVED_KINDS and not proof and "quoted" not in options:
        raise BookError(f"{result.tag} needs a proof in its block, or the option 'quoted'")
    if proof and result.kind in PROVED_KINDS and "quoted" not in options:
        proof = md.div(".proof", md.run_in("Proof.", proof))
    _index(prose, result)
    return md.div(f".result #{result.tag}", _statement(prose, result, "optional" in options),
                  _margin(prose, result), instance(prose, result.tag),
                  pseudocode, proof, _code(prose, result, options),
                  _checks(prose, result, options.get("check")), formal_fold(prose, result))


def _statement(prose: Prose, result: Result, is_optional: bool) -> str:
    head = (f"**{prose.book.label(result.tag).text}**\u2002"
            f"{prose.expand(result.title, result.place)} {md.OPTIONAL * is_optional}")
    text = prose.expand(result.statement, Place(result.place.path, result.place.line + 1))
    tone = "claim" if result.kind in PROVED_KINDS else "setting"
    return md.div(f".statement .{tone}", md.div(".head", head), text)


def _index(prose: Prose, result: Result) -> None:
    """A statement enters the terms that it emphasises, and its title."""
    phrases = [result.title, *filter(None, EMPHASIS.findall(result.statement))]
    terms = [re.sub(r"(?i)^(the|an?|in) | (of|to|by)$", "", " ".join(p.split())) for p in phrases]
    target = Label(prose.book.catalogue.number(result), prose.book.label(result.tag).url)
    prose.book.index += (IndexEntry(prose.expand(term, result.place), "", target) for term in terms)


def _margin(prose: Prose, result: Result) -> str:
    def short(label: Label, title: str) -> str:
        if not title:
            return md.link(label.text, label.url)
        hint = f"{label.text}: {title}".replace("$", "").replace('"', "'")
        return f'[{label.text.split()[-1]}](<{label.url}> "{hint}")'

    lines = [f"[{heading}]{{.key}} " + ", ".join(short(*entry) for entry in entries)
             for heading, entries in prose.book.relations(result).items()]
    if in_coq := standing(prose.book.catalogue.formal, result.tag):
        lines.append(f"[In Coq]{{.key}} {in_coq}")
    tag = md.link(f"`{result.tag}`", prose.book.label(result.tag).url)
    symbol = _symbol_link(result)
    return md.div(".margin", f"[Tag]{{.key}} {tag}", f"[Code]{{.key}} {symbol}", *lines)


def _symbol_link(result: Result) -> str:
    return md.link(f"`{result.symbol.name}`", symbol_url(result))


def _code(prose: Prose, result: Result, options: dict[str, str]) -> str:
    catalogue, names = prose.book.catalogue, options.get("list", result.symbol.name).split(",")
    code = [declaration for name in names if name != "none"
            for declaration in (listings.definitions(catalogue, result.symbol)
                                if name == result.symbol.name else listings.find(catalogue, name))]
    parts = [listings.listing(list(part)) for _, part in groupby(code, lambda d: d.place.path)]
    if parts and result.details:
        # The notes speak of the result's own symbol, which the listing may not show.
        subject = "" if result.symbol.name in names else f"{_symbol_link(result)}: "
        parts.append(md.div(".details", subject + prose.expand(result.details, result.place)))
    if parts and "fold" in options:
        summary = f"The code: `{listings.without_file(names[0])}`"
        return md.div(".fold", md.div(".summary", summary), *parts)
    return md.blocks(*parts)


def _checks(prose: Prose, result: Result, chosen: str | None) -> str:
    """Lists one check, and names the others."""
    def rank(check: Check) -> tuple[bool, ...]:
        return check.name != chosen, not check.is_property, check.tags[0] != result.tag

    checks = sorted(prose.book.catalogue.checks_of(result), key=rank)
    if chosen and chosen not in (check.name for check in checks):
        raise BookError(f"{chosen} is no check of {result.tag}")
    if not checks:
        return ""  # the audit reports this
    first, *others = checks
    names = ", ".join(md.link(f"`{check.name}`", source_url(check.place)) for check in others)
    return md.div(
        ".fold .checks",
        md.div(".summary", f"The {'property' if first.is_property else 'test'}: `{first.name}`"),
        listings.listing([first.test]),
        md.div(".details .site-only", f"Also checked by {names}.") if others else "",
        md.div(".command .site-only", md.code_block("text", f"./run tests {result.tag}")))
