import unittest

from coursebook.mathtex import expression_to_tex, to_tex
from coursebook.project import BookError

FORMULAS = {
    "x₁²y": "x_{1}^{2}y",
    "fᵢ₊₁ ∤ x⁻¹": r"f_{i+1} \nmid x^{-1}",
    "cLT(f) ≤ x^α": r"c\operatorname{LT}(f) \le x^\alpha",
    "α ∈ ℕⁿ": r"\alpha \in {\mathbb{N}}^{n}",
    ">_lex": r">_{\mathrm{lex}}",
    "f̄ + √2": r"\bar{f} + \sqrt{2}",
    r"\text{deg of ö} \deg \operatorname{LT}": r"\text{deg of ö} \deg \operatorname{LT}",
}


class Mathematics(unittest.TestCase):
    def test_converts_unicode_and_keeps_tex(self) -> None:
        for formula, tex in FORMULAS.items():
            self.assertEqual(to_tex(formula), tex)
            self.assertEqual(to_tex(tex), tex)

    def test_refuses_an_unknown_character(self) -> None:
        with self.assertRaisesRegex(BookError, "snowman"):
            to_tex("x + ☃")

    def test_typesets_what_the_program_prints(self) -> None:
        self.assertEqual(expression_to_tex("x1^12*y - 1/2*alpha"),
                         r"x_{1}^{12} y - \tfrac{1}{2} \alpha")
        self.assertEqual(expression_to_tex("sqrt(sqrt(5) - 1)/2"), r"\sqrt{\sqrt{5} - 1}/2")
