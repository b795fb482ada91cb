"""A computation as frames to step through, one for each of the program's JSON `steps`."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

from . import markdown as md
from .examples import command_line, typeset_output
from .live import editable
from .manuscript import Node
from .project import BookError
from .prose import Prose
from .values import as_tex

Step = dict[str, Any]
Frame = tuple[str, list[tuple[str, str]], set[str]]  # what happened, the state, what changed in it


def stepper(prose: Prose, node: Node) -> str:
    """In print, and without scripts, the program's own layout stands for the frames."""
    run = prose.runs.start(node.text)
    steps = run.answer.get("steps", [])
    first = steps[0]["kind"] if steps else None
    if first not in ("division", "start"):
        raise BookError("@steps takes a division or a run of Buchberger's algorithm, with --steps")
    require_free_letters(run.answer["vars"])
    frames = division_frames(steps) if first == "division" else basis_frames(steps)
    shown = (prose.expand(_frame(*frame), node.place) for frame in frames)
    return md.div(".run .stepper", command_line(run),
                  md.div('.frames .output .site-only hidden=""', *shown),
                  md.div(".whole", typeset_output(prose, node, run)), editable(prose, run))


def _frame(words: str, state: list[tuple[str, str]], changed: set[str]) -> str:
    lines = (f"[${name} = {value}$]{{.{'changed' if name in changed else 'same'}}}"
             for name, value in state)
    return md.div(".frame", md.div(".state", *lines), words)


def _sum(terms: list[str]) -> str:
    return " + ".join(terms).replace("+ -", "- ") or "0"


def require_free_letters(variables: list[str]) -> None:
    if taken := [name for name in variables if name[0] in "fpqr"]:
        raise BookError(f"@steps needs the letters f, p, q and r; rename the variable {taken[0]}")


def _name(letter: str, number: int) -> str:
    return f"{letter}_{{{number + 1}}}"


def division_frames(steps: list[Step]) -> Iterator[Frame]:
    start, *rest = steps
    divisors = [(_name("f", i), as_tex(divisor)) for i, divisor in enumerate(start["polys"])]
    gained: dict[str, list[str]] = {_name("q", i): [] for i in range(len(divisors))}
    gained["r"] = []

    def state(left: str) -> list[tuple[str, str]]:
        return [*divisors, ("p", as_tex(left)), *((n, _sum(t)) for n, t in gained.items())]

    yield "What is left to divide, $p$, starts as the dividend.", state(start["poly"]), {"p"}
    for step in rest:
        term = as_tex(step["term"])
        if step["kind"] == "quotient":
            divisor, name = _name("f", step["divisor"]), _name("q", step["divisor"])
            words = (f"The first divisor that fits is ${divisor}$. Add ${term}$ to ${name}$, and "
                     f"subtract $({term}){divisor} = {as_tex(step['product'])}$ from $p$.")
        elif step["kind"] == "remainder":
            name, words = "r", f"No divisor fits the leading term ${term}$: move it to $r$."
        else:
            raise BookError("@steps shows one division, but this command makes more")
        gained[name].append(term)
        yield words + " Nothing is left." * (step["rest"] == "0"), state(step["rest"]), {"p", name}


def basis_frames(steps: list[Step]) -> Iterator[Frame]:
    start, *rest = steps
    name = partial(_name, "f")
    elements: dict[int, str] = dict(enumerate(start["polys"]))

    def state() -> list[tuple[str, str]]:
        return [(name(number), as_tex(f)) for number, f in elements.items()]

    yield "The list starts as the generators.", state(), set()
    for step in rest:
        words, changed = _tell(step, name), step.get("added", step.get("element"))
        if step["kind"] == "drop":
            del elements[changed]
        elif changed is not None:
            elements[changed] = step["remainder" if step["kind"] == "pair" else "poly"]
        yield words, state(), set() if changed is None else {name(changed)}


def _tell(step: Step, name: Callable[[int], str]) -> str:
    pair = ", ".join(map(name, step.get("pair", [])))
    element = name(step.get("element", 0))
    match step:
        case {"kind": "round"}:
            return f"Round {step['number']} begins."
        case {"kind": "pair"}:
            outcome = ("Nothing is added." if step["added"] is None
                       else f"It joins the list as ${name(step['added'])}$.")
            return (f"$S({pair}) = {as_tex(step['spoly'])}$ leaves the remainder "
                    f"${as_tex(step['remainder'])}$. {outcome}")
        case {"kind": "skip", "via": None}:
            return f"Skip $({pair})$: their leading monomials are coprime."
        case {"kind": "skip"}:
            return f"Skip $({pair})$: by the chain criterion, ${name(step['via'])}$ covers it."
        case {"kind": "drop", "divisor": None}:
            return f"Drop ${element}$: it is zero."
        case {"kind": "drop"}:
            return f"Drop ${element}$: $LM({name(step['divisor'])})$ divides $LM({element})$."
        case {"kind": "reduce"}:
            return f"Replace ${element}$ by its remainder on division by the others."
        case {"kind": "scale"}:
            return f"Multiply ${element}$ by ${as_tex(step['factor'])}$, to make it monic."
    raise BookError(f"@steps shows one run, but this command goes on to a {step['kind']}")
