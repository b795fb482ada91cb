"""The wheel, in a new environment outside the checkout."""

import json
import unittest
from pathlib import Path

from .support import ROOT, environment_with, output, package, scratch

TYPED = """import groebner
found: groebner.Answer = groebner.basis(["x"], "x", kind="raw", timeout=1.5)
groebner.basis(["x"], kind="cooked")  # type: ignore[arg-type]
"""
RUN_NOTEBOOK = """import json, sys, nbclient, nbformat
notebook = nbclient.execute(nbformat.read(sys.argv[1], 4))
outputs = [each for cell in notebook.cells for each in cell.get("outputs", [])]
print(json.dumps([each["data"] for each in outputs if "data" in each]))
"""


class Wheel(unittest.TestCase):
    home: Path
    python: Path

    @classmethod
    def setUpClass(cls) -> None:
        cls.home = scratch("groebner-wheel-")
        cls.python = environment_with(cls.home, package("*.whl"))

    def run_python(self, *arguments: str | Path) -> str:
        # Debian's kernel for notebooks starts the system's Python, which has to be shown the way.
        packages, = self.home.glob("env/lib/*/site-packages")
        return output(self.python, *arguments, cwd=self.home, PYTHONPATH=str(packages),
                      HOME=str(self.home))

    def test_the_manual_and_the_readme_say_what_it_does(self) -> None:
        for page in ("doc/python.md", "README.md"):
            self.assertIn("Test passed", self.run_python("-m", "doctest", "-v", ROOT / page))

    def test_the_notebook_runs_and_shows_steps_and_pictures(self) -> None:
        shown = json.loads(self.run_python("-c", RUN_NOTEBOOK, ROOT / "examples/tour.ipynb"))
        self.assertIn("S(f_{1}, f_{2})", shown[0]["text/markdown"])
        self.assertEqual(sum("image/svg+xml" in each for each in shown), 2)
        self.assertIn("CRootOf", shown[-1]["text/plain"])

    def test_a_type_checker_knows_the_keywords(self) -> None:
        (self.home / "typed.py").write_text(TYPED, encoding="utf-8")
        self.assertIn("Success", self.run_python("-m", "mypy", "--strict", "typed.py"))
