"""`solve_poly_system`."""

from typing import Any

import sympy
from sympy.polys.polyerrors import ComputationFailed, PolificationFailed, UnsolvableFactorError

from ._rings import Ring, Unsupported, own_keywords
from ._values import Values, approximation

Solutions = list[tuple[Any, ...]] | None


def _over_rationals(ring: Ring) -> str:
    """Makes the generator of a number field a variable, and gives its name."""
    name, = ring.names.add([ring.generator])
    del ring.options["--field"]
    ring.options["--vars"] += f",{name}"
    ring.texts.append(ring.relation)
    return name


def _with_right_conjugate(points: list[Any], name: str, number: Any) -> list[Any]:
    wanted = number.evalf(30)
    distances = [abs(approximation(point["values"][name]) - wanted) for point in points]
    nearest = points[distances.index(min(distances))]["values"][name]
    return [point for point in points if point["values"][name] == nearest]


def _by_sympy(seq: list[Any], *gens: Any, **args: Any) -> Solutions:
    try:
        found: Solutions = sympy.solve_poly_system(seq, *gens, strict=True, **args)
    except UnsolvableFactorError:
        raise UnsolvableFactorError("some solutions have no formula in the parameters; give those "
                                    "values, or ask `groebner` for the lex basis") from None
    return found


def solve_poly_system(seq: Any, *gens: Any, strict: bool = False, **args: Any) -> Solutions:
    """All the solutions, sorted; or None if there is none.

    A value that has no formula in radicals is a `CRootOf`, or a `Float` if it is not real and its
    degree is high. No solution is ever left out, so `strict` changes nothing: where parameters
    leave no formula for some, `UnsolvableFactorError` is raised.
    """
    own = own_keywords(args)
    seq = list(seq)
    try:
        polys, opt = sympy.parallel_poly_from_expr(seq, *gens, **args)
    except PolificationFailed as failure:
        raise ComputationFailed("solve_poly_system", len(seq), failure) from None
    try:
        ring = Ring(polys, opt.gens, opt.domain)
    except Unsupported:
        return _by_sympy(seq, *gens, **args)
    generator = _over_rationals(ring) if ring.field.is_Algebraic else None
    answer = ring.ask("solve", {"--digits": "30"}, own)
    if answer["dimension"] > 0:
        raise NotImplementedError("only zero-dimensional systems supported (finite number of "
                                  "solutions); groebner.solve describes the others")
    if answer["dimension"] < 0:
        return None
    if answer["solutions"] is None:  # square roots do not suffice, and SymPy knows more formulas
        return _by_sympy(list(map(ring.reader.read, answer["basis"])), *opt.gens)
    points = answer["solutions"]
    if generator:
        points = _with_right_conjugate(points, generator, ring.field.ext.as_expr())
    values = Values(ring.reader, answer["minimal_polynomials"])

    def number(value: Any) -> Any:
        if opt.domain.is_Exact:
            return values.of(value)
        return approximation(value).evalf() if "re" in value else sympy.nfloat(values.of(value))

    return sorted((tuple(number(point["values"][x]) for x in ring.variables) for point in points),
                  key=sympy.default_sort_key)
