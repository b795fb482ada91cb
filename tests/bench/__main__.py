"""Times whole processes, compares their answers, and writes the tables to build/bench/."""

import argparse
import importlib
import pkgutil
import sys

from . import OUTPUT, suites
from .measure import BenchError, Settings
from .table import machine


def positive(text: str) -> int:
    if not text.isdecimal() or int(text) == 0:
        raise argparse.ArgumentTypeError("give a positive whole number")
    return int(text)


def run_suite(name: str, settings: Settings) -> None:
    suite = importlib.import_module(f"{suites.__name__}.{name}")
    timing = getattr(suite, "TIMING", "median of")
    parts = [f"# {name}\n\n{machine()}; {timing} {settings.runs} runs.\n"]
    print(parts[0], flush=True)
    for table in suite.tables(settings):
        parts.append(table.markdown())
        print(parts[-1], flush=True)
    report = OUTPUT / f"{name}.md"
    report.write_text("\n".join(parts), encoding="utf-8")
    print(f"written to {report}", file=sys.stderr)


def main() -> int:
    known = [module.name for module in pkgutil.iter_modules(suites.__path__)]
    usual = Settings()
    parser = argparse.ArgumentParser(prog="./run bench", description=__doc__)
    parser.add_argument("suites", nargs="*", metavar="SUITE", help=f"of: {', '.join(known)}")
    parser.add_argument("--runs", type=positive, default=usual.runs, help="for each figure")
    parser.add_argument("--seconds", type=positive, default=usual.seconds, help="cap on one run")
    parser.add_argument("--megabytes", type=positive, default=usual.megabytes,
                        help="cap on the address space of one run")
    options = parser.parse_args()
    if unknown := sorted(set(options.suites) - set(known)):
        parser.error(f"there is no suite {unknown[0]}; choose from {', '.join(known)}")
    OUTPUT.mkdir(parents=True, exist_ok=True)
    try:
        for name in options.suites or known:
            run_suite(name, Settings(options.runs, options.seconds, options.megabytes))
    except BenchError as error:
        print(f"error: {error}", file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
