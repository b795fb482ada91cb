"""Builds the program for the browser, and packs it in build/wasm/live/."""

import sys

from . import emscripten, libraries, packing, program
from .cache import Failure, say


def main() -> int:
    try:
        emscripten.activate()
        libraries.build()
        program.build()
        packing.pack()
    except Failure as failure:
        say(str(failure))
        return 2
    return 0


if __name__ == "__main__":
    sys.exit(main())
