#include <groebner/groebner.hpp>
#include <iostream>

int main() {
  using namespace groebner;
  const Ring ring = make_ring("x, y", "lex");
  const Ideal ideal(ring, read_polynomials(ring, "xy + 1, y^2 - 1"), {.proved = true});
  if (const auto cofactors = ideal.cofactors(read_polynomial(ring, "x + y"))) {
    for (const Polynomial& h : *cofactors) std::cout << h << '\n';
  }
}
