"""The source archive, made into a git repository, and fetched by another project and by pip."""

import unittest
from pathlib import Path

from .support import PRINTED, ROOT, build, environment_with, output, package, scratch

ONLY_FOR_US = ("GTest", "rapidcheck", "Python3", "Doxygen", "CLI11")


class FetchContent(unittest.TestCase):
    home: Path
    repository: Path

    @classmethod
    def setUpClass(cls) -> None:
        cls.home = scratch("groebner-source-")
        output("tar", "xf", package("*.tar.gz"), cwd=cls.home)
        [cls.repository] = cls.home.iterdir()
        output("bash", "-c", "git init -b main && git add -f . && git -c user.name=trial"
               " -c user.email= -c commit.gpgsign=false commit -m source", cwd=cls.repository)

    def build_consumer(self, name: str, absent: tuple[str, ...], *definitions: str) -> Path:
        build(ROOT / "tests/trials/consumer", self.home / name, f"URL={self.repository.as_uri()}",
              *(f"CMAKE_DISABLE_FIND_PACKAGE_{each}=ON" for each in absent), *definitions)
        return self.home / name

    def test_the_archive_has_the_script_and_nothing_built(self) -> None:
        self.assertIn("Usage", output(self.repository / "run", "help", cwd=self.home))
        self.assertFalse((self.repository / "build").exists())

    def test_clang_builds_the_library_without_the_tools_of_the_tests_or_the_book(self) -> None:
        folder = self.build_consumer("clang", ONLY_FOR_US, "CMAKE_CXX_COMPILER=clang++-19",
                                     "GROEBNER_WERROR=ON")
        self.assertEqual(output(folder / "my_program", cwd=folder), PRINTED["first_program"])

    def test_pip_installs_it_from_its_url(self) -> None:
        python = environment_with(self.home, f"git+{self.repository.as_uri()}")
        self.assertEqual(output(python, "-c", "import groebner; print(*groebner.basis('2x - 1'))",
                                cwd=self.home, PYTHONPATH=""), "x - 1/2\n")

    def test_the_course_needs_only_boost(self) -> None:
        folder = self.build_consumer("course", (*ONLY_FOR_US, "nlohmann_json", "Threads"),
                                     "GROEBNER_COURSE_ONLY=ON")
        self.assertEqual(output(folder / "my_program", cwd=folder), PRINTED["course_only"])
        headers = output("ninja", "-t", "deps", cwd=folder)
        self.assertIn("/boost/", headers)
        for other in ("/gmp.h\n", "/flint/", "/utf8proc.h", "/nlohmann/"):
            self.assertFalse(other in headers, other)
