#include "groebner/teach/problem.hpp"

#include <algorithm>
#include <array>

#include "groebner/text/read.hpp"

namespace groebner::detail::teach {

int Draw::between(int least, int most) {
  return least + static_cast<int>(bits_() % static_cast<std::uint64_t>(most - least + 1));
}

Ring Draw::ring(const char* variables) {
  constexpr std::array names{"lex", "grlex", "grevlex"};
  // In two variables the last two are one order.
  const int last = std::ranges::count(std::string_view(variables), ',') < 2 ? 1 : 2;
  return make_ring(variables,
                   order_.value_or(names.at(static_cast<std::size_t>(between(0, last)))));
}

Polynomial Draw::polynomial(const Ring& ring, int terms, int degree) {
  constexpr std::array coefficients{1, 1, 1, -1, -1, -1, 2, -2, 3};
  Polynomial f(ring);
  for (int k = 0; k < terms; ++k) {
    std::vector<Exponent> exponents(ring.variable_count());
    for (int left = k == 0 ? degree : between(0, degree); left > 0; --left)
      ++exponents[static_cast<std::size_t>(between(0, static_cast<int>(exponents.size()) - 1))];
    const int c = coefficients.at(static_cast<std::size_t>(between(0, coefficients.size() - 1)));
    f += Term{ring.field().element(c), Monomial(exponents)};
  }
  return !f.is_zero() && as_fraction(f.terms().begin()->coefficient) < 0 ? -f : f;
}

}  // namespace groebner::detail::teach
