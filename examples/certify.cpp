#include <groebner/groebner.hpp>
#include <iostream>

int main() {
  const auto ring = groebner::make_ring("x, y", "lex");
  const auto generators = groebner::read_polynomials(ring, "x^2, x^2 + y");
  const std::string proof = groebner::certify_basis(ring, generators);
  const groebner::Verdict verdict = groebner::verify_certificate(proof);
  std::cout << (verdict.valid ? verdict.statement : verdict.reason);
}
