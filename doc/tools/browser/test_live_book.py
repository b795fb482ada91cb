"""The live book: its examples, exercises and instances."""

from pathlib import Path

from selenium.webdriver import Keys

from coursebook.project import SITE

from .driver import static_host
from .reader import Reader, needs_live

EXAMPLE = "#example-03-first"
EXERCISE = "#exercise-03-two-divisors"


@needs_live
class LiveBook(Reader):
    def test_edits_an_example_and_goes_back(self) -> None:
        self.open("03-division.html")
        self.click(f"{EXAMPLE} .edit")
        self.retype(f"{EXAMPLE} textarea", 'groebner divide "x^7 + 5" "x - 1"', Keys.ENTER)
        self.see(f"{EXAMPLE} .outcome", "r = 6")
        self.browser.refresh()
        self.assertIn("x^7 + 5", self.find(f"{EXAMPLE} textarea").get_property("value"))
        self.click(f"{EXAMPLE} .original")
        self.assertIn("xy - 1", self.find(f"{EXAMPLE} .command").text)

    def test_checks_an_answer(self) -> None:
        self.open("03-division.html")
        self.click(f"{EXERCISE} .answer summary")
        for typed, verdict in [("x + y, 1", "Right"), ("q1 = y + x; q2 = 1", "Right"),
                               ("1, x + y", "in another order"), ("x + y", "too short"),
                               ("x + (y, 1", "(")]:
            self.retype(f"{EXERCISE} .ask input", typed, Keys.ENTER)
            self.see(f"{EXERCISE} .ask .outcome", verdict)

    def test_marks_a_working(self) -> None:
        self.open("03-division.html")
        self.click(f"{EXERCISE} .answer summary")
        self.find(f"{EXERCISE} textarea").send_keys("LT(f1)/x = x\nLT(f2) = 1")
        self.click(f"{EXERCISE} .working button")
        self.see(f"{EXERCISE} .working .outcome", "is right: LT(f1)/x = x")
        self.see(f"{EXERCISE} .faulted", "is WRONG: LT(f2) = 1")

    def test_loads_the_program_only_when_it_is_needed_and_from_a_sub_folder(self) -> None:
        with static_host() as (site, served):
            self.open("03-division.html", site=site)
            self.find(".answer")
            self.assertNotIn("live/program.js", served)
            self.click("#division-algorithm .draw")
            self.find("#division-algorithm .outcome .katex")
            self.assertIn("live/program.js", served)

    def test_every_example_answer_and_instance_holds(self) -> None:
        script = Path(__file__).with_name("try_everything.js").read_text(encoding="utf-8")
        tried = dict.fromkeys(("examples", "answers", "instances"), 0)
        for page in [*sorted(SITE.glob("[0-9]*.html")), SITE / "solutions/index.html"]:
            if "live/book.js" not in page.read_text(encoding="utf-8"):
                continue  # it only forwards
            with self.subTest(page.name):
                self.open(page.relative_to(SITE).as_posix())
                report = self.browser.execute_async_script(script)
                self.assertEqual(report["faults"], [])
                tried = {kind: count + report[kind] for kind, count in tried.items()}
        self.assertGreater(min(tried.values()), 50, tried)
