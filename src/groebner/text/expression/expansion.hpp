/// @file
/// Multiplying out, with no need of a ring or a monomial order.
#pragma once

#include <cstddef>
#include <list>
#include <unordered_set>

#include "groebner/algebra/field.hpp"
#include "groebner/text/expression/budget.hpp"

namespace groebner::detail {

/// Terms with different monomials and no zero coefficient, in the order in which they arose.
using Expansion = std::list<Term>;

/// Collects like terms.
class Sum {
 public:
  void add(Term term, Budget& budget);
  Expansion finish() &&;

 private:
  struct ByMonomial {
    std::size_t operator()(const Term* term) const;
    bool operator()(const Term* a, const Term* b) const { return a->monomial == b->monomial; }
  };

  Expansion terms_;
  std::unordered_set<Term*, ByMonomial, ByMonomial> index_;
};

Expansion expand_product(const Expansion& f, const Expansion& g, Budget& budget);

/// $fⁿ$, where $f$ is not zero.
Expansion expand_power(Expansion f, Exponent n, const Field& field, Budget& budget);

}  // namespace groebner::detail
