"""`groebner` and `reduced`. SymPy reads the arguments, and chooses the variables and the domain."""

from typing import Any

import sympy
from sympy.polys.polyerrors import CoercionFailed, ComputationFailed, PolificationFailed
from sympy.polys.polyoptions import allowed_flags
from sympy.polys.rings import PolyRing

from ._rings import Ring, Unsupported, order_name, own_keywords


def groebner(F: Any, *gens: Any, **args: Any) -> Any:
    """The reduced Gröbner basis, as SymPy's `GroebnerBasis`. `method` changes nothing."""
    own = own_keywords(args)
    allowed_flags(args, ["polys", "method"])
    F = list(F)
    try:
        polys, opt = sympy.parallel_poly_from_expr(F, *gens, **args)
    except PolificationFailed as failure:
        raise ComputationFailed("groebner", len(F), failure) from None
    if opt.method not in (None, "buchberger", "f5b"):
        raise ValueError(f"'{opt.method}' is no method; SymPy has 'buchberger' and 'f5b'")
    try:
        order = order_name(opt.order, len(opt.gens))
        ring = Ring(polys, opt.gens, opt.domain)
    except Unsupported:
        return sympy.groebner(F, *gens, **args)
    field = opt.domain.get_field()
    basis = [ring.read(g, field) for g in ring.ask("basis", {"--order": order}, own)["basis"]]
    if not opt.domain.is_Field:
        over_field, over_ring = (PolyRing(opt.gens, k, opt.order) for k in (field, opt.domain))
        basis = [over_field.from_dict(g).clear_denoms()[1].set_ring(over_ring) for g in basis]
    return sympy.GroebnerBasis._new([sympy.Poly._from_dict(dict(g), opt) for g in basis], opt)


def reduced(f: Any, G: Any, *gens: Any, **args: Any) -> tuple[list[Any], Any]:
    """The quotients and the remainder of `f` on division by the list `G`."""
    own = own_keywords(args)
    allowed_flags(args, ["polys", "auto"])
    G = list(G)
    try:
        polys, opt = sympy.parallel_poly_from_expr([f, *G], *gens, **args)
    except PolificationFailed as failure:
        raise ComputationFailed("reduced", 0, failure) from None
    try:
        if not G or not all(polys[1:]) or not (opt.auto or opt.domain.is_Field):
            raise Unsupported
        order = order_name(opt.order, len(opt.gens))
        ring = Ring(polys, opt.gens, opt.domain)
    except Unsupported:
        result: tuple[list[Any], Any] = sympy.reduced(f, G, *gens, **args)
        return result
    answer = ring.ask("divide", {"--order": order}, own)
    over_field = opt.clone({"domain": opt.domain.get_field()})
    parts = [sympy.Poly._from_dict(ring.read(text, over_field.domain), over_field)
             for text in (*answer["quotients"], answer["remainder"])]
    try:
        parts = parts if opt.domain.is_Field else [part.to_ring() for part in parts]
    except CoercionFailed:
        pass  # some coefficient is a fraction
    *quotients, remainder = parts if opt.polys else [part.as_expr() for part in parts]
    return quotients, remainder
