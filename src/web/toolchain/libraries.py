"""GMP, MPFR, FLINT, Arb and utf8proc, built for WebAssembly."""

import inspect
import shlex
import shutil
import tempfile
from collections.abc import Callable, Iterable
from pathlib import Path

from . import batches, emscripten, sources
from .batches import make_archive
from .cache import CACHE, JOBS, call, once

PREFIX = CACHE / "wasm"
INCLUDE = PREFIX / "include"
WIDE_ARITHMETIC = Path(__file__).with_name("wide_arithmetic.h")
FLAGS = ["-Os", "-Wno-everything", f"-I{INCLUDE}"]

FLINT_SETTINGS = {"USES_BLAS": 0, "USES_TLS": 0, "USES_FENV": 0, "USES_PTHREAD": 0, "USES_GC": 0,
                  "USES_CPUSET": 0, "BIG_ENDIAN": 0, "REENTRANT": 0, "WANT_ASSERT": 0,
                  "USES_POPCNT": 1, "DLL": ""}
# Nothing that we call leads into these. The linker says so if that changes.
FLINT_LEFT_OUT = ["*_templates", "*_embed", "examples", "profile", "test", "flintxx", "fq_default*",
                  "fmpz_poly_q", "fmpz_poly_mat", "nmod_poly_mat", "padic_*"]
ARB_MODULES = ["acb", "acb_poly", "arb", "arb_fmpz_poly", "arb_poly", "arb_hypgeom", "arf",
               "bernoulli", "fmpr", "fmpz_extras", "fmpzi", "hypgeom", "mag"]


def _copy(files: Iterable[Path], into: Path) -> None:
    into.mkdir(parents=True, exist_ok=True)
    for file in files:
        shutil.copy(file, into)


def _widen(header: Path) -> None:
    """GMP and MPFR fall back on their own macros only where none are defined."""
    header.write_text(WIDE_ARITHMETIC.read_text() + header.read_text())


def _configure_and_make(tree: Path, *options: str) -> None:
    call("emconfigure", "./configure", "--host=none", "--disable-shared", f"--prefix={PREFIX}",
         "CFLAGS=-O2", "CC_FOR_BUILD=cc", "--disable-dependency-tracking", *options, folder=tree)
    compiler = shlex.join(emscripten.bare_compiler())
    call("make", f"-j{JOBS}", f"CC={compiler}", "MAKEINFO=true", "install", folder=tree)


def _gmp(tree: Path) -> None:
    _widen(tree / "longlong.h")
    # Debian takes the manual out, and leaves the generated files that name it.
    call("autoreconf", "--force", "--install", folder=tree)
    _configure_and_make(tree, "--disable-assembly")


def _mpfr(tree: Path) -> None:
    _widen(tree / "src/mpfr-longlong.h")
    _configure_and_make(tree, f"--with-gmp={PREFIX}", "--disable-maintainer-mode",
                        "--disable-thread-safe", "--disable-float128", "--disable-decimal-float")


def _flint(tree: Path) -> None:
    """Does what its `configure` does, which can't be run for another machine."""
    (tree / "flint-config.h").write_text(
        "".join(f"#define FLINT_{name} {value}\n" for name, value in FLINT_SETTINGS.items()))
    shutil.copy(tree / "fft_tuning32.in", tree / "fft_tuning.h")
    shutil.copy(tree / "fmpz-conversions-single.in", tree / "fmpz-conversions.h")
    shutil.copy(tree / "fmpz/link/fmpz_single.c", tree / "fmpz/fmpz.c")
    conway = (tree / "qadic/CPimport.txt").read_text()
    (tree / "CPimport.h").write_text(conway.replace(" ", ",").replace("\n", ",\n"))
    with (tree / "longlong.h").open("a") as header:
        header.write(WIDE_ARITHMETIC.read_text())
    _copy(tree.glob("*.h"), INCLUDE / "flint")
    files = [file for file in [*tree.glob("*.c"), *tree.glob("*/*.c")]
             if not any(file.parent.match(pattern) for pattern in FLINT_LEFT_OUT)
             and file.name not in ("gettimeofday.c", "test_helpers.c")]
    make_archive(PREFIX / "lib/libflint.a", [*emscripten.bare_compiler(), *FLAGS, f"-I{tree}"],
                 files)


def _arb(tree: Path) -> None:
    _copy(tree.glob("*.h"), INCLUDE)
    files = [file for module in ARB_MODULES for file in (tree / module).glob("*.c")]
    make_archive(PREFIX / "lib/libarb.a", [*emscripten.bare_compiler(), *FLAGS], files)


def _utf8proc(tree: Path) -> None:
    _copy([tree / "utf8proc.h"], INCLUDE)
    make_archive(PREFIX / "lib/libutf8proc.a", [*emscripten.bare_compiler(), *FLAGS],
                 [tree / "utf8proc.c"])


# With what else decides the outcome.
RECIPES: dict[str, tuple[Callable[[Path], None], object]] = {
    "gmp": (_gmp, None),
    "mpfr4": (_mpfr, None),
    "flint": (_flint, (FLAGS, FLINT_SETTINGS, FLINT_LEFT_OUT)),
    "flint-arb": (_arb, (FLAGS, ARB_MODULES)),
    "utf8proc": (_utf8proc, FLAGS)}


def _build(package: str) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        tree = sources.unpack(package, Path(scratch))
        RECIPES[package][0](tree)
        (PREFIX / "copyright").mkdir(exist_ok=True)
        shutil.copy(tree / "debian/copyright", PREFIX / "copyright" / package)


def build() -> None:
    sources.fetch()
    for package, (recipe, settings) in RECIPES.items():
        once(PREFIX / f"{package}.stamp",
             [emscripten.VERSION, sources.description(package).name, inspect.getsource(recipe),
              repr(settings), inspect.getsource(batches),
              WIDE_ARITHMETIC.read_text()],
             f"building {package} for WebAssembly, in {PREFIX}", lambda: _build(package))
