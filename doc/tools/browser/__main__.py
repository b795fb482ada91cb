"""Runs the tests of this folder, in Chromium or, with BROWSER=firefox, in Firefox."""

import sys
import unittest
from pathlib import Path

from coursebook.project import SITE

if __name__ == "__main__":
    if not (SITE / "index.html").exists():
        sys.exit("there is no site yet; ./run book html builds it")
    here = Path(__file__).parent
    unittest.main(None, argv=["./run browser", "discover", "-s", str(here), "-t", str(here.parent),
                              *sys.argv[1:]])
