"""Runs every test, or shows one result and runs just its checks."""

import argparse
import json
import os
import re
import subprocess
import sys
import tempfile
import textwrap
from pathlib import Path

from . import audit
from .catalogue import Catalogue
from .checks import Check
from .formal_block import standing
from .project import ROOT, BookError, bin_directory, suggestion
from .results import Result

THOROUGH_SAMPLES = 2000
OTHER_COQ = 3  # the status of ./run proofs where the system has another version of Coq


def select(catalogue: Catalogue, query: str) -> tuple[list[Result], list[Check]]:
    """What a source number, a tag, a suite or a `Suite.Name` stands for."""
    number = re.sub(r"^([a-z]{2})[ :-]?(?=\d)", r"\1 ", query.lower())
    if item := catalogue.items.get(number):
        return catalogue.results_of(item), catalogue.checks_of_item(item)
    if result := catalogue.results.get(query):
        return [result], catalogue.checks_of(result)
    checks = [c for c in catalogue.checks if query in (c.name, c.name.partition(".")[0])]
    if not checks:
        known = [*catalogue.items, *catalogue.results, *(c.name for c in catalogue.checks)]
        raise BookError(f"'{query}' is no source number (eu 3.27), tag (s-criterion) or test"
                        f"{suggestion(query, known)}")
    tags = {tag for check in checks for tag in check.tags}
    return [result for result in catalogue.results.values() if result.tag in tags], checks


def describe(catalogue: Catalogue, result: Result) -> str:
    """The statement for a terminal, where Unicode mathematics needs no dollar signs."""
    text = re.sub(r"@see_result\{(.*?)\}", r"\1", result.statement)
    text = re.sub(r"\\frac\{([^{}]*)\}\{([^{}]*)\}", r"(\1 / \2)", text)
    text = text.replace("$", "").replace("\\{", "{").replace("\\}", "}")
    lines = [f"{catalogue.label(result)}: {result.title}  [{result.tag}]", "",
             textwrap.indent(text, "  "), "",
             f"  code:    {result.symbol.qualified_name}, {result.symbol.place}"]
    if in_coq := standing(catalogue.formal, result.tag):
        lines.append(f"  Coq:     {in_coq}")
        lines += (f"           {each.name}, {each.place}" for statement in
                  catalogue.formal.statements(result.tag) for each in statement.sentences)
    if gap := catalogue.formal.row(result.tag).unproved:
        lines.append(f"           {gap}")
    if result.sources:
        lines.append(f"  sources: {', '.join(result.sources)}")
    return "\n".join(lines) + "\n"


def run_program(program: str, names: list[str]) -> bool:
    """Runs these tests of one program. A name that matches nothing is a failure, not a pass."""
    path = bin_directory() / program
    if not path.exists():
        raise BookError(f"{path} is not built; ./run tests builds it")
    with tempfile.TemporaryDirectory() as folder:
        record = Path(folder) / "record.json"
        status = subprocess.run([path, f"--gtest_filter={':'.join(names)}",
                                 f"--gtest_output=json:{record}"], check=False).returncode
        suites = json.loads(record.read_bytes())["testsuites"] if record.exists() else []
    ran = {f"{suite['name']}.{test['name']}" for suite in suites for test in suite["testsuite"]
           if test["result"] == "COMPLETED"}
    for name in sorted(set(names) - ran):
        print(f"{name} did not run to its end in {program}", file=sys.stderr)
    return status == 0 and ran >= set(names)


def run_proofs() -> bool:
    return subprocess.run([ROOT / "run", "proofs"], check=False).returncode in (0, OTHER_COQ)


def run_selection(catalogue: Catalogue, query: str) -> bool:
    results, checks = select(catalogue, query)
    for result in results:
        print(describe(catalogue, result), flush=True)
    if not checks:
        raise BookError(f"{query} has no check")
    for check in checks:
        kind = "property" if check.is_property else "test"
        print(f"{kind:8} {check.name}, {check.place}", flush=True)
    print(flush=True)
    if any(check.needs_proofs for check in checks) and not run_proofs():
        return False
    return all([run_program(program, [c.name for c in checks if c.program == program])
                for program in sorted({check.program for check in checks})])


def run_everything(catalogue: Catalogue) -> bool:
    """Runs each stage even when an earlier one fails."""
    def succeeds(folder: Path, *command: str) -> bool:
        return subprocess.run(command, cwd=folder, check=False).returncode == 0

    stages = {
        "the proofs": run_proofs(),
        "the book's tools": succeeds(ROOT / "doc/tools", sys.executable, "-m", "unittest",
                                     "discover", "-q", "-s", "tests", "-t", "."),
        "the tests and properties": succeeds(ROOT, "ctest", "--preset", "tests", "--no-tests=error",
                                             "-j", str(os.cpu_count() or 1)),
        "the audit": audit.report(catalogue),
    }
    for stage in (stage for stage, passed in stages.items() if not passed):
        print(f"failed: {stage}", file=sys.stderr)
    return all(stages.values())


def seed(text: str) -> str:
    if text != "fresh" and not (text.isdecimal() and int(text) < 2**64):
        raise argparse.ArgumentTypeError("give a whole number below 2^64, or 'fresh'")
    return text


def samples(text: str) -> int:
    if not text.isdecimal() or not 0 < int(text) < 2**31:
        raise argparse.ArgumentTypeError("give a positive whole number")
    return int(text)


def main() -> int:
    parser = argparse.ArgumentParser(prog="./run tests", description=__doc__)
    parser.add_argument("what", nargs="*", help="eu 3.27, or s-criterion, or Suite.Name")
    parser.add_argument("--seed", type=seed, metavar="N", help="a number, or 'fresh'")
    parser.add_argument("--samples", type=samples, metavar="N", help="for each property")
    parser.add_argument("--thorough", action="store_true",
                        help=f"{THOROUGH_SAMPLES} samples on a fresh seed")
    options = parser.parse_intermixed_args()
    if options.thorough:
        os.environ.update(GROEBNER_SEED="fresh", GROEBNER_SAMPLES=str(THOROUGH_SAMPLES))
    if options.seed:
        os.environ["GROEBNER_SEED"] = options.seed
    if options.samples:
        os.environ["GROEBNER_SAMPLES"] = str(options.samples)
    try:
        catalogue, query = Catalogue(), " ".join(options.what)
        return 0 if (run_selection(catalogue, query) if query else run_everything(catalogue)) else 1
    except BookError as error:
        print(f"error: {error}", file=sys.stderr)
        return 2


if __name__ == "__main__":
    sys.exit(main())
