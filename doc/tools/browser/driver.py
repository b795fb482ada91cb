"""A headless browser, and a static host on this machine."""

import os
import shutil
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from typing import Any

from coursebook.project import SITE

MISSING = "is missing; ./run browser installs the line 'browser' of doc/tools/packages.txt"

try:
    from selenium import webdriver
except ModuleNotFoundError as error:
    sys.exit(f"{error.name} {MISSING}")

FLAGS = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync",
         "--disable-background-networking", "--disable-component-update"]


def program(name: str, advice: str = MISSING) -> str:
    """Selenium is given each program, since it would download one that it had to look for."""
    return shutil.which(name) or sys.exit(f"{name} {advice}")


def chromium() -> Any:
    options = webdriver.ChromeOptions()
    options.binary_location = program("chromium")
    for flag in FLAGS + ["--no-sandbox"] * (os.geteuid() == 0):  # as root it starts only so
        options.add_argument(flag)
    options.set_capability("goog:loggingPrefs", {"browser": "ALL", "performance": "ALL"})
    service = webdriver.chrome.service.Service(program("chromedriver"))
    return webdriver.Chrome(options=options, service=service)


def firefox() -> Any:
    advice = "is missing; Debian has firefox-esr, and conda-forge has geckodriver"
    options = webdriver.FirefoxOptions()
    options.binary_location = program("firefox-esr", advice)
    options.add_argument("-headless")
    service = webdriver.firefox.service.Service(program("geckodriver", advice), log_path=os.devnull)
    return webdriver.Firefox(options=options, service=service)


@contextmanager
def static_host() -> Iterator[tuple[str, list[str]]]:
    """The address of the site, in a sub-folder, and the files that have been asked for."""
    served: list[str] = []

    class Handler(SimpleHTTPRequestHandler):
        def translate_path(self, path: str) -> str:
            self.directory = str(SITE)
            served.append(path.removeprefix("/course/book/"))
            return super().translate_path(served[-1]) if served[-1] != path else os.devnull

        def log_message(self, format: str, *args: object) -> None:
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/course/book/", served
        finally:
            server.shutdown()
