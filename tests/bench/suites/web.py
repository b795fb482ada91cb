"""The live book in headless Chromium, from a static host on this machine."""

import gzip
import json
import statistics
import subprocess
from collections.abc import Iterator
from typing import Any
from urllib.parse import quote

from browser.driver import chromium, static_host
from coursebook.project import SITE

from .. import PROGRAM
from ..families import system
from ..measure import BenchError, Settings
from ..table import Table

# Each gives milliseconds, to the moment at which the answer has been painted.
UNTIL_ANSWERED = """const [address, done] = arguments, from = address ? performance.now() : 0;
    const shown = () => document.querySelector(".reply .output"), before = address && shown();
    if (address) location.hash = address;
    const look = () => shown() && shown() !== before
        ? requestAnimationFrame(() => done(performance.now() - from)) : setTimeout(look);
    look();"""
IN_A_NEW_WORKER = """const [message, done] = arguments, { program } = groebnerProgram;
    const worker = new Worker(URL.createObjectURL(new Blob([groebnerProgram.worker])));
    const ask = (asked) => new Promise((resolve) => {
      const from = performance.now();
      worker.onmessage = ({ data: { reply } }) =>
          reply && resolve([performance.now() - from, reply]);
      worker.postMessage(asked);
    });
    ask({ program, ask: "declarations" })
        .then(async () => done([await ask(message), await ask(message)]));"""


def textbook(constant: int) -> str:
    return quote(f'basis "x^3 - {constant}xy" "x^2y - 2y^2 + x" --order grlex')


def answers(settings: Settings) -> Iterator[Table]:
    first, later = [], []
    for _ in range(settings.runs):
        with static_host() as (site, served), chromium() as browser:
            browser.get(f"{site}playground.html#{textbook(2)}")
            first.append(browser.execute_async_script(UNTIL_ANSWERED, "") / 1000)
            browser.implicitly_wait(10)
            browser.find_element("css selector", ".verdict")
            later.append(browser.execute_async_script(UNTIL_ANSWERED, textbook(3)) / 1000)
    yield Table("From a link to a textbook answer", ["in a new browser, s", "a later answer, s"],
                [[f"{statistics.median(first):.2f}", f"{statistics.median(later):.3f}"]])
    files = {name: (SITE / name).read_bytes() for name in served if (SITE / name).is_file()}
    groups = {"the program and its scripts": [files[n] for n in files if n.startswith("live/")],
              "all of the playground, with fonts": list(files.values())}
    yield Table("Download", ["of", "as it lies, MB", "under gzip, MB"],
                [[name, f"{sum(map(len, group)) / 1e6:.2f}",
                  f"{sum(len(gzip.compress(file)) for file in group) / 1e6:.2f}"]
                 for name, group in groups.items()])


def natively(message: dict[str, Any]) -> tuple[float, Any]:
    done = subprocess.run([PROGRAM.with_name("groebner_portable")], input=json.dumps(message),
                          capture_output=True, text=True, check=True)
    seconds, reply = done.stdout.split("\n", 1)
    return float(seconds), json.loads(reply)


def race(command: str, name: str, settings: Settings) -> list[str]:
    message = {"ask": "run", "words": [command, "-", "--threads", "1", "--seed", "1"],
               "files": {"-": system(name).write().read_text()}}
    times: list[list[float]] = []
    for _ in range(settings.runs):
        seconds, reply = natively(message)
        with chromium() as browser:
            browser.get((SITE / "playground.html").as_uri())
            browser.implicitly_wait(10)
            browser.find_element("css selector", ".question")
            runs = browser.execute_async_script(IN_A_NEW_WORKER, message)
        if reply["status"] != 0 or any(theirs["output"] != reply["output"] for _, theirs in runs):
            raise BenchError(f"the browser and the program disagree on {name}")
        times.append([seconds, *(ms / 1000 for ms, _ in runs)])
    native, first, again = (statistics.median(row[k] for row in times) for k in range(3))
    return [command, name, f"{native:.3f}", f"{first:.3f}", f"{first / native:.1f}",
            f"{again:.3f}", f"{again / native:.1f}", "agreed"]


def tables(settings: Settings) -> Iterator[Table]:
    if not (SITE / "playground.html").exists():
        yield Table("Not measured", ["why"], [["the live book needs micromamba"]])
        return
    yield from answers(settings)
    yield Table("Against the native portable path, on one thread",
                ["question", "system", "native, s", "first run, s", "ratio", "again, s", "ratio",
                 "answer"],
                [race("basis", "cyclic7-32003", settings), race("solve", "katsura6-qq", settings)])
