#include "support/show.hpp"

#include <ostream>

#include "groebner/order/named_orders.hpp"
#include "support/generators.hpp"

namespace groebner {

void showValue(const Field& field, std::ostream& out) { out << field.name(); }

void showValue(const MonomialOrder& order, std::ostream& out) { out << order.name(); }

void showValue(const Ring& ring, std::ostream& out) { out << ring.name(); }

void showValue(const Monomial& monomial, std::ostream& out) {
  out << to_string(sample_ring(Field::rationals(), lex(monomial.variable_count())), monomial);
}

void showValue(const Term& term, std::ostream& out) {
  out << '(' << term.coefficient << ")*";
  showValue(term.monomial, out);
}

void showValue(const MonomialIdeal& ideal, std::ostream& out) {
  rc::showCollection("⟨", "⟩", ideal.corners(), out);
}

void showValue(const Pair& pair, std::ostream& out) {
  out << '(' << pair.first << ", " << pair.second << ')';
}

}  // namespace groebner
