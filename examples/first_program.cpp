#include <groebner/groebner.hpp>
#include <iostream>

int main() {
  const auto ring = groebner::make_ring("x, y", "grlex");
  const groebner::Ideal ideal(ring, groebner::read_polynomials(ring, "x^3 - 2xy, x^2y - 2y^2 + x"));
  for (const auto& g : ideal.basis()) std::cout << g << '\n';
}
