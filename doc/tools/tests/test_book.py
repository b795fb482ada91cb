import tempfile
from pathlib import Path
from unittest.mock import patch

from coursebook.book import Book
from coursebook.doc_filter import filtered
from coursebook.expand import expand_pages
from coursebook.graph import nearest_uses
from coursebook.links import broken_links
from coursebook.listings import find
from coursebook.manuscript import parse
from coursebook.pdf import faults_in_log
from coursebook.placement import misplaced, unplaced
from coursebook.project import BookError
from coursebook.stepper import require_free_letters

from .sample import FILES, SampleTest

CHAPTER = """# Parity

@result even

::: result sum list=is_even
By @ref{even}, as $2a + 2b = 2(a + b)$.
:::

::: exercise odd hand 1
And odd numbers?

::: hint
Try three.
:::

::: solution
See @ref{exercise:odd}.
:::
:::
"""

FAULTS = [
    ("@ref{even}", "@ref{evn}", "01-parity.md:6: nothing is called evn; did you mean even?"),
    ("list=is_even", "list=is_odd", "there is no symbol is_odd"),
    ("list=is_even", "", "half_of_sum is declared at src/groebner/even.hpp:9, but not defined"),
    ("And odd numbers?", "@listing half_of_sum", "but not defined"),
    ("@result even", "", "result even belongs here, but is not placed"),
    ("@result even", "@result even\n@result even", "result even is placed twice"),
    ("@result even", "@result sum quoted list=none\n@result even", "even comes before sum"),
    ("By @ref{even}, as $2a + 2b = 2(a + b)$.", "", "sum needs a proof"),
    ("2b", "☃", "has no TeX form"),
    ("b)$", "b)", "a $ is never closed"),
    ("::: solution", "::: remark", "needs one '::: solution'"),
    ("::: hint", "::: remark", "needs one '::: hint'"),
    ("hand 1", "hand 4", "its grade, from 1 to 3"),
    ("By @ref", "::: pseudocode\nreturn\n:::\nBy @ref", "5 to 10 lines, not 1"),
    (":::\n:::", ":::", "this exercise is never closed"),
    ("And odd numbers?", "@run no_such_program", "no_such_program is not in"),
    ("And odd numbers?", "@value{remainder}", "comes before @value"),
    ("And odd numbers?", "::: figure a\nrun: x\nCaption\n:::", "needs 'run:' and 'alt:'"),
]


class Chapters(SampleTest):
    def expand(self, text: str) -> tuple[str, str]:
        """The expanded chapter, and its problems."""
        catalogue, page = self.catalogue(), parse(text, "doc/book/01-parity.md")
        self.enterContext(patch("coursebook.program.WORK", catalogue.root / "work"))
        book = Book(catalogue, [page, parse("# Texts\n@generate concordance", "A-texts.md")])
        expanded = expand_pages(book, [page])[page]
        problems = [*book.problems, *page.problems, *misplaced(catalogue, page),
                    *unplaced(catalogue, page)]
        return expanded, "\n".join(map(str, problems))

    def test_a_result_gets_its_faces_from_the_code(self) -> None:
        expanded, problems = self.expand(CHAPTER)
        self.assertEqual(problems, "")
        for face in ["**Lemma\u00a01.2**", "return n % 2 == 0;", "RC_GTEST_PROP(Sum, IsEven",
                     "Theorem sum :", "[`sum`](<proof/even.html#l13>)", "In Coq: proved",
                     "A-texts.html#eu-2", "Try three.",
                     "A-texts.html#eu-1", "[Definition\u00a01.1](<01-parity.html#even>)"]:
            self.assertIn(face, expanded)

    def test_a_chapter_does_not_hold_its_solutions(self) -> None:
        expanded, _ = self.expand(CHAPTER.replace("See @ref{exercise:odd}.", "A secret."))
        self.assertIn("And odd numbers?", expanded)
        self.assertNotIn("secret", expanded)

    def test_names_each_fault(self) -> None:
        for old, new, message in FAULTS:
            with self.subTest(message):
                self.assertIn(message, self.expand(CHAPTER.replace(old, new))[1])

    def test_an_example_never_shares_a_number_with_a_result(self) -> None:
        expanded, _ = self.expand(CHAPTER + "::: example two\nSee @ref{example:two}.\n:::\n")
        self.assertIn("[Example\u00a01A]", expanded)

    def test_lists_a_definition_that_is_written_with_its_namespace(self) -> None:
        catalogue = self.catalogue("== 0; }", "== 0; }\nnamespace theory {\nint one();\n}\n"
                                              "int theory::one() { return 1; }")
        self.assertEqual([d.kind for d in find(catalogue, "one")], ["function"])

    def test_the_graph_leaves_out_an_arrow_that_a_path_implies(self) -> None:
        third = "\n/// @result{twice} Lemma: Twice\n/// So.\n/// @uses{even, sum}\nint twice();"
        catalogue = self.catalogue("int b);", "int b);\n" + third)
        self.assertEqual(nearest_uses(catalogue), {"even": [], "sum": ["even"], "twice": ["sum"]})

    def test_the_stepper_refuses_a_variable_that_has_one_of_its_letters(self) -> None:
        require_free_letters(["x", "y1"])
        with self.assertRaisesRegex(BookError, "rename the variable f1"):
            require_free_letters(["x", "f1"])

    def test_the_filter_for_doxygen_keeps_every_line_in_its_place(self) -> None:
        book = Book(self.catalogue(), [parse("# Texts\n@generate concordance", "A-texts.md")])
        header = FILES["src/groebner/even.hpp"].replace("$2n$", "$2\n/// n$")
        result = filtered(book, "src/groebner/even.hpp", header)
        self.assertNotIn("$", result)
        self.assertEqual(result.split("\n").index("bool is_even(int n);"), 4)


class Output(SampleTest):
    def test_finds_broken_links_and_requests_to_the_network(self) -> None:
        site = Path(self.enterContext(tempfile.TemporaryDirectory()))
        (site / "a.html").write_text(
            '<p id="here"><a href="#here"><a href="a.html#gone"><a href="b.html">'
            '<a href="https://example.org"><img src="https://example.org/x.png">')
        self.assertEqual([fault.split()[4] for fault in broken_links(site)],
                         ["a.html#gone", "b.html", "https://example.org/x.png"])

    def test_reads_the_faults_of_print_from_the_log(self) -> None:
        log = ("Missing character: There is no ☃\n"
               "Overfull \\hbox (0.5pt too wide) in paragraph at lines 1--1\n"
               "Overfull \\hbox (40.0pt too wide) in paragraph at lines 2--3\n")
        self.assertEqual(list(faults_in_log(log, ["fits", "long"], is_whole=True)), [
            "Missing character: There is no ☃",
            "Overfull \\hbox (40.0pt too wide) in paragraph at lines 2: long"])
