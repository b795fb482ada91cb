"""The playground."""

from selenium.webdriver import Keys

from .reader import PHONE, Reader, needs_live, needs_phone

CUBICS = 'basis "x^3 - 2xy" "x^2y - 2y^2 + x" --order grlex'
ENDLESS = 'basis "{}" --algorithm repeat --order lex'.format('" "'.join(
    f"{a}^5 + 3{b}^4{c} - 7{c}^3{a} + {b} - 1" for a, b, c in zip("xyz", "yzx", "zxy")))
ANSWER, MAIN = ".reply .outcome", "[name=main]"


@needs_live
class Playground(Reader):
    def test_follows_a_link_to_its_answer_steps_picture_and_certificate(self) -> None:
        self.ask(CUBICS)
        self.see(ANSWER, r"y^{2} - \frac{1}{2} x")
        self.see(".verdict", "The certificate is valid")
        self.assertGreater(self.find(".picture img").get_property("naturalWidth"), 0)
        self.click(".steps summary")
        self.click(".division summary")
        self.see(".division", "remainder")

    def test_makes_a_link_of_what_was_typed_by_keyboard(self) -> None:
        self.open("playground.html")
        self.find(MAIN).send_keys("x^2 = y/3\n-xy + 1")
        self.see(".reading", "f_{2} = -x y + 1")
        self.find(MAIN).send_keys(Keys.CONTROL, Keys.ENTER)
        self.see(ANSWER, "y^{2} - 3 x")
        self.assertEqual(self.browser.switch_to.active_element.text, "Answer")
        link = self.browser.current_url
        self.browser.execute_script("localStorage.clear(); sessionStorage.clear()")
        self.open(link, site="")
        self.see(ANSWER, "y^{2} - 3 x")

    def test_changes_the_question(self) -> None:
        self.ask(CUBICS)
        self.see(".verdict", "valid")
        self.click("option[value=member]")
        self.find("[name=first]").send_keys("y^3", Keys.CONTROL, Keys.ENTER)
        self.see(ANSWER, "Yes")

    def test_points_at_an_error(self) -> None:
        self.ask('member "x" "x - 1" "y^2 + * 3"')
        self.click(".reply .place")
        box = self.browser.switch_to.active_element
        self.assertEqual(box.get_property("value")[box.get_property("selectionStart"):], "* 3")

    def test_keeps_what_was_typed_through_a_reload(self) -> None:
        self.ask(CUBICS)
        self.find(MAIN).send_keys(" + 77")
        self.browser.refresh()
        self.see(".reading", "+ 77")

    def test_stops_a_long_run_and_answers_again(self) -> None:
        self.ask(ENDLESS)
        self.see(".reply .progress", "Working")
        self.click(".reply .stop")
        self.see(ANSWER, "Stopped")
        self.browser.refresh()
        self.see(".reading", "x^{5}")
        self.assertFalse(self.find(".reply").is_displayed())
        self.retype(MAIN, "x^2 - 9")
        self.click(".question .main")
        self.see(ANSWER, "x^{2} - 9")

    def test_heeds_a_time_limit(self) -> None:
        self.ask(f"{ENDLESS} --timeout 0.5")
        self.see(ANSWER, "time limit")

    def test_runs_out_of_memory_and_answers_again(self) -> None:
        self.ask('divide "x^9999999" "x - 3" --max-memory 80M')
        self.see(ANSWER, "out of memory")
        self.retype("[name=first]", "x^2")
        self.click(".question .main")
        self.see(ANSWER, "r = 9")

    def test_refuses_what_does_not_fit_in_32_bits(self) -> None:
        for line, words in [('lead "(x + y + 1)^65536"', "limit on the size of an expansion"),
                            ('gcd "x^1073741823 - 1" "x^3 + x - 2" --field 7', "out of memory"),
                            ('resultant "x^2 - y" "x - y^1073741824" --drop x', "an exponent")]:
            self.ask(line)
            self.see(ANSWER, words)

    def test_survives_a_crash(self) -> None:
        self.ask(CUBICS)
        self.see(".verdict", "valid")
        # The door is sent one message that makes the worker's script throw.
        self.browser.execute_script("""const send = Worker.prototype.postMessage;
            Worker.prototype.postMessage = function (message) {
              Worker.prototype.postMessage = send;
              send.call(this, {...message, unwritable: 1n});
            };""")
        self.click(".question .main")
        self.see(ANSWER, "crashed")
        self.click(".question .main")
        self.see(ANSWER, r"\frac{1}{2} x")

    def test_walks_through_buchbergers_algorithm(self) -> None:
        self.ask(CUBICS)
        self.see(".verdict", "valid")
        self.click(".walk summary")
        first = self.find(".walk img").get_attribute("src")
        for step in range(1, 11):
            self.click(".walk .pair")
            self.see(".walk .last", f"Step {step}")
        self.see(".walk", "No pair is left")
        self.assertNotEqual(self.find(".walk img").get_attribute("src"), first)

    def test_writes_for_another_system(self) -> None:
        self.ask(f"{CUBICS} --format singular")
        self.see(".export .verbatim", "ring ")

    def test_leads_from_a_sheet_to_marking(self) -> None:
        self.ask("sheet --topic spoly --count 2 --seed 4")
        self.click(".of-problem a")
        self.see(ANSWER, "Every line is right")
        self.assertIn("f2 = ", self.find(MAIN).get_property("value"))

    def test_takes_no_text_for_markup(self) -> None:
        markup = "<img src=x id=planted onerror=alert(1)>"
        for line in [markup, f"basis '{markup}'", f"basis x --order '{markup}'",
                     f"basis x --kind '{markup}'", f"verify - <<< '{markup}'",
                     f"mark - <<< 'vars: x\nx = $\\href{{javascript:1}}{{a}}$ {markup}'"]:
            with self.subTest(line):
                self.ask(line)
                self.find(".reply .problem")
                self.assertIsNone(self.browser.execute_script(
                    "return document.querySelector('#planted, a[href^=javascript]')"))

    def test_says_that_a_link_is_damaged(self) -> None:
        self.open("playground.html#basis%20%22x%2")
        self.see(ANSWER, "cut short")

    @needs_phone
    def test_fits_a_phone(self) -> None:
        for line in [f"{CUBICS} --steps --format latex", "solve examples/robot_arm.txt --digits 60",
                     "mark examples/working/cubics.txt", "sheet --solutions"]:
            with self.subTest(line):
                self.ask(line, PHONE)
                self.find(".extras .actions")
                self.assertLessEqual(self.find("html").get_property("scrollWidth"), PHONE)
