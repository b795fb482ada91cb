"""Runs the built programs for the examples of one page."""

import json
import re
import shlex
import shutil
import subprocess
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from .project import ROOT, WORK, BookError, bin_directory, suggestion

TIME_LIMIT = 60  # seconds
CERTIFIED = ("basis", "member", "reduce", "equal", "check")


@dataclass(frozen=True)
class Run:
    """A command as the reader would type it."""

    command: str
    folder: Path

    @property
    def words(self) -> list[str]:
        try:
            return shlex.split(self.command)
        except ValueError as error:
            raise BookError(f"{self.command}: {error}") from error

    def option(self, name: str) -> str | None:
        words = self.words
        return words[words.index(name) + 1] if name in words[:-1] else None

    def output(self, output_format: str | None = None) -> str:
        """Standard output. For groebner, status 1 is the answer "no" and not a failure."""
        words = self.words
        if output_format and self.option("--format"):
            words[words.index("--format") + 1] = output_format
        elif output_format:
            words += ["--format", output_format]
        proof = None
        if words[0] == "groebner" and set(words[1:2]) & set(CERTIFIED):
            proof = self.option("--certificate") or "certificate.json"
            words += ["--certificate", proof]
        done = self._execute(words)
        if done.returncode not in ((0, 1) if words[0] == "groebner" else (0,)):
            raise BookError(f"{self.command} ended with status {done.returncode}:\n{done.stderr}")
        if proof and (words[1], done.returncode) != ("check", 1):
            self._verify(proof)
        return done.stdout

    def refusal(self) -> str:
        """The message of a command that is meant to be refused."""
        done = self._execute(self.words)
        if done.returncode not in (2, 3):
            raise BookError(f"{self.command} was not refused: its status is {done.returncode}")
        return done.stderr

    @cached_property
    def answer(self) -> Any:
        try:
            return json.loads(self.output("json" if self.words[0] == "groebner" else None))
        except json.JSONDecodeError as error:
            raise BookError(f"{self.command} printed no JSON") from error

    def _verify(self, proof: str) -> None:
        done = self._execute(["groebner", "verify", proof])
        if done.returncode != 0:
            raise BookError(f"{self.command} is not certified:\n{done.stdout}{done.stderr}")

    def _execute(self, words: list[str]) -> subprocess.CompletedProcess[str]:
        program = bin_directory() / words[0]
        if "/" in words[0] or not program.is_file():
            raise BookError(f"{words[0]} is not in {bin_directory()}; build it, or set "
                            "GROEBNER_BIN to a folder that has it")
        try:
            return subprocess.run([program, *words[1:]], cwd=self.folder, input="", check=False,
                                  capture_output=True, encoding="utf-8", timeout=TIME_LIMIT)
        except subprocess.TimeoutExpired as error:
            raise BookError(f"{self.command} took over {TIME_LIMIT} s") from error


class Runs:
    """The commands of a page share a folder, so one may read what an earlier one wrote."""

    def __init__(self, stem: str) -> None:
        self.folder = WORK / "runs" / stem
        shutil.rmtree(self.folder, ignore_errors=True)
        self.folder.mkdir(parents=True)
        (self.folder / "examples").symlink_to(ROOT / "examples")
        self._named: dict[str, Run] = {}
        self._latest: Run | None = None

    def start(self, text: str) -> Run:
        """`text` is a command, or `name = command`."""
        named = re.fullmatch(r"([\w-]+) = (.+)", text)
        if not text.strip():
            raise BookError("the command is missing")
        self._latest = Run(named[2] if named else text, self.folder)
        if named:
            self._named[named[1]] = self._latest
        return self._latest

    def value(self, path: str) -> Any:
        """`quotients.0` of the latest run, or `first:quotients.0` of the one named `first`."""
        name, _, keys = path.rpartition(":")
        run = self._named.get(name) if name else self._latest
        if not run:
            raise BookError(f"no run {name} comes before @value{suggestion(name, self._named)}")
        value = run.answer
        for key in keys.split("."):
            entries = value if isinstance(value, dict) else {}
            if isinstance(value, list):
                entries = {str(i): entry for i, entry in enumerate(value)} | {"count": len(value)}
            if key not in entries:
                raise BookError(f"{run.command} answers no '{key}', only: {', '.join(entries)}")
            value = entries[key]
        return value
