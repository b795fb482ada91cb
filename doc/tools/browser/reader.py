"""What the tests share: one browser, and a reader's moves in it."""

import json
import os
import time
import unittest
from typing import Any
from urllib.parse import quote

from coursebook.project import SITE

from .driver import chromium, firefox

DESKTOP, PHONE = 1400, 360
IS_FIREFOX = os.environ.get("BROWSER") == "firefox"
IS_LIVE = (SITE / "playground.html").exists()
PATIENCE = 20  # seconds

needs_live = unittest.skipUnless(IS_LIVE, "the site is not live; ./run book live makes it so")
needs_phone = unittest.skipIf(IS_FIREFOX, "only Chromium can be made as narrow as a phone")


class Reader(unittest.TestCase):
    browser: Any

    @classmethod
    def setUpClass(cls) -> None:
        cls.browser = cls.enterClassContext(firefox() if IS_FIREFOX else chromium())
        cls.browser.implicitly_wait(PATIENCE)
        cls.browser.set_script_timeout(300)

    def tearDown(self) -> None:
        self.browser.execute_script("localStorage.clear(); sessionStorage.clear()")
        if IS_FIREFOX:
            return  # its driver keeps no logs
        self.assertEqual(self.browser.get_log("browser"), [])
        events = (json.loads(entry["message"])["message"]
                  for entry in self.browser.get_log("performance"))
        requests = [event["params"]["request"]["url"] for event in events
                    if event["method"] == "Network.requestWillBeSent"]
        self.assertEqual([url for url in requests if url.startswith(("http", "ws"))
                          and not url.startswith("http://127.0.0.1:")], [])

    def open(self, page: str, width: int = DESKTOP, site: str = f"{SITE.as_uri()}/") -> None:
        if IS_FIREFOX:
            self.browser.set_window_size(width, 900)
        else:
            self.browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", {
                "width": width, "height": 900, "deviceScaleFactor": 1, "mobile": False})
        self.browser.get("about:blank")
        self.browser.get(site + page)

    def ask(self, line: str, width: int = DESKTOP) -> None:
        self.open(f"playground.html#{quote(line, safe='')}", width)

    def find(self, selector: str) -> Any:
        return self.browser.find_element("css selector", selector)

    def click(self, selector: str) -> None:
        element = self.find(selector)
        # Left to itself, the driver may scroll the element under the bar.
        self.browser.execute_script("arguments[0].scrollIntoView({block: 'center'})", element)
        element.click()

    def retype(self, selector: str, *keys: str) -> None:
        self.find(selector).clear()
        self.find(selector).send_keys(*keys)

    def see(self, selector: str, words: str) -> None:
        """Waits until the element says this. A formula says its TeX."""
        deadline = time.monotonic() + PATIENCE
        while True:
            text = self.browser.execute_script(
                "return document.querySelector(arguments[0])?.textContent ?? ''", selector)
            if words in text or time.monotonic() > deadline:
                return self.assertIn(words, text)
            time.sleep(0.05)
