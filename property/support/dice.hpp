/// @file
/// What the generators are made of: a plain function that draws a value, and one that lists
/// simpler values. Properties don't include this.
#pragma once

#include <rapidcheck.h>

#include <cstddef>
#include <functional>
#include <string>
#include <vector>

#include "support/generators.hpp"

namespace groebner::detail {

/// Draws values from RapidCheck's random numbers.
class Dice {
 public:
  explicit Dice(const rc::Random& random) : random_(random) {}

  std::size_t between(std::size_t low, std::size_t high);
  std::size_t index(std::size_t size) { return between(0, size - 1); }
  bool one_in(std::size_t n) { return index(n) == 0; }

  Scalar nonzero_scalar(const Field& field);
  Monomial monomial(std::size_t variable_count, Exponent degree);
  Term term(const Ring& ring, Exponent degree);
  Polynomial polynomial(const Ring& ring, gen::Shape shape);
  Polynomial nonzero_polynomial(const Ring& ring, gen::Shape shape);
  Polynomials permutation(Polynomials list);

 private:
  rc::Random random_;
};

/// Values that are one step simpler, the boldest step first. None leads back to its origin.
std::vector<Scalar> simpler(const Scalar& c);
Monomials simpler(const Monomial& m);
std::vector<Term> simpler(const Term& term);
Polynomials simpler(const Polynomial& f);

/// The list with one element left out, if more than `min` are there, or made simpler.
template <class T>
std::vector<std::vector<T>> simpler(const std::vector<T>& list, std::size_t min) {
  std::vector<std::vector<T>> lists;
  for (std::size_t i = 0; list.size() > min && i < list.size(); ++i) {
    std::vector<T>& shorter = lists.emplace_back(list);
    shorter.erase(shorter.begin() + static_cast<std::ptrdiff_t>(i));
  }
  for (std::size_t i = 0; i < list.size(); ++i) {
    for (const T& element : simpler(list[i])) lists.emplace_back(list)[i] = element;
  }
  return lists;
}

/// As simpler(), but no element becomes zero.
std::vector<Polynomials> simpler_nonzero(const Polynomials& list, std::size_t min);

/// A generator that draws with `draw` and shrinks with `shrink`. A counterexample shows `name`.
template <class T>
rc::Gen<T> generator(const std::string& name, std::function<T(Dice&)> draw,
                     std::function<std::vector<T>(const T&)> shrink) {
  return rc::Gen<T>([draw = std::move(draw), shrink = std::move(shrink)](const rc::Random& random,
                                                                         int /*size*/) {
           Dice dice(random);
           return rc::shrinkable::shrinkRecur(draw(dice), [shrink](const T& value) {
             return rc::seq::fromContainer(shrink(value));
           });
         })
      .as(name);
}

}  // namespace groebner::detail
