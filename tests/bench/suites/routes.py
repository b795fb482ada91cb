"""Small systems on which the plain way is slow, each beside Singular's way to the same basis."""

import json
from collections.abc import Iterator

from .. import OUTPUT, PROGRAM
from ..families import System, system
from ..measure import Settings
from ..peers import listed, singular, singular_command
from ..programs import Program, groebner, race
from ..table import Table

ALONE = ("--threads", "1")
HEADINGS = ["question", "system", "groebner, s", "peer", "peer, s", "ratio", "answer"]


def row(cause: str, name: str, ours: Program, peer: Program, settings: Settings) -> list[str]:
    (mine, theirs), answer = race(system(name), [ours, peer], settings)
    both_ended = mine.output is not None and theirs.output is not None
    ratio = f"{mine.seconds / theirs.seconds:.2f}" if both_ended else ""
    return [cause, name, mine.time(), peer.name, theirs.time(), ratio, answer]


def ours_with_parameters(given: System) -> list[str]:
    """The last two letters are the parameters."""
    return [str(PROGRAM), "basis", *ALONE, "--format", "json", "--vars",
            ",".join(given.variables[:-2]), "--params", ",".join(given.variables[-2:]),
            "--", *given.polynomials]


def theirs_with_parameters(given: System) -> list[str]:
    ring = f"(0,{','.join(given.variables[-2:])}), ({','.join(given.variables[:-2])}), dp"
    return singular_command(given, ring, "lead(simplify(slimgb(i), 1))")


def leads(output: str) -> list[str]:
    return [g.split(" ")[0] for g in json.loads(output)["basis"]]


def tables(settings: Settings) -> Iterator[Table]:
    lex = groebner("lex", *ALONE, "--order", "lex")
    certified = groebner("certified", *ALONE, "--certificate", str(OUTPUT / "route.json"))
    plain = singular("std", "simplify(std(i), 1)", "lp")
    lifted = singular("liftstd", "simplify(interred(liftstd(i, t)), 1)", "dp")
    driven = singular("groebner", "simplify(groebner(i), 1)", "lp")
    graded = singular("std", "simplify(std(i), 1)", "dp")
    yield Table("Routes, against Singular", HEADINGS,
                [row("lex, nearly a basis", "curve24-qq", lex, plain, settings),
                 row("lex, a curve", "section4-32003", lex, driven, settings),
                 row("a prime of 61 bits", f"katsura7-{2**61 - 1}", groebner("f4", *ALONE), graded,
                     settings),
                 row("parameters", "conics3-qq", Program("plan", ours_with_parameters, leads),
                     Program("slimgb", theirs_with_parameters, listed), settings),
                 row("certificate", "katsura6-qq", certified, lifted, settings),
                 row("certificate", "cyclic6-32003", certified, lifted, settings)])
