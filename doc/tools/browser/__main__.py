"""Uses the site from file:// as a reader would."""

import shutil
import sys
import unittest

from coursebook.project import SITE

from .driver import ENTER, LEFT, Browser, chromium

DESKTOP, PHONE = 1400, 375


class Reader(unittest.TestCase):
    browser: Browser

    @classmethod
    def setUpClass(cls) -> None:
        cls.browser = cls.enterClassContext(chromium())

    def tearDown(self) -> None:
        self.assertEqual(self.browser.console(), [])
        self.assertEqual([url for url in self.browser.requests()
                          if url.startswith(("http", "ws"))], [])

    def open(self, page: str, width: int = DESKTOP) -> None:
        self.browser.open((SITE / page).as_uri(), width)

    def follow(self, number: str, tag: str) -> None:
        """From a source number to the book, the property, the reference and the code."""
        browser = self.browser
        self.open("index.html")
        browser.type("#search", number + ENTER)
        self.assertIn(number, browser.text(f"#{tag}:target .margin").replace("\u00a0", " "))
        browser.click(f"#{tag} .checks summary")
        browser.click(f"#{tag} .checks .origin a")
        self.assertIn("RC_GTEST_PROP", browser.text(".line:has(:target)"))
        browser.back()
        symbol = browser.text(f"#{tag} .margin a[href^=reference]")
        browser.click(f"#{tag} .margin a[href^=reference]")
        browser.click(":target + .memtitle + .memitem .relations a[href*=_source]")
        self.assertIn(symbol, browser.text(".line:has(:target)"))

    def test_follows_the_division_algorithm(self) -> None:
        self.follow("eu 3.13", "division-algorithm")

    @unittest.skipUnless(any(SITE.glob("06-*.html")), "the book has no chapter 6")
    def test_follows_the_s_criterion(self) -> None:
        self.follow("eu 3.27", "s-criterion")

    def test_steps_back_and_forth_through_a_division(self) -> None:
        browser, frame = self.browser, ".stepper .frame:not([hidden])"
        self.open("03-division.html")
        start = browser.text(frame)
        browser.click(".stepper .next")
        self.assertIn("The first divisor that fits", browser.text(frame))
        browser.type(".stepper .next", LEFT)
        self.assertEqual(browser.text(frame), start)

    def test_clicks_a_result_in_the_graph(self) -> None:
        self.open(next(SITE.glob("*-graph.html")).name)
        self.browser.click(".graph a[href$='#remainder']")
        self.assertIn("Remainder", self.browser.text(".result:target .head"))

    def test_switches_between_light_and_dark(self) -> None:
        self.open("index.html")
        colour = "getComputedStyle(document.body).backgroundColor"
        before = self.browser.evaluate(colour)
        self.browser.click("#theme")
        self.assertNotEqual(self.browser.evaluate(colour), before)

    def test_no_page_of_the_book_is_wider_than_a_phone(self) -> None:
        for page in sorted(SITE.glob("*.html")):
            with self.subTest(page.name):
                self.open(page.name, PHONE)
                self.assertLessEqual(self.browser.evaluate("document.documentElement.scrollWidth"),
                                     PHONE)


if __name__ == "__main__":
    if not shutil.which("chromedriver"):
        sys.exit("chromedriver is missing; see the line 'browser' of doc/tools/packages.txt")
    if not (SITE / "index.html").exists():
        sys.exit("there is no site yet; ./run book html builds it")
    unittest.main()
