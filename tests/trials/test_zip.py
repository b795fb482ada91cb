"""The live book's zip, unpacked into a scratch folder, and the source beside it."""

import shutil
import tarfile
import unittest
import zipfile

from browser.driver import chromium

from .support import ROOT, package, scratch


@unittest.skipUnless(shutil.which("micromamba"), "the zip needs micromamba")
class Zip(unittest.TestCase):
    def test_its_playground_answers_and_knows_nothing_of_the_checkout(self) -> None:
        home = scratch("groebner zip ")
        with zipfile.ZipFile(package("*-book.zip")) as archive:
            archive.extractall(home)
        book, = home.iterdir()
        with chromium() as browser:
            browser.implicitly_wait(20)
            browser.get((book / "playground.html").as_uri() + "#basis%20x%5E2-y%20xy-1")
            self.assertIn("y^2 - x", browser.find_element("css selector", ".verdict").text)
        for file in (book / "live").iterdir():
            self.assertFalse(bytes(ROOT) in file.read_bytes(), file)

    def test_the_source_of_each_library_in_the_notices_lies_beside_it(self) -> None:
        with zipfile.ZipFile(package("*-book.zip")) as archive:
            name, = (name for name in archive.namelist() if name.endswith("live/notices.txt"))
            notices = archive.read(name).decode()
        with tarfile.open(package("*-book-source.tar")) as source:
            files = [name.partition("/")[2] for name in source.getnames()]
        described = [file.removesuffix(".dsc") for file in files if file.endswith(".dsc")]
        self.assertEqual(len(described), 5)
        for library in described:
            self.assertIn(library, notices)
        self.assertIn(package("groebner-*[0-9].tar.gz").name, files)
        self.assertIn("GNU LESSER GENERAL PUBLIC LICENSE", notices)
