"""The .deb, unpacked into a scratch folder so that the machine is left as it was."""

import os
import re
import subprocess
import unittest
from pathlib import Path

from .support import PRINTED, ROOT, build, output, package, scratch

COMPLETIONS = {"groebner stai": "staircase",
               "groebner solve --dig": "--digits",
               "groebner basis --algorithm cri": "criteria"}


class Deb(unittest.TestCase):
    home: Path
    prefix: Path

    @classmethod
    def setUpClass(cls) -> None:
        cls.home = scratch("groebner deb ")
        cls.prefix = cls.home / "usr"
        output("dpkg-deb", "--extract", package("*.deb"), cls.home, cwd=cls.home)

    def shell(self, shell: str, script: str) -> str:
        return output(shell, "-c", script, cwd=self.home, HOME=str(self.home), LC_ALL="C.UTF-8",
                      PATH=f"{self.prefix}/bin:{os.environ['PATH']}")

    def test_the_program_computes_and_proves_a_basis(self) -> None:
        printed = self.shell("bash", 'groebner basis "x^3 - 2xy" "x^2y - 2y^2 + x" --order grlex'
                                     " --certificate proof.json && groebner-verify proof.json")
        self.assertIn(PRINTED["first_program"], printed)
        self.assertIn(PRINTED["certify"], printed)

    def test_the_proved_checker_accepts_what_the_program_proves(self) -> None:
        printed = self.shell("bash", 'groebner basis "x^2 - y" "xy - 1" --certificate formal.json'
                                     " >/dev/null && usr/bin/groebner-verify-formal formal.json")
        self.assertIn(PRINTED["certify"], printed)

    def test_no_program_or_cmake_file_knows_the_checkout(self) -> None:
        for file in [*self.prefix.glob("bin/*"), *self.prefix.rglob("*.cmake")]:
            self.assertFalse(bytes(ROOT) + b"/" in file.read_bytes(), file)

    def test_it_depends_on_what_it_links(self) -> None:
        depends = output("dpkg-deb", "--field", package("*.deb"), "Depends", cwd=self.home)
        for library in ("libgmp", "libflint", "libutf8proc"):
            self.assertIn(library, depends)

    def test_the_man_page_has_every_command_and_option(self) -> None:
        man = subprocess.run(["man", "--warnings", "-l", self.prefix / "share/man/man1/groebner.1"],
                             env={**os.environ, "LC_ALL": "C.UTF-8", "MANWIDTH": "160"},
                             capture_output=True, encoding="utf-8", check=True)
        self.assertEqual(man.stderr, "")
        listed = self.shell("bash", "groebner --help").split("Commands:\n")[1].split("\n\n")[0]
        for command in (line.split()[0] for line in listed.splitlines()):
            page = self.shell("bash", f"groebner {command} --help")
            self.assertIn(page.split("Example:\n")[1].splitlines()[0].strip(), man.stdout)
            for option in re.findall(r"--[a-z-]+", page):
                self.assertIn(option, man.stdout)

    def test_bash_completes(self) -> None:
        for line, offered in COMPLETIONS.items():
            self.assertEqual(self.shell("bash", f"""
                source usr/share/bash-completion/completions/groebner
                COMP_WORDS=({line}); COMP_CWORD=$((${{#COMP_WORDS[@]}} - 1))
                _groebner groebner "${{COMP_WORDS[-1]}}" "${{COMP_WORDS[-2]}}"
                echo "${{COMPREPLY[@]}}" """), f"{offered}\n")

    def test_fish_completes(self) -> None:
        for line, offered in COMPLETIONS.items():
            printed = self.shell("fish", "source usr/share/fish/vendor_completions.d/groebner.fish;"
                                         f"complete --do-complete '{line}'")
            self.assertEqual(printed.split()[0], offered)

    def test_zsh_completes(self) -> None:
        """Zsh completes only on a terminal. There, a stand-in for the program shows its words."""
        (self.home / ".zshrc").write_text("""fpath+=(~/usr/share/zsh/vendor-completions)
            autoload compinit; compinit -u; groebner() { print -r -- "<${@[-1]}>"; exit }""")
        for line, offered in COMPLETIONS.items():
            self.assertIn(f"<{offered}>", self.shell("zsh", f"""zmodload zsh/zpty
                zpty shell zsh -d -i; zpty -w shell $'{line}\\t'; zpty -r shell"""))

    def test_it_carries_the_book_and_each_notice_that_the_manual_lists(self) -> None:
        doc = self.prefix / "share/doc/groebner"
        notices = re.findall(r"\| `(\S+\.txt)` \|", (doc / "copyright").read_text(encoding="utf-8"))
        self.assertGreater(len(notices), 7)
        for name in ["book/index.html", "book/groebner.pdf", "book/mathematics.pdf", *notices]:
            self.assertTrue([file for file in doc.glob(name) if file.stat().st_size], name)

    def test_another_project_finds_the_library_and_builds_every_example(self) -> None:
        examples = self.prefix / "share/doc/groebner/examples"
        build(examples, self.home / "mine", f"CMAKE_PREFIX_PATH={self.prefix}")
        for source in examples.glob("*.cpp"):
            printed = output(self.home / "mine" / source.stem, cwd=self.home)
            self.assertIn(PRINTED[source.stem], printed)
