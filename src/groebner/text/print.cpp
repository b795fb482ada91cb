#include "groebner/text/print.hpp"

#include <ostream>

#include "groebner/text/latex.hpp"
#include "groebner/text/notation.hpp"

namespace groebner {

std::string to_string(const Polynomial& f) {
  return detail::spell(f, {.variables = f.ring().variables()});
}

std::string to_string(const Scalar& scalar) { return detail::spell(scalar, {}); }

std::string to_string(const Ring& ring, const Monomial& monomial) {
  return to_string(ring, Term{ring.field().one(), monomial});
}

std::string to_string(const Ring& ring, const Term& term) {
  return to_string(Polynomial(ring, term));
}

std::string to_latex(const Polynomial& f) {
  return detail::spell(f, detail::latex_notation(f.ring()));
}

std::ostream& operator<<(std::ostream& out, const Polynomial& f) { return out << to_string(f); }

std::ostream& operator<<(std::ostream& out, const Scalar& scalar) {
  return out << to_string(scalar);
}

}  // namespace groebner
