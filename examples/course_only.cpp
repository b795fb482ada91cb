// The course has no reader and no printer, so polynomials are built from their variables.
#include <groebner/course.hpp>
#include <iostream>

int main() {
  using namespace groebner;
  const Ring ring(Field::rationals(), {"x", "y"}, lex(2));
  const Polynomial x = Polynomial::variable(ring, 0);
  const Polynomial y = Polynomial::variable(ring, 1);
  for (const Polynomial& g : reduced_basis(buchberger_queue({x * x - y, x * y - x}))) {
    std::cout << "multidegree " << multidegree(g)[0] << ", " << multidegree(g)[1] << '\n';
  }
}
