"""The commands as functions, on strings."""

import pickle
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

import groebner

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
CUBICS = ["x^3 - 2xy", "x^2y - 2y^2 + x"]


class Commands(unittest.TestCase):
    def test_an_answer_has_the_json_keys(self):
        answer = groebner.basis(CUBICS, "x", "y", order="grlex")
        self.assertEqual(list(answer), ["x^2", "x*y", "y^2 - 1/2*x"])
        self.assertEqual((answer.vars, answer.guarantee), (["x", "y"], "proved"))
        self.assertEqual(pickle.loads(pickle.dumps(answer)), answer)
        with self.assertRaisesRegex(AttributeError, "only: field"):
            answer.solutions

    def test_a_second_list_stands_in_either_place(self):
        self.assertTrue(groebner.member(["x^2", *CUBICS]))
        self.assertFalse(groebner.member("y", CUBICS, "x y"))
        self.assertTrue(groebner.equal(["x + y", "y"], ["x", "y"], "x", "y"))
        self.assertEqual(groebner.quotient("xy", by="x").basis, ["y"])
        self.assertEqual(groebner.basis([], "x").basis, [])
        self.assertTrue(groebner.member("x^2", groebner.basis(CUBICS)))
        self.assertEqual(groebner.gcd("x^2 - 1", "2x - 2").gcd, "x - 1")
        self.assertEqual(groebner.spoly("xy - 1, y^2", "y", "x").vars, ["y", "x"])

    def test_reads_files_and_folders_only_from_a_path(self):
        self.assertEqual(groebner.eliminate(EXAMPLES / "circle.txt", drop="t").basis,
                         ["x^2 + y^2 - 1"])
        self.assertEqual(len(groebner.mark(EXAMPLES / "working").files), 2)
        with self.assertRaises(groebner.InputError):
            groebner.basis(str(EXAMPLES / "circle.txt"))

    def test_gives_a_certificate_as_text_or_as_a_file(self):
        self.assertTrue(groebner.verify(groebner.basis(CUBICS, certificate=True)))
        with tempfile.TemporaryDirectory() as folder:
            groebner.basis(CUBICS, certificate=Path(folder, "proof.json"))
            self.assertTrue(groebner.verify(Path(folder, "proof.json")).valid)
        self.assertFalse(groebner.verify(EXAMPLES / "forged.json"))

    def test_errors_have_the_programs_messages(self):
        with self.assertRaisesRegex(groebner.InputError, "argument 2, line 1, column 1: the brack"):
            groebner.basis(["x", "(y"])
        with self.assertRaisesRegex(groebner.LimitError, "exponent"):
            groebner.basis("x^99999999999")
        with self.assertRaisesRegex(TypeError, "Eq"):
            groebner.basis([False])
        with self.assertRaisesRegex(TypeError, "NoneType"):
            groebner.basis(["x", None])

    def test_marks_a_working_with_a_line_that_it_cannot_read(self):
        self.assertIsNone(groebner.mark("vars: x\nx = x\nx ~ 1").correct)

    def test_shows_itself(self):
        answer = groebner.staircase(CUBICS, steps=True)
        self.assertIn("S(f_{1}, f_{2})", answer._repr_markdown_())
        self.assertIn("<svg", answer._repr_svg_())
        self.assertIsNone(groebner.solve(["x", "y", "z"])._repr_svg_())
        self.assertIn("\\documentclass", answer.format("latex"))
        self.assertIn("drop: the variables to eliminate", groebner.eliminate.__doc__)

    def test_needs_no_sympy(self):
        script = "import sys; sys.modules['sympy'] = None; import groebner; groebner.solve('x - 1')"
        self.assertEqual(subprocess.run([sys.executable, "-c", script]).returncode, 0)
