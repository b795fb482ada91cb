"""The classic families of systems, from their definitions."""

import itertools
import random
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from . import OUTPUT

Term = tuple[int, list[int]]  # a coefficient, and the index of each variable that it multiplies
Equations = tuple[range, list[list[Term]]]  # the indices of the variables, and the polynomials


def cyclic(n: int) -> Equations:
    """The sums of the products of k cyclic neighbours vanish, and the product of all is 1."""
    sums = [[(1, [(i + j) % n + 1 for j in range(k)]) for i in range(n)] for k in range(1, n)]
    return range(1, n + 1), [*sums, [(1, list(range(1, n + 1))), (-1, [])]]


def katsura(n: int) -> Equations:
    """Σ xᵢ = 1 and Σ xᵢxₘ₋ᵢ = xₘ for m < n, where i runs from −n to n and x₋ᵢ = xᵢ."""
    span = range(-n, n + 1)
    products = [[(1, [abs(i), abs(m - i)]) for i in span if m - i in span] + [(-1, [m])]
                for m in range(n)]
    return range(n + 1), [[(1, [abs(i)]) for i in span] + [(-1, [])], *products]


def eco(n: int) -> Equations:
    """(xₖ + Σ xᵢxᵢ₊ₖ) xₙ = k for k < n, and x₁ + … + xₙ₋₁ = −1."""
    products: list[list[Term]] = [
        [(1, [k, n]), *((1, [i, i + k, n]) for i in range(1, n - k)), (-k, [])]
        for k in range(1, n)]
    return range(1, n + 1), [*products, [(1, [i]) for i in range(1, n)] + [(1, [])]]


def noon(n: int) -> Equations:
    """10 xᵢ Σ xⱼ² − 11 xᵢ + 10 = 0 for each i, where the sum is over j ≠ i."""
    indices = range(1, n + 1)
    return indices, [[(10, [i, j, j]) for j in indices if j != i] + [(-11, [i]), (10, [])]
                     for i in indices]


def reimer(n: int) -> Equations:
    """2 (x₁ᵏ − x₂ᵏ + x₃ᵏ − …) = 1 for k from 2 to n + 1."""
    indices = range(1, n + 1)
    return indices, [[(2 if i % 2 else -2, [i] * k) for i in indices] + [(-1, [])]
                     for k in range(2, n + 2)]


def dense(n: int, degree: int) -> Equations:
    """n polynomials with every monomial up to the degree, and seeded coefficients of two digits."""
    indices, chance = range(1, n + 1), random.Random(n)
    monomials = [list(factors) for d in range(degree + 1)
                 for factors in itertools.combinations_with_replacement(indices, d)]
    return indices, [[(chance.choice((-1, 1)) * chance.randint(10, 99), m) for m in monomials]
                     for _ in indices]


def quadrics(n: int) -> Equations:
    return dense(n, 2)


def cubics(n: int) -> Equations:
    return dense(n, 3)


def curve(degree: int) -> Equations:
    """Four coordinates of a rational curve, as seeded forms in x₅ and x₆. Two have been added."""
    chance = random.Random(degree)
    graphs: list[list[Term]] = [
        [(1, [i]), *((chance.randint(1, 99), [5] * k + [6] * (degree - k))
                     for k in range(degree + 1))] for i in range(1, 5)]
    return range(1, 7), [graphs[0], graphs[0] + graphs[1], *graphs[2:]]


def surface(degree: int) -> Equations:
    """x₃, x₄ and x₅ as seeded dense polynomials in x₁ and x₂."""
    chance = random.Random(degree)
    return range(1, 6), [
        [(1, [i]), *((chance.randint(1, 9), [1] * a + [2] * b)
                     for a in range(degree + 1) for b in range(degree + 1 - a))] for i in (3, 4, 5)]


def section(degree: int) -> Equations:
    """Two dense surfaces, which meet in a curve."""
    indices, polynomials = dense(3, degree)
    return indices, polynomials[:2]


def conics(n: int) -> Equations:
    """n quadrics in x₁, …, xₙ, whose coefficients are seeded linear forms in two more letters."""
    chance = random.Random(n)
    letters: list[list[int]] = [[], [n + 1], [n + 2]]
    return range(1, n + 3), [
        [(chance.randint(1, 9), monomial + letter)
         for _, monomial in terms for letter in letters] for terms in dense(n, 2)[1]]


def roots(n: int) -> Equations:
    """xⁿ = 2, which has many factors modulo a prime, and none over the rationals."""
    return range(1, 2), [[(1, [1] * n), (-2, [])]]


FAMILIES = {family.__name__: family
            for family in (cyclic, katsura, eco, noon, reimer, quadrics, cubics, curve,
                           surface, section, conics, roots)}


def spell(terms: Iterable[Term]) -> str:
    """The polynomial with like terms collected, as in `x1^2-2*x1*x2`."""
    collected: Counter[str] = Counter()
    for coefficient, factors in terms:
        powers = sorted(Counter(factors).items())
        collected["".join(f"*x{i}" + f"^{e}" * (e > 1) for i, e in powers)] += coefficient
    text = "".join(f"{c:+}{monomial}" for monomial, c in collected.items() if c)
    return text.replace("+1*", "+").replace("-1*", "-").removeprefix("+")


@dataclass(frozen=True)
class System:
    """A job for a program: the reduced grevlex basis of these polynomials."""

    name: str
    variables: list[str]
    characteristic: int
    polynomials: list[str]

    def write(self) -> Path:
        """Saves it in msolve's format."""
        path = OUTPUT / f"{self.name}.ms"
        lines = [",".join(self.variables), str(self.characteristic), ",\n".join(self.polynomials)]
        path.write_text("\n".join(lines) + "\n", encoding="utf-8")
        return path


def system(name: str) -> System:
    """The system of a name such as `cyclic5-qq` or `katsura11-32003`."""
    member, field = name.split("-")
    family = member.rstrip("0123456789")
    indices, polynomials = FAMILIES[family](int(member.removeprefix(family)))
    return System(name, [f"x{i}" for i in indices], 0 if field == "qq" else int(field),
                  [spell(terms) for terms in polynomials])
