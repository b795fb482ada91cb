#include "groebner/engine/sparse.hpp"

#include <span>
#include <string_view>
#include <unordered_map>

#include "groebner/algebra/gmp.hpp"
#include "groebner/algebra/stop.hpp"
#include "groebner/engine/parallel.hpp"

namespace groebner::detail::engine {
namespace {

SignedText spell_number(Coefficient value, std::uint64_t p) {
  const bool negative = 2 * std::uint64_t{value} > p;
  return {negative, std::to_string(negative ? p - value : value)};
}

SignedText spell_number(const Rational& value, std::uint64_t /*p*/) {
  std::string digits = in_digits(value);
  const bool negative = digits.front() == '-';
  if (negative) digits.erase(0, 1);
  return {negative, std::move(digits)};
}

}  // namespace

Monomials Shape::leading_monomials() const {
  Monomials leads;
  for (const Support& support : supports) leads.push_back(monomials[support.front()]);
  return leads;
}

Shape shape_of(const Polynomials& polynomials) {
  Shape shape;
  const auto hash = [](const Monomial* m) {
    const auto bytes = std::as_bytes(std::span(m->exponents()));
    return std::hash<std::string_view>{}(
        {reinterpret_cast<const char*>(bytes.data()), bytes.size()});  // NOLINT(*-reinterpret-cast)
  };
  const auto equal = [](const Monomial* a, const Monomial* b) { return *a == *b; };
  std::unordered_map<const Monomial*, std::uint32_t, decltype(hash), decltype(equal)> positions;
  for (const Polynomial& f : polynomials) {
    Support& support = shape.supports.emplace_back();
    for (const Term& term : f.terms()) {
      stop_if_asked();
      const auto [place, is_new] = positions.try_emplace(&term.monomial, positions.size());
      if (is_new) shape.monomials.push_back(term.monomial);
      support.push_back(place->second);
    }
  }
  return shape;
}

Exact to_sparse(const Polynomials& polynomials) {
  Exact list{shape_of(polynomials), {}};
  for (const Polynomial& f : polynomials) {
    std::vector<Rational>& row = list.coefficients.emplace_back();
    for (const Term& term : f.terms()) {
      stop_if_asked();
      row.push_back(as_fraction(term.coefficient));
    }
  }
  return list;
}

std::optional<Rows<Coefficient>> reduce(const Rows<Rational>& rows, const Modulus& modulus) {
  const auto p = static_cast<std::uint32_t>(modulus.p);
  Rows<Coefficient> images;
  for (const std::vector<Rational>& row : rows) {
    // One inversion serves the row: that of the product of its denominators.
    std::vector<Coefficient>& result = images.emplace_back();
    std::vector<Coefficient> denominators;
    Coefficient product = 1;
    for (const Rational& value : row) {
      stop_if_asked();
      result.push_back(modulus.multiply(numerator_modulo(value, p), product));
      product = modulus.multiply(product, denominators.emplace_back(denominator_modulo(value, p)));
    }
    if (product == 0) return std::nullopt;
    Coefficient inverse = modulus.invert(product);
    for (std::size_t k = row.size(); k-- > 0;) {
      result[k] = modulus.multiply(result[k], inverse);
      inverse = modulus.multiply(inverse, denominators[k]);
    }
  }
  return images;
}

template <class Number>
Polynomials to_polynomials(const Ring& ring, const Sparse<Number>& list) {
  Polynomials polynomials(list.coefficients.size(), Polynomial(ring));
  for (std::size_t i = 0; i < polynomials.size(); ++i) {
    for (std::size_t k = 0; k < list.coefficients[i].size(); ++k) {
      polynomials[i] += Term{ring.field().element(list.coefficients[i][k]),
                             list.shape.monomials[list.shape.supports[i][k]]};
    }
  }
  return polynomials;
}

template <class Number>
std::vector<std::string> spell_all(const Ring& ring, const Sparse<Number>& list,
                                   const Notation& notation, unsigned threads) {
  const auto p =
      std::min<Integer>(ring.field().characteristic(), prime_bound).convert_to<std::uint64_t>();
  std::vector<std::string> monomials;
  for (const Monomial& m : list.shape.monomials) {
    monomials.push_back(spell(Term{Scalar(Rational(1)), m}, notation).magnitude);
  }
  std::vector<std::string> spelled(list.coefficients.size());
  parallel_for(threads, spelled.size(), [&](std::size_t i) {
    thread_local std::string sum;  // keeps its room, so that each result is allocated once
    sum.clear();
    for (std::size_t k = 0; k < list.coefficients[i].size(); ++k) {
      stop_if_asked();
      const SignedText number = spell_number(list.coefficients[i][k], p);
      const std::string& monomial = monomials[list.shape.supports[i][k]];
      if (number.magnitude == "1") {
        add(sum, {number.negative, monomial}, notation);
      } else {
        add(sum, number, notation);
        if (monomial != "1") sum.append(notation.times).append(monomial);
      }
    }
    spelled[i] = sum;
  });
  return spelled;
}

template Polynomials to_polynomials(const Ring&, const Modular&);
template Polynomials to_polynomials(const Ring&, const Exact&);
template std::vector<std::string> spell_all(const Ring&, const Modular&, const Notation&, unsigned);
template std::vector<std::string> spell_all(const Ring&, const Exact&, const Notation&, unsigned);

}  // namespace groebner::detail::engine
