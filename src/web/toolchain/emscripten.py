"""The compiler. Debian 12's Emscripten lacks C++20's ranges, so this one is conda-forge's."""

import os
import shlex

from .cache import CACHE, call, once

# The Binaryen that comes with conda-forge's 4.0.9 is too old for it to link at -O2.
VERSION = "3.1.58"
HOME = CACHE / "emscripten"


def _install() -> None:
    call("micromamba", "create", "--yes", "--prefix", HOME, "--override-channels",
         "--channel", "conda-forge", f"emscripten={VERSION}")


def activate() -> None:
    once(CACHE / "emscripten.stamp", [VERSION], f"installing Emscripten in {HOME}", _install)
    os.environ["PATH"] = f"{HOME / 'bin'}{os.pathsep}{os.environ['PATH']}"


def bare_compiler() -> list[str]:
    """What emcc runs. For a small file, starting emcc takes longer than compiling."""
    call("embuilder", "build", "sysroot")
    return [str(HOME / "bin/clang"), *shlex.split(call("emcc", "--cflags"))]
