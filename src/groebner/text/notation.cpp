#include "groebner/text/notation.hpp"

namespace groebner::detail {
namespace {

SignedText spell_fraction(const Rational& value, const Notation& notation) {
  const std::string top = notation.digits(abs(numerator(value)));
  if (denominator(value) == 1) return {value < 0, top};
  const auto& [before, between, after] = notation.fraction;
  return {value < 0, before + top + between + notation.digits(denominator(value)) + after};
}

void multiply(std::string& product, const std::string& factor, const Notation& notation) {
  if (product == "1") {
    product = factor;
  } else {
    product += notation.times;
    product += factor;
  }
}

SignedText spell_gaussian(const Gaussian& value, const Notation& notation) {
  if (value.imaginary == 0) return spell_fraction(value.real, notation);
  SignedText imaginary = spell_fraction(value.imaginary, notation);
  multiply(imaginary.magnitude, notation.imaginary_unit, notation);
  if (value.real == 0) return imaginary;
  std::string sum;
  add(sum, spell_fraction(value.real, notation), notation);
  add(sum, imaginary, notation);
  return {false, notation.brackets.before + sum + notation.brackets.after};
}

SignedText spell_coefficient(const Scalar& scalar, const Notation& notation) {
  if (const auto* residue = scalar.get_if<Residue>()) {
    const Integer value = residue->balanced();
    return {value < 0, notation.digits(abs(value))};
  }
  if (const auto* gaussian = scalar.get_if<Gaussian>()) return spell_gaussian(*gaussian, notation);
  return spell_fraction(*scalar.get_if<Rational>(), notation);
}

}  // namespace

void add(std::string& sum, const SignedText& summand, const Notation& notation) {
  if (!sum.empty()) {
    sum += summand.negative ? notation.minus : notation.plus;
  } else if (summand.negative) {
    sum += '-';
  }
  sum += summand.magnitude;
}

SignedText spell(const Term& term, const Notation& notation) {
  require_variable_count(term.monomial, notation.variables.size());
  SignedText text = spell_coefficient(term.coefficient, notation);
  for (std::size_t i = 0; i < notation.variables.size(); ++i) {
    const Exponent exponent = term.monomial[i];
    if (exponent == 0) continue;
    multiply(text.magnitude, notation.variables[i], notation);
    if (exponent > 1) {
      text.magnitude += notation.power.between + std::to_string(exponent) + notation.power.after;
    }
  }
  return text;
}

std::string spell(const Polynomial& f, const Notation& notation) {
  std::string sum;
  for (const Term& term : f.terms()) add(sum, spell(term, notation), notation);
  return sum.empty() ? "0" : sum;
}

std::vector<std::string> spell_all(const Polynomials& list, const Notation& notation) {
  std::vector<std::string> spelled;
  spelled.reserve(list.size());
  for (const Polynomial& f : list) spelled.push_back(spell(f, notation));
  return spelled;
}

std::string spell(const Scalar& scalar, const Notation& notation) {
  std::string text;
  add(text, spell_coefficient(scalar, notation), notation);
  return text;
}

}  // namespace groebner::detail
