"""Runs the formatter and the linters, on the whole project or on some folders."""

import argparse
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path

from . import BUILD, ROOT, tidy

EVERYTHING = ["src", "property", "tests", "examples", "doc", "run", "setup.py", ".ci"]
UNTYPED_TESTS = {ROOT / "doc/tools/tests", ROOT / "tests/python"}
PAGE = ROOT / "src/web/page"


def succeeds(*command: str | Path) -> bool:
    return subprocess.run(command, cwd=ROOT, check=False).returncode == 0


def configure(unity: str) -> None:
    subprocess.run(["cmake", "--preset", "tests", "-B", str(BUILD), "-DGROEBNER_WERROR=ON",
                    f"-DGROEBNER_UNITY={unity}"],
                   cwd=ROOT, stdout=subprocess.DEVNULL, check=True)


def clang_tidy(files: list[Path]) -> bool:
    configure(unity="OFF")  # so that the flags of each file are listed
    return tidy.passes(files)


def builds_without_warnings() -> bool:
    configure(unity="ON")
    return succeeds("cmake", "--build", BUILD, "--target", "bin/groebner")


def outermost_package(file: Path) -> Path:
    packages = [folder for folder in file.parents if (folder / "__init__.py").exists()]
    return packages[-1] if packages else file


def mypy(files: list[Path]) -> bool:
    packages = sorted({outermost_package(file) for file in files})
    return all([succeeds("mypy", "--no-error-summary", package) for package in packages])


def tsc(files: list[Path]) -> bool:
    return succeeds("tsc", "--allowJs", "--checkJs", "--noEmit", "--target", "es2022",
                    "--noUnusedLocals", "--noUnusedParameters", "--noFallthroughCasesInSwitch",
                    "--allowUnreachableCode", "false", "--typeRoots", BUILD / "no-types", *files)


def is_shell_script(file: Path) -> bool:
    return file.suffix in ("", ".sh") and file.read_bytes().partition(b"\n")[0].endswith(b"sh")


def failed_linters(files: list[Path]) -> list[str]:
    def ending(*suffixes: str) -> list[Path]:
        return [file for file in files if file.suffix in suffixes]

    python_source = [file for file in ending(".py") if not UNTYPED_TESTS & set(file.parents)]
    linters: dict[str, tuple[list[Path], Callable[[list[Path]], bool]]] = {
        "clang-format": (ending(".cpp", ".hpp", ".h"),
                         lambda some: succeeds("clang-format-19", "-n", "-Werror", *some)),
        "shellcheck": ([file for file in files if is_shell_script(file)],
                       lambda some: succeeds("shellcheck", *some)),
        "flake8": (ending(".py"), lambda some: succeeds("flake8", *some)),
        "tsc": ([file for file in ending(".js") if PAGE in file.parents], tsc),
        "node --check": ([file for file in ending(".js") if PAGE not in file.parents],
                         lambda some: all([succeeds("node", "--check", file) for file in some])),
        "mypy": (python_source, mypy),
        "clang-tidy": (ending(".cpp"), clang_tidy),
    }
    failed = []
    for name, (some, passes) in linters.items():
        if some:
            print(f"{name}: {len(some)} files", file=sys.stderr, flush=True)
            if not passes(some):
                failed.append(name)
    return failed


def project_path(text: str) -> Path:
    path = Path(text).resolve() if Path(text).exists() else ROOT / text
    if not path.exists() or ROOT not in path.parents:
        raise argparse.ArgumentTypeError(f"{text} is no folder or file inside the project")
    return path


def main() -> int:
    parser = argparse.ArgumentParser(prog="./run lint", description=__doc__)
    parser.add_argument("paths", nargs="*", type=project_path, metavar="FOLDER",
                        help="with none: everything, and a build with warnings as errors")
    chosen = parser.parse_args().paths
    paths = chosen or [ROOT / name for name in EVERYTHING]
    failed = failed_linters(sorted({file for path in paths for file in [path, *path.rglob("*")]
                                    if file.is_file()}))
    if not chosen and not builds_without_warnings():
        failed.append("the build with -Werror")
    print(f"failed: {', '.join(failed)}" if failed else "no findings", file=sys.stderr)
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
