"""groebner.sympy against SymPy, and SymPy's expressions in the commands."""

import random
import unittest

import sympy
from sympy import Eq, I, Ne, Poly, Rational, Symbol, pi, sin, sqrt
from sympy.abc import a, b, x, y, z
from sympy.polys.orderings import ProductOrder, grevlex, lex

import groebner
from groebner import sympy as ours

# Coefficients to draw from, and the options that go with them.
DOMAINS = [([1, -2, 3], {}), ([1, Rational(1, 2)], {}), ([1, 2, 3], {"modulus": 7}),
           ([1, 2], {"modulus": 2**61 - 1, "symmetric": False}), ([1, I, 2 - I], {}),
           ([1, -3], {"domain": "QQ"}), ([1, 2, a], {}), ([1, 1 / a, b], {}),
           ([1, sin(a), pi], {}),
           ([1, sqrt(2)], {"extension": True}), ([1, sympy.cbrt(2)], {"extension": True}),
           ([1, 2], {"gaussian": True})]
ORDERS = ["lex", "grlex", "grevlex",
          ProductOrder((lex, lambda m: m[1:]), (grevlex, lambda m: m[:1]))]


def polynomial(chance, coefficients):
    monomials = chance.sample([sympy.S.One, x, y, x * y, x**2, y**2], 3)
    return sum(chance.choice(coefficients) * m for m in monomials)


def residual(equations, variables, point):
    at = {name: value.evalf(20) for name, value in zip(variables, point)}
    return max(abs(f.subs(at).evalf(20)) for f in equations)


class AgainstSymPy(unittest.TestCase):
    def test_bases_and_divisions_are_the_same_in_each_domain_and_order(self):
        chance = random.Random(1)
        for coefficients, options in DOMAINS:
            for order in ORDERS:
                f, *others = (polynomial(chance, coefficients) for _ in range(3))
                given = options | {"order": order, "polys": chance.random() < 0.5}
                with self.subTest(others=others, **given):
                    theirs, found = (each.groebner(others, x, y, **given) for each in (sympy, ours))
                    self.assertEqual((found.polys, found.domain), (theirs.polys, theirs.domain))
                    self.assertEqual(ours.reduced(f * x * y, others, x, y, **given),
                                     sympy.reduced(f * x * y, others, x, y, **given))

    def test_what_sympy_calls_expressions_gives_equal_bases(self):
        for c in (sqrt(2), sympy.cbrt(2), a * sqrt(3), sympy.cbrt(2) + a):
            theirs, found = (each.groebner([x * y - c, x**2 - y], x, y) for each in (sympy, ours))
            self.assertEqual([sympy.simplify(f - g) for f, g in zip(theirs, found)], [0, 0])

    def test_leaves_to_sympy_what_the_program_lacks(self):
        self.assertEqual(ours.groebner([x + x * y], x, y, order="ilex"),
                         sympy.groebner([x + x * y], x, y, order="ilex"))

    def test_loses_no_solution(self):
        for equations, count in [([x**5 - x + 1, y - x**2], 5), ([x**3 - 2, y**2 - x], 6),
                                 ([x**2 * y - 1, y**7 - x - 3], 15),
                                 ([x**2 - sympy.cbrt(2), x * y - 1], 2),
                                 ([x**2 - sympy.cos(pi / 7), y - x], 2)]:
            with self.subTest(equations):
                points = ours.solve_poly_system(equations, x, y)
                self.assertEqual(len(set(points)), count)
                self.assertLess(max(residual(equations, (x, y), p) for p in points), 1e-12)

    def test_gives_radicals_where_sympy_does(self):
        for equations in ([x**3 - 2], [x**3 - a], [x**5 - 1]):
            self.assertEqual(ours.solve_poly_system(equations, x),
                             sympy.solve_poly_system(equations, x))

    def test_says_so_where_a_parameter_leaves_no_formula(self):
        with self.assertRaises(sympy.polys.polyerrors.UnsolvableFactorError):
            ours.solve_poly_system([x**5 - x + a], x)


class Expressions(unittest.TestCase):
    def test_any_name_works(self):
        names = ["i", "I", "sqrt", "x y", "x_1", "x1", "v1", "α", "alpha", "a+b", "2", "E", "",
                 "sin", "f'", "xy", "x", "y", "日本", "in", "pi", "x01", "X", "vars:", "\\beta"]
        symbols = [*map(Symbol, names), Symbol("x", real=True), sympy.Dummy("y"),
                   sympy.IndexedBase("u")[1], sin(z)]
        linear = [s - k * I for k, s in enumerate(symbols)]
        self.assertEqual(groebner.basis(linear, *symbols).to_sympy().basis, linear)
        self.assertEqual(ours.groebner(linear, *symbols).exprs, linear)

    def test_other_letters_are_parameters_once_variables_are_named(self):
        answer = groebner.solve([Eq(a * x, pi)], x).to_sympy()
        self.assertEqual((answer.solutions, answer.assuming), ([{x: pi / a}], [a]))
        self.assertEqual(groebner.basis([a * x - 1]).vars, ["a", "x"])

    def test_takes_inequations_denominators_decimals_and_long_numbers(self):
        answer = groebner.solve([x**2 - x, Ne(x, 0), Eq(1 / y, 0.1)]).to_sympy()
        self.assertEqual((answer.solutions, answer.multiplicities), ([{x: 1, y: 10}], [1]))
        self.assertTrue(groebner.basis(x - 7**9000).to_sympy().basis == [x - 7**9000])

    def test_a_poly_brings_its_variables_and_its_modulus(self):
        answer = groebner.basis([Poly(2 * x + y, y, x, modulus=5)])
        self.assertEqual((answer.field, answer.basis), ("GF(5)", ["y + 2*x"]))

    def test_an_answer_keeps_its_symbols_in_the_next_command(self):
        odd = Symbol("an odd one")
        shadow = groebner.eliminate([odd - y, y**2 - 4], drop=y)
        self.assertTrue(groebner.member(odd**3 - 4 * odd, shadow))
        self.assertEqual(groebner.solve(shadow).to_sympy().solutions, [{odd: -2}, {odd: 2}])

    def test_refuses_what_is_no_polynomial(self):
        for bad in (sin(x), sqrt(x), x**y, sympy.cbrt(2) * x, x > 1, sympy.oo * x):
            with self.subTest(bad), self.assertRaises(groebner.InputError):
                groebner.basis([bad], x)
