"""Has CMake put the Python package together, and hands it to setuptools."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

from setuptools import Distribution, setup
from setuptools.command.build_py import build_py
from wheel.bdist_wheel import bdist_wheel

ROOT = Path(__file__).resolve().parent
NEEDS = ("groebner needs a C++20 compiler, CMake, Boost, GMP, FLINT, Arb, utf8proc and JSON for "
         "Modern C++. On Debian 12:\n    apt install g++ cmake make libboost-dev libgmp-dev "
         "libflint-dev libflint-arb-dev libutf8proc-dev nlohmann-json3-dev")


class BuildWithCMake(build_py):
    def run(self) -> None:
        # ./run wheel names its own build, so that nothing is compiled twice.
        build = Path(os.environ.get("GROEBNER_BUILD", ROOT / "build/python/cmake"))
        fresh = ["-DGROEBNER_PROGRAM=OFF", "-DGROEBNER_INSTALL=OFF",
                 "-DCMAKE_CXX_FLAGS_RELEASE=-O2 -DNDEBUG", f"-DPython3_EXECUTABLE={sys.executable}"]
        configure = ["cmake", "-S", str(ROOT), "-B", str(build), "-DGROEBNER_PYTHON=ON",
                     *fresh * ("GROEBNER_BUILD" not in os.environ)]
        if not shutil.which("cmake") or subprocess.run(configure).returncode != 0:
            sys.exit(NEEDS)
        subprocess.run(["cmake", "--build", build, "--target", "groebner_python",
                        "--parallel", str(os.cpu_count() or 1)], check=True)
        package = Path(self.build_lib, "groebner")
        shutil.rmtree(package, ignore_errors=True)
        shutil.copytree(build / "python/groebner", package,
                        ignore=shutil.ignore_patterns("__pycache__"))


class WithMachineCode(Distribution):
    def has_ext_modules(self) -> bool:
        return True


class ForEveryPython(bdist_wheel):
    """The library is loaded by ctypes, and knows nothing of the interpreter."""

    def get_tag(self) -> tuple[str, str, str]:
        return "py3", "none", super().get_tag()[2]


version, = re.findall(r"groebner VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text("utf-8"))
(ROOT / "build/python").mkdir(parents=True, exist_ok=True)
setup(version=version, packages=["groebner"], package_dir={"": "src/python"},
      distclass=WithMachineCode,
      cmdclass={"build_py": BuildWithCMake, "bdist_wheel": ForEveryPython},
      options={"build": {"build_base": "build/python"}, "egg_info": {"egg_base": "build/python"}})
