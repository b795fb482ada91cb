"""Checks that a chapter holds each of its results once, in the order of course.hpp."""

from collections.abc import Iterator

from .catalogue import Catalogue
from .manuscript import Page
from .project import Problem


def misplaced(catalogue: Catalogue, page: Page) -> Iterator[Problem]:
    order, seen = _tags(catalogue, page), list[str]()
    for node in page.root.walk():
        if node.kind != "result" or node.name not in catalogue.results:
            continue
        if node.name not in order:
            chapter = catalogue.chapter_of(catalogue.results[node.name])
            where = f"in chapter {chapter}" if chapter else "nowhere"
            yield Problem(node.place, f"course.hpp puts the header of {node.name} {where}")
            continue
        if node.name in seen:
            yield Problem(node.place, f"result {node.name} is placed twice")
        elif seen and order.index(node.name) < order.index(seen[-1]):
            yield Problem(node.place, f"in course.hpp, {node.name} comes before {seen[-1]}")
        seen.append(node.name)


def unplaced(catalogue: Catalogue, page: Page) -> Iterator[Problem]:
    placed = {node.name for node in page.root.walk() if node.kind == "result"}
    for tag in _tags(catalogue, page):
        if tag not in placed:
            yield Problem(page.root.place, f"result {tag} belongs here, but is not placed")


def _tags(catalogue: Catalogue, page: Page) -> list[str]:
    results = catalogue.results_of_chapter(int(page.number)) if page.number.isdigit() else []
    return [result.tag for result in results]
