"""Scratch folders, commands that must succeed, and what the examples print."""

import os
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]

PRINTED = {
    "first_program": "x^2\nx*y\ny^2 - 1/2*x\n",
    "cofactors": "y\n-x\n",
    "certify": "has the reduced Gröbner basis",
    "solve": "y^4 - 4*y^2 + 1\n",
    "course_only": "multidegree 2, 0\nmultidegree 1, 1\nmultidegree 0, 2\n",
}


def scratch(prefix: str) -> Path:
    """An empty folder that lasts as long as the tests of one module."""
    folder = Path(tempfile.mkdtemp(prefix=prefix))
    unittest.addModuleCleanup(shutil.rmtree, folder)
    return folder


def output(*command: str | Path, cwd: Path, **environment: str) -> str:
    done = subprocess.run(command, cwd=cwd, env={**os.environ, **environment}, check=False,
                          stdin=subprocess.DEVNULL, capture_output=True, encoding="utf-8")
    if done.returncode != 0:
        raise AssertionError(f"status {done.returncode} from {command}\n{done.stdout}{done.stderr}")
    return done.stdout


def build(source: Path, folder: Path, *definitions: str) -> None:
    output("cmake", "-S", source, "-B", folder, "-G", "Ninja",
           *(f"-D{definition}" for definition in definitions), cwd=folder.parent)
    output("cmake", "--build", folder, cwd=folder)


def package(pattern: str) -> Path:
    """The newest file of this pattern that `./run package` made."""
    return max((ROOT / "build/package").glob(pattern), key=lambda file: file.stat().st_mtime)


def environment_with(home: Path, what: str | Path) -> Path:
    """Gives its Python, which sees the system's SymPy, Jupyter and setuptools."""
    output(sys.executable, "-m", "venv", "--system-site-packages", "--without-pip", "env", cwd=home)
    output(home / "env/bin/python", "-m", "pip", "install", "--no-index", "--no-build-isolation",
           what, cwd=home, PYTHONPATH="")
    return home / "env/bin/python"
