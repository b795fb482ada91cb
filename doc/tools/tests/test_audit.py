from coursebook.audit import audit
from coursebook.concordance import concordance
from coursebook.project import BookError
from coursebook.run_tests import select

from .sample import SampleTest

DRIFTS = [
    ("/// @sources{eu 1}\n", "", "sources.tsv:2: eu 1 (definition) has no result"),
    ("// @replays{eu 2}\n", "", "sources.tsv:3: eu 2 (example) has no result"),
    ("@sources{eu 1}", "@sources{eu 1, eu 9}", "cites the unknown source number eu 9"),
    ("@replays{eu 2}", "@replays{eu 2, eu 9}", "replays the unknown source number eu 9"),
    ("int half_of_sum(int a, int b);", "", "even.hpp:6: result sum has no symbol"),
    ("@checks{sum, even}", "@checks{sum}", "even.hpp:1: result even has no check"),
    ("@checks{sum, even}", "@checks{even}", "sum is a lemma, but has no RapidCheck property"),
    ("// @checks{sum, even}", "", "Sum.IsEven names no result"),
    ("// @checks{sum}\n// @replays{eu 2}", "", "Eu.Two names no result"),
    ("@checks{sum}", "@checks{sun}", "unknown tag sun; did you mean sum?"),
    ("@checks{sum}\n", "@checks{sum}\n\n", "has no test directly below it"),
    ("@see_result{even}", "@see_result{odd}", "even.hpp:7: a link names the unknown tag odd"),
    ("@uses{even}", "@uses{odd}", "sum uses the unknown tag odd"),
    ("@result{sum}", "@result{even}", "the tag even is already taken"),
    ("@sources{eu 1}", "@sources{eu 1} @uses{sum}", "which does not come before it"),
    ('#include "groebner/even.hpp"', "", "course.hpp does not list"),
    ("Lemma: Sums", "Sums", "needs 'Kind: Title'"),
]


class Audit(SampleTest):
    def test_passes_a_sound_project(self) -> None:
        self.assertEqual(audit(self.catalogue()), [])

    def test_names_each_drift(self) -> None:
        for old, new, message in DRIFTS:
            with self.subTest(message):
                self.assertIn(message, "\n".join(map(str, audit(self.catalogue(old, new)))))

    def test_files_an_example_under_the_first_tag_of_its_replay(self) -> None:
        self.assertEqual(concordance(self.catalogue())[1], {
            "source": "eu", "number": "2", "tag": "sum", "module": "src/groebner/even.hpp",
            "symbol": "half_of_sum", "tests": ["Eu.Two"]})


class Selection(SampleTest):
    def test_takes_a_number_a_tag_or_a_name(self) -> None:
        catalogue = self.catalogue()
        for query, names in [("eu 1", ["Sum.IsEven"]), ("EU2", ["Eu.Two"]), ("Eu.Two", ["Eu.Two"]),
                             ("sum", ["Sum.IsEven", "Eu.Two"])]:
            self.assertEqual([check.name for check in select(catalogue, query)[1]], names)

    def test_suggests_on_a_typo(self) -> None:
        with self.assertRaisesRegex(BookError, "did you mean even"):
            select(self.catalogue(), "evne")
