/// @file
/// Typing the polynomials of a worked example.
#pragma once

#include <string_view>

#include "groebner/text/print.hpp"
#include "groebner/text/read.hpp"

namespace groebner {

/// A ring that reads its own elements: `r("x^2 - y")`, and `r.list("x, y")`.
struct InRing {
  InRing(std::string_view variables, std::string_view order) : ring(make_ring(variables, order)) {}

  Polynomial operator()(std::string_view text) const { return read_polynomial(ring, text); }
  [[nodiscard]] Polynomials list(std::string_view text) const {
    return read_polynomials(ring, text);
  }

  Ring ring;
};

}  // namespace groebner
