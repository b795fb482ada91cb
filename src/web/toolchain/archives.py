"""The live book as a zip, and beside it the source that its LGPL libraries call for."""

import tarfile
import zipfile

from . import sources
from .program import ROOT

SITE = ROOT / "build/book"
PACKAGES = ROOT / "build/package"


def main() -> None:
    ours = max(PACKAGES.glob("groebner-*[0-9].tar.gz"), key=lambda file: file.stat().st_mtime)
    name = f"{ours.name.removesuffix('.tar.gz')}-book"
    with zipfile.ZipFile(PACKAGES / f"{name}.zip", "w", zipfile.ZIP_DEFLATED) as book:
        for file in sorted(SITE.rglob("*")):
            book.write(file, name / file.relative_to(SITE))
    sources.fetch()
    with tarfile.open(PACKAGES / f"{name}-source.tar", "w") as source:
        for file in [ours, *sorted(sources.FOLDER.iterdir())]:
            source.add(file, f"{name}-source/{file.name}")


if __name__ == "__main__":
    main()
