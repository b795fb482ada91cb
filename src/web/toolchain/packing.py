"""Packs the program and the page's scripts as files that a page from file:// can load."""

import base64
import gzip
import json
import shutil

from . import emscripten, sources
from .cache import call
from .libraries import PREFIX
from .program import BUILD, PROGRAM, ROOT

WEB = ROOT / "src/web"
PACKED = BUILD / "live"


def _program_script() -> str:
    """Such a page can't fetch a .wasm file, and no host is asked to compress anything."""
    worker = PROGRAM.read_text() + "\n" + (WEB / "door/worker.js").read_text()
    packed = gzip.compress(PROGRAM.with_suffix(".wasm").read_bytes(), mtime=0)
    parts = {"worker": worker, "program": base64.b64encode(packed).decode()}
    return f"globalThis.groebnerProgram = {json.dumps(parts)};\n"


def _notices() -> str:
    used = "\n".join(f"    {sources.description(package).stem}" for package in sources.PACKAGES)
    runtime = emscripten.HOME / f"lib/emscripten-{emscripten.VERSION}"
    files = {package: PREFIX / "copyright" / package for package in sources.PACKAGES} | {
        package: f"/usr/share/doc/{package}/copyright"
        for package in ("nlohmann-json3-dev", "libcli11-dev", "libjs-katex")} | {
        "Emscripten": runtime / "LICENSE",
        "musl": runtime / "system/lib/libc/musl/COPYRIGHT",
        "libc++, libc++abi and compiler-rt": runtime / "system/lib/libcxx/LICENSE.TXT"} | {
        name: f"/usr/share/common-licenses/{name}"
        for name in ("LGPL-2.1", "LGPL-3", "GPL-2", "GPL-3")}
    parts = [(WEB / "notices.txt").read_text().replace("$sources", used)]
    for name, path in files.items():
        with open(path, encoding="utf-8", errors="replace") as notice:
            parts.append(f"{'=' * 80}\n{name}\n{'=' * 80}\n\n{notice.read()}")
    return "\n".join(parts)


def pack() -> None:
    PACKED.mkdir(exist_ok=True)
    script = PACKED / "program.js"
    parts = [PROGRAM.with_suffix(".wasm"), WEB / "door/worker.js"]
    if not script.exists() or any(part.stat().st_mtime > script.stat().st_mtime for part in parts):
        script.write_text(_program_script())
    # Nor can such a page load modules.
    call("esbuild", "--bundle", "--target=es2021", "--charset=utf8", f"--outdir={PACKED}",
         "book.js", "playground.js", folder=WEB / "page")
    shutil.copy(WEB / "page/live.css", PACKED)
    (PACKED / "notices.txt").write_text(_notices(), encoding="utf-8-sig")
