"""The site as a reader uses it, from file://."""

import unittest

from selenium.webdriver import Keys

from coursebook.project import SITE

from .reader import PHONE, Reader, needs_phone


class Site(Reader):
    def follow(self, number: str, tag: str) -> None:
        """From a source number to the book, the property, the reference and the code."""
        self.open("index.html")
        self.find("#search").send_keys(number, Keys.ENTER)
        self.assertIn(number, self.find(f"#{tag}:target .margin").text.replace("\u00a0", " "))
        self.click(f"#{tag} .checks summary")
        self.click(f"#{tag} .checks .origin a")
        self.assertIn("RC_GTEST_PROP", self.find(".line:has(:target)").text)
        self.browser.back()
        symbol = self.find(f"#{tag} .margin a[href^=reference]").text
        self.click(f"#{tag} .margin a[href^=reference]")
        self.click(":target + .memtitle + .memitem .relations a[href*=_source]")
        self.assertIn(symbol, self.find(".line:has(:target)").text)

    def test_follows_the_division_algorithm(self) -> None:
        self.follow("eu 3.13", "division-algorithm")

    @unittest.skipUnless(any(SITE.glob("06-*.html")), "the book has no chapter 6")
    def test_follows_the_s_criterion(self) -> None:
        self.follow("eu 3.27", "s-criterion")

    def test_steps_back_and_forth_through_a_division(self) -> None:
        frame = ".stepper .frame:not([hidden])"
        self.open("03-division.html")
        start = self.find(frame).text
        self.click(".stepper .next")
        self.assertIn("The first divisor that fits", self.find(frame).text)
        self.find(".stepper .next").send_keys(Keys.LEFT)
        self.assertEqual(self.find(frame).text, start)

    def test_clicks_a_result_in_the_graph(self) -> None:
        self.open(next(SITE.glob("*-graph.html")).name)
        self.click(".graph a[href$='#remainder'] text")
        self.assertIn("Remainder", self.find(".result:target .head").text)

    def test_goes_from_a_statement_in_coq_to_its_proof_and_back(self) -> None:
        self.open("03-division.html")
        self.click("#division-algorithm .formal summary")
        self.click("#division-algorithm .formal .details a")
        self.assertIn("Theorem division_algorithm", self.find(".line:has(:target)").text)
        self.click(".line a[href$='#division-algorithm']")
        self.assertIn("Theorem", self.find(".result:target .head").text)

    def test_opens_a_hint_and_then_the_solution(self) -> None:
        self.open("03-division.html")
        self.click("#exercise-03-swap .hint summary")
        self.assertNotEqual(self.find("#exercise-03-swap .hint p").text, "")
        self.click("#exercise-03-swap .to-solution")
        self.assertIn("Exercise", self.find("#solution-exercise-03-swap:target").text)

    def test_turns_the_slides(self) -> None:
        self.open("slides/03-division.html")
        self.find("body").send_keys(Keys.RIGHT)
        self.assertEqual(self.find(".slide:target").get_attribute("id"), "slide-2")

    def test_a_released_address_still_leads_to_its_part(self) -> None:
        for page, part in [("10-applications", "saturation"), ("09-engine", "section-09-f4")]:
            self.browser.get(f"{(SITE / page).as_uri()}.html#{part}")
            self.assertEqual(self.find(":target").get_attribute("id"), part.replace("09", "15"))

    def test_switches_between_light_and_dark(self) -> None:
        self.open("index.html")
        before = self.find("body").value_of_css_property("background-color")
        self.click("#theme")
        self.assertNotEqual(self.find("body").value_of_css_property("background-color"), before)

    @needs_phone
    def test_no_page_of_the_book_is_wider_than_a_phone(self) -> None:
        for page in sorted(SITE.glob("*.html")):
            with self.subTest(page.name):
                self.open(page.name, PHONE)
                self.assertLessEqual(self.find("html").get_property("scrollWidth"), PHONE)
