"""The tests that `./run tests` skips until the book has brought Pandoc and pdfLaTeX."""

import unittest

from .support import ROOT, output


class Typesetting(unittest.TestCase):
    def test_pandoc_and_latex_take_our_output(self) -> None:
        for name in ("Formats.PandocReadsEveryFormulaOfOurMarkdown", "Formats.LatexCompiles"):
            with self.subTest(name):
                report = output("ctest", "--preset", "tests", "--output-on-failure", "-R", name,
                                cwd=ROOT)
                self.assertRegex(report, rf"{name} \.* +Passed")
