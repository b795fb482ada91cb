"""Every command and program that the README and the manual show is run."""

import os
import re
import shutil
import unittest
from pathlib import Path

from .support import ROOT, output, scratch

PAGES = [ROOT / "README.md", *sorted((ROOT / "doc").glob("*.md"))]
COMMAND = r"(?:\./run|groebner|groebner-verify(?:-formal)?|cmake|ctest|coqc|man) [^`\n]+"
PLACEHOLDER = re.compile(r"\b(?:COMMAND|FILE|FOLDER|TAG|SECONDS)\b|…")

# Commands that take many minutes, and the short form in which each is tried.
SHORT_FORMS = {
    r"\./run bench.*": "./run bench certificates --runs 1",
    r"\./run mutants": "./run mutants 'strict divisibility'",
    r"\./run tests --thorough": "./run tests --thorough --seed 1 monomial-lcm",
    r"\./run fuzz": "./run fuzz 0",
    r"ctest --preset tests": "ctest --preset tests --no-tests=error -R StoredFiles",
    r"\./run book.*": "./run book html && ./run book" + " live" * bool(shutil.which("micromamba")),
}
RUN_BY_CI = {*(ROOT / ".ci/run").read_text(encoding="utf-8").splitlines(), "./run package"}


def commands_in(page: Path) -> list[str]:
    """Those on a line of their own, after a prompt, or between backticks."""
    found = re.findall(rf"(?:^    |^\$ |`)({COMMAND})", page.read_text(encoding="utf-8"), re.M)
    return [re.sub(r" +# .*", "", each) for each in found if not PLACEHOLDER.search(each)]


def short_form(command: str) -> str:
    return next((short for pattern, short in SHORT_FORMS.items() if re.fullmatch(pattern, command)),
                command)


class Manual(unittest.TestCase):
    def test_every_command_succeeds(self) -> None:
        home = scratch("groebner-manual-")
        commands = dict.fromkeys(short_form(each) for page in PAGES for each in commands_in(page))
        self.assertGreater(len(commands), 20)
        for command in (each for each in commands if each not in RUN_BY_CI):
            in_checkout = command.startswith(("./run", "cmake", "ctest"))
            with self.subTest(command):
                output("bash", "-o", "pipefail", "-c", command.replace("~/", f"{home}/"),
                       cwd=ROOT if in_checkout else home,
                       PATH=f"{ROOT}/build/release/bin:{os.environ['PATH']}")

    def test_a_claim_is_checked_from_any_folder_and_under_any_name(self) -> None:
        home, run = scratch("groebner-claim-"), ROOT / "run"
        output(run, "groebner", "basis", "x^2 - y", "xy - 1", "--certificate", "p.json", cwd=home)
        output(run, "groebner", "verify", "p.json", "--coq-claim", "my claim.v", cwd=home)
        printed = output(run, "proofs", "my claim.v", cwd=home)
        self.assertIn("Closed under the global context", printed)
        self.assertCountEqual([file.name for file in home.iterdir()], ["p.json", "my claim.v"])

    def test_every_program_is_one_of_the_examples(self) -> None:
        """The trial of the .deb builds and runs those."""
        examples = [file.read_text(encoding="utf-8") for file in ROOT.glob("examples/*.cpp")]
        programs = [block for page in PAGES for block in
                    re.findall(r"^```cpp\n(.*?)^```", page.read_text(encoding="utf-8"), re.M | re.S)
                    if "@result" not in block]
        self.assertGreater(len(programs), 3)
        for program in programs:
            self.assertIn(program, examples)
