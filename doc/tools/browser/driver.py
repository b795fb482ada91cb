"""The few calls of the WebDriver protocol that the tests of the site need."""

import json
import os
import re
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from http.client import HTTPConnection
from typing import Any

ELEMENT = "element-6066-11e4-a52e-4f735466cecf"  # the protocol's key for an element
ENTER, LEFT = "\ue007", "\ue012"
FLAGS = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync",
         "--disable-background-networking", "--disable-component-update"]


class Browser:
    def __init__(self, port: int) -> None:
        self._connection = HTTPConnection("127.0.0.1", port, timeout=60)
        self._session = "/session"
        flags = FLAGS + ["--no-sandbox"] * (os.geteuid() == 0)  # as root it starts only so
        wishes = {"goog:chromeOptions": {"args": flags}, "timeouts": {"implicit": 5000},
                  "goog:loggingPrefs": {"browser": "ALL", "performance": "ALL"}}
        self._session += "/" + self._call("", capabilities={"alwaysMatch": wishes})["sessionId"]

    def _call(self, path: str, method: str = "POST", **body: object) -> Any:
        self._connection.request(method, self._session + path, json.dumps(body))
        response = self._connection.getresponse()
        value = json.load(response)["value"]
        if response.status != 200:
            raise AssertionError(value["message"])
        return value

    def _element(self, selector: str) -> str:
        return f"/element/{self._call('/element', using='css selector', value=selector)[ELEMENT]}"

    def open(self, url: str, width: int) -> None:
        self._call("/goog/cdp/execute", cmd="Emulation.setDeviceMetricsOverride",
                   params={"width": width, "height": 900, "deviceScaleFactor": 1, "mobile": False})
        self._call("/url", url=url)

    def click(self, selector: str) -> None:
        element = self._element(selector)
        # Left to itself, the driver may scroll the element under the bar.
        self.evaluate(f"document.querySelector({json.dumps(selector)})"
                      ".scrollIntoView({block: 'center'})")
        self._call(f"{element}/click")

    def type(self, selector: str, keys: str) -> None:
        self._call(f"{self._element(selector)}/value", text=keys)

    def text(self, selector: str) -> str:
        """What the reader sees of the first element that matches."""
        return str(self._call(f"{self._element(selector)}/text", "GET"))

    def evaluate(self, expression: str) -> Any:
        return self._call("/execute/sync", script=f"return {expression}", args=[])

    def back(self) -> None:
        self._call("/back")

    def console(self) -> list[str]:
        """The messages since the last call."""
        return [entry["message"] for entry in self._call("/se/log", type="browser")]

    def requests(self) -> list[str]:
        """The addresses that pages have asked for since the last call."""
        events = (json.loads(entry["message"])["message"]
                  for entry in self._call("/se/log", type="performance"))
        return [event["params"]["request"]["url"] for event in events
                if event["method"] == "Network.requestWillBeSent"]

    def close(self) -> None:
        self._call("", "DELETE")
        self._connection.close()


@contextmanager
def chromium() -> Iterator[Browser]:
    command = ["chromedriver", "--port=0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as driver:
        try:
            ports = (re.search(r"successfully on port (\d+)", line) for line in driver.stdout or ())
            browser = Browser(int(next(filter(None, ports))[1]))
            try:
                yield browser
            finally:
                browser.close()
        finally:
            driver.terminate()
