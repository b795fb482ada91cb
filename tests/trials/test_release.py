"""What was written against the first release, taken from its commit and tried on today's .deb."""

import re
import subprocess
import unittest
from pathlib import Path

from .support import PRINTED, ROOT, build, output, package, scratch
from .test_manual import commands_in

RELEASE = "a9a1363"


def public_names(include: Path) -> set[str]:
    """Those that the two public headers declare at the margin, outside `detail`."""
    headers, pending = set(), ["groebner/groebner.hpp", "groebner/course.hpp"]
    while pending:
        if (header := pending.pop()) not in headers:
            headers.add(header)
            pending += re.findall(r'#include "(.*)"', (include / header).read_text("utf-8"))
    names = set()
    for header in headers:
        text = re.sub(r"(?ms)^namespace detail \{.*?^\}  // namespace detail", "",
                      (include / header).read_text("utf-8"))
        text = text.replace("\nnamespace theory {", "\n}  //\nnamespace groebner::theory {")
        text = text.replace("\n}  // namespace theory", "\n}  //\nnamespace groebner {")
        public = r"(?ms)^namespace (groebner(?:::theory)?) \{(.*?)^\}  //"
        for space, body in re.findall(public, text):
            declared = r"(?m)^(?:(?:class|struct|enum class|using) (\w+)|\w[^(=\n]* (\w+)\()"
            names |= {f"{space}::{a or b}" for a, b in re.findall(declared, body)}
    return names


@unittest.skipUnless((ROOT / ".git").exists(), "a source archive has no history")
class FirstRelease(unittest.TestCase):
    old: Path
    prefix: Path

    @classmethod
    def setUpClass(cls) -> None:
        cls.old, home = scratch("groebner-release-"), scratch("groebner-today-")
        output("bash", "-o", "pipefail", "-c", f'git archive {RELEASE} | tar x -C "$0"', cls.old,
               cwd=ROOT)
        output("dpkg-deb", "--extract", package("*.deb"), home, cwd=home)
        cls.prefix = home / "usr"

    def groebner(self, *arguments: str | Path) -> str:
        return output(self.prefix / "bin/groebner", *arguments, cwd=self.old)

    def test_its_programs_build_and_print_the_same(self) -> None:
        build(self.old / "examples", self.old / "built", f"CMAKE_PREFIX_PATH={self.prefix}")
        for source in (self.old / "examples").glob("*.cpp"):
            printed = output(self.old / "built" / source.stem, cwd=self.old)
            self.assertIn(PRINTED[source.stem], printed)

    def test_each_of_its_public_names_is_still_there(self) -> None:
        names = sorted(public_names(self.old / "src"))
        self.assertGreater(len(names), 150)
        (self.old / "names.cpp").write_text(
            "#include <groebner/course.hpp>\n#include <groebner/groebner.hpp>\n" + "".join(
                f"namespace n{k} {{ using {name}; }}\n" for k, name in enumerate(names)))
        output("c++", "-std=c++20", "-fsyntax-only", f"-I{self.prefix}/include", "names.cpp",
               cwd=self.old)

    def test_the_commands_of_its_manual_succeed(self) -> None:
        commands = [command.removeprefix("./run ") for page in sorted(self.old.glob("doc/*.md"))
                    for command in commands_in(page) if re.match(r"(./run )?groebner ", command)]
        self.assertGreater(len(commands), 5)
        for command in commands:
            with self.subTest(command):
                output("bash", "-o", "pipefail", "-c", command, cwd=self.old,
                       PATH=f"{self.prefix}/bin:/usr/bin:/bin")

    def test_its_system_files_open(self) -> None:
        files = [*self.old.glob("examples/[a-z]*.txt"), *self.old.glob("tests/stored/*.[tm][xs]*")]
        self.assertGreater(len(files), 5)
        for file in files:
            self.assertIn("dimension", self.groebner("dimension", file, "--format", "json"))

    def test_its_certificates_get_the_same_verdicts(self) -> None:
        programs = self.prefix / "bin"
        for checker in (["groebner-verify"], ["groebner", "verify"]):
            command = [str(programs / checker[0]), *checker[1:]]
            statuses = {file.name: subprocess.run([*command, str(file)],
                                                  capture_output=True).returncode
                        for file in self.old.glob("[te]*/**/*.json")
                        if '"claim"' in file.read_text("utf-8")}
            self.assertGreater(len(statuses), 8)
            self.assertEqual({name for name in statuses if statuses[name]}, {"forged.json"})
