#include <groebner/groebner.hpp>
#include <iostream>

int main() {
  const auto ring = groebner::make_ring("x, y");
  const groebner::Ideal ideal(ring, groebner::read_polynomials(ring, "x^2 + y^2 = 4, xy = 1"));
  if (const auto points = groebner::solve(ideal, {.digits = 30}).points) {
    for (const groebner::Solution& point : *points) std::cout << point.values[0].exact << '\n';
  }
  std::cout << groebner::eliminate(ideal, groebner::make_ring("y")).value[0] << '\n';
}
