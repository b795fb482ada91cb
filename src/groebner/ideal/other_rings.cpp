#include "groebner/ideal/other_rings.hpp"

#include <utility>

#include "groebner/ideal/unused_letter.hpp"
#include "groebner/order/named_orders.hpp"

namespace groebner::detail {

Ideal ideal_like(const Ideal& model, const Ring& ring, const Polynomials& generators) {
  Options options = model.options();
  options.observe = nullptr;
  Polynomials moved;
  for (const Polynomial& f : generators) moved.push_back(change_ring(f, ring));
  return {ring, std::move(moved), std::move(options)};
}

Ideal with_element(const Ideal& ideal, const Polynomial& f) {
  Polynomials generators = ideal.basis();
  generators.push_back(f);
  return ideal_like(ideal, ideal.ring(), generators);
}

Ideal assuming_nothing(const Ideal& ideal) {
  Options options = ideal.options();
  options.observe = nullptr;
  options.assume = nullptr;
  return {ideal.ring(), ideal.generators(), std::move(options)};
}

Ring graded_ring(const Field& field, const std::vector<std::string>& variables) {
  return {field, variables, grevlex(variables.size())};
}

Ring under_grevlex(const Ring& ring) { return graded_ring(ring.field(), ring.variables()); }

Ideal under_grevlex(const Ideal& ideal) {
  const Ring ring = under_grevlex(ideal.ring());
  return ring == ideal.ring() ? ideal : ideal_like(ideal, ring, ideal.generators());
}

Ring with_first(std::vector<std::string> variables, const Ring& rest) {
  const std::size_t k = variables.size();
  variables.insert(variables.end(), rest.variables().begin(), rest.variables().end());
  return {rest.field(), variables, elimination_order(variables.size(), k)};
}

Ring with_new_variable(const Ring& ring) { return with_first({unused_letter(ring, "tsuT")}, ring); }

}  // namespace groebner::detail
