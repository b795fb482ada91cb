"""The includes of src/ run one way, in the order of the table in doc/design.md."""

import re
import unittest
from graphlib import TopologicalSorter

from coursebook.project import ROOT

SOURCE = ROOT / "src"
INCLUDE = re.compile(r'^\s*#\s*include\s*["<](.+?)[">]', re.MULTILINE)


def table_rows() -> list[list[str]]:
    """The folders that each row names. The first row is the course."""
    section = (ROOT / "doc/design.md").read_text("utf-8").split("\n## ")[1]
    cells = re.findall(r"^\| ((?:`\w+/`(?:, )?)+) \|", section, re.MULTILINE)
    return [[f"groebner/{name}" for name in re.findall(r"\w+", cell)] for cell in cells]


def folder_of(path: str) -> str:
    """A subfolder counts as part of its parent. The library's two lists are in `groebner`."""
    folders = path.split("/")[:-1]
    return "/".join(folders[:2] if folders[0] == "groebner" else folders[:1])


class Includes(unittest.TestCase):
    def setUp(self) -> None:
        self.includes = {
            path.relative_to(SOURCE).as_posix(): INCLUDE.findall(path.read_text("utf-8"))
            for path in SOURCE.rglob("*.[ch]pp")}
        self.order = [*sum(table_rows(), []), "groebner", "checker", "cli", "web", "python"]

    def test_the_table_names_every_folder(self) -> None:
        self.assertCountEqual(self.order, {folder_of(path) for path in self.includes})

    def test_none_points_down_the_table(self) -> None:
        rank = {path: self.order.index(folder_of(path)) for path in self.includes}
        self.assertEqual([f"{path} includes {name}" for path, names in self.includes.items()
                          for name in names if rank.get(name, 0) > rank[path]], [])

    def test_none_goes_round_in_a_circle(self) -> None:
        TopologicalSorter(self.includes).prepare()

    def test_the_course_needs_only_the_standard_library_and_boost(self) -> None:
        course = table_rows()[0]
        self.assertEqual([f"{path} includes {name}" for path, names in self.includes.items()
                          for name in names if folder_of(path) in course
                          and not re.fullmatch(r"\w+|(groebner|boost)/.*", name)], [])
