"""SymPy's own tests of the three functions, read from its installed package and run on ours."""

import ast
import importlib
import inspect
import unittest

import groebner.sympy

TESTS = {"sympy.polys.tests.test_polytools": ["test_reduced", "test_groebner", "test_fglm",
                                              "test_GroebnerBasis"],
         "sympy.solvers.tests.test_polysys": ["test_solve_poly_system", "test_solve_biquadratic",
                                              "test_solve_issue_3686"]}

# A word by which each statement that fails is known. doc/python.md explains them.
DIFFERENCES = {"test_solve_poly_system": ["x ** 5"] * 4, "test_solve_biquadratic": ["2 * r - 1"]}


def failing_statements(module_name, test_name):
    module = importlib.import_module(module_name)
    scope = vars(module) | {name: getattr(groebner.sympy, name) for name in groebner.sympy.__all__}
    statements = ast.parse(inspect.getsource(getattr(module, test_name))).body[0].body
    failing = []
    for statement in statements:
        try:
            exec(compile(ast.Module([statement], []), test_name, "exec"), scope)
        except BaseException:  # pytest's `raises` fails with no Exception
            failing.append(ast.unparse(statement))
    return failing


class SymPysOwn(unittest.TestCase):
    def test_only_the_known_statements_fail(self):
        for module, tests in TESTS.items():
            for test in tests:
                with self.subTest(test):
                    failing, words = failing_statements(module, test), DIFFERENCES.get(test, [])
                    self.assertEqual(len(failing), len(words), "\n".join(failing))
                    for statement, word in zip(failing, words):
                        self.assertIn(word, statement)
