"""Our own C++, built for WebAssembly in build/wasm/."""

import subprocess
from pathlib import Path

from .cache import Failure, call, say
from .libraries import INCLUDE, PREFIX

ROOT = Path(__file__).resolve().parents[3]
BUILD = ROOT / "build/wasm"
PROGRAM = BUILD / "bin/groebner_web.js"

# A package, its target, and its folder in /usr/include.
HEADER_ONLY = [("Boost", "Boost::headers", "boost"), ("CLI11", "CLI11::CLI11", "CLI"),
               ("nlohmann_json", "nlohmann_json::nlohmann_json", "nlohmann")]
# Boost 1.74 still derives from std::unary_function.
FLAGS = "-fwasm-exceptions -D_LIBCPP_ENABLE_CXX17_REMOVED_UNARY_BINARY_FUNCTION"


def _lend_headers() -> None:
    """Their own CMake packages would put all of /usr/include, and so glibc, on the path."""
    for package, target, folder in HEADER_ONLY:
        if not (INCLUDE / folder).is_symlink():
            (INCLUDE / folder).symlink_to(f"/usr/include/{folder}")
        config = PREFIX / "lib/cmake" / package
        config.mkdir(parents=True, exist_ok=True)
        (config / f"{package}ConfigVersion.cmake").write_text("set(PACKAGE_VERSION_COMPATIBLE ON)")
        (config / f"{package}Config.cmake").write_text(
            f"if(NOT TARGET {target})\n  add_library({target} INTERFACE IMPORTED GLOBAL)\n"
            f'  target_include_directories({target} INTERFACE "{INCLUDE}")\nendif()\n')


def build() -> None:
    if not (BUILD / "build.ninja").exists():
        say(f"building in {BUILD}; the first time takes a few minutes")
    _lend_headers()
    call("emcmake", "cmake", "-S", ROOT, "--preset", "release", "-B", BUILD,
         f"-DCMAKE_FIND_ROOT_PATH={PREFIX}", f"-DCMAKE_CXX_FLAGS={FLAGS}",
         "-DCMAKE_CXX_FLAGS_RELEASE=-Os -DNDEBUG",  # a sixth less code than at -O2, and no slower
         f"-DCMAKE_CXX_STANDARD_LIBRARIES=-L{PREFIX}/lib -lmpfr -lgmp")
    if subprocess.run(["cmake", "--build", BUILD, "--target", "groebner_web"]).returncode != 0:
        raise Failure("the build for WebAssembly failed")
