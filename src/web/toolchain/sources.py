"""The libraries' sources, as Debian ships them."""

import shutil
from pathlib import Path

from .cache import CACHE, Failure, call, once

PACKAGES = ["gmp", "mpfr4", "flint", "flint-arb", "utf8proc"]
FOLDER = CACHE / "sources"


def _download() -> None:
    if not shutil.which("apt-get"):
        raise Failure("the libraries for the browser are built from the sources in Debian 12")
    shutil.rmtree(FOLDER, ignore_errors=True)
    # Few machines list source packages, so apt gets lists of its own, from the same mirrors.
    apt = FOLDER / "apt"
    (apt / "lists/partial").mkdir(parents=True)
    mirrors = call("apt-get", "indextargets", "--format",
                   "deb-src $(REPO_URI) $(RELEASE) $(COMPONENT)", "Origin: Debian")
    if not mirrors:
        raise Failure("apt knows no mirror of Debian; run apt-get update, and then this again")
    (apt / "sources.list").write_text("\n".join(sorted(set(mirrors.splitlines()))) + "\n")
    options = [f"-oDir::Etc::sourcelist={apt / 'sources.list'}", "-oDir::Etc::sourceparts=-",
               f"-oDir::State::lists={apt / 'lists'}", f"-oDir::Cache={apt}"]
    call("apt-get", *options, "update")
    call("apt-get", *options, "source", "--download-only", "--only-source", *PACKAGES,
         folder=FOLDER)
    shutil.rmtree(apt)


def fetch() -> None:
    once(CACHE / "sources.stamp", PACKAGES, f"fetching the sources of {', '.join(PACKAGES)}",
         _download)


def description(package: str) -> Path:
    return next(FOLDER.glob(f"{package}_*.dsc"))


def unpack(package: str, into: Path) -> Path:
    tree = into / package
    shutil.rmtree(tree, ignore_errors=True)
    call("dpkg-source", "--no-copy", "--extract", description(package), tree)
    return tree
