#include "groebner/ideal/elimination.hpp"

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "groebner/algebra/error.hpp"
#include "groebner/geometry/tools.hpp"
#include "groebner/ideal/assumptions.hpp"
#include "groebner/ideal/powers.hpp"
#include "groebner/order/leading_term.hpp"

namespace groebner {
namespace {

bool has_variable(const Ring& ring, const std::string& name) {
  return std::ranges::count(ring.variables(), name) > 0;
}

// Where the course starts the elimination, untidy generators make its numbers swell to many thousands
// of digits. The basis under grevlex is cheap there, and always proved.
Polynomials generators_to_intersect(const Ideal& ideal) {
  const bool tidy = ideal.options().algorithm == Algorithm::automatic &&
                    !detail::is_prime_field(ideal.ring().field());
  return tidy ? detail::under_grevlex(ideal).basis() : ideal.generators();
}

}  // namespace

Ideal detail::for_elimination(const Ideal& ideal, const Ring& target) {
  const auto is_known = [&](const std::string& name) { return has_variable(ideal.ring(), name); };
  if (target.field() != ideal.ring().field() ||
      !std::ranges::all_of(target.variables(), is_known)) {
    throw InputError("no elimination leads from " + ideal.ring().name() + " to " + target.name());
  }
  std::vector<std::string> dropped = ideal.ring().variables();
  std::erase_if(dropped, [&](const std::string& name) { return has_variable(target, name); });
  return ideal_like(ideal, with_first(dropped, target), ideal.generators());
}

Ideal detail::for_intersection(const Ideal& a, const Ideal& b) {
  require_same_ring(a.ring(), b.ring());
  const Ring ring = with_new_variable(a.ring());
  const Polynomial t = Polynomial::variable(ring, 0);
  Polynomials generators;
  for (const Polynomial& f : generators_to_intersect(a))
    generators.push_back(t * change_ring(f, ring));
  for (const Polynomial& g : generators_to_intersect(b))
    generators.push_back((detail::one_of(ring) - t) * change_ring(g, ring));
  return ideal_like(a, ring, generators);
}

Ideal detail::for_saturation(const Ideal& ideal, const Polynomial& f) {
  require_same_ring(ideal.ring(), f.ring());
  const Ring ring = with_new_variable(ideal.ring());
  Polynomials generators = ideal.generators();
  generators.push_back(detail::one_of(ring) - Polynomial::variable(ring, 0) * change_ring(f, ring));
  return ideal_like(ideal, ring, generators);
}

Found<Polynomials> detail::what_is_left(const Ideal& prepared, const Ring& target) {
  const auto dropped = std::ssize(prepared.ring().variables()) - std::ssize(target.variables());
  Polynomials left;
  for (const Polynomial& g : prepared.basis()) {
    const std::vector<Exponent>& lead = multidegree(g);
    if (std::count(lead.begin(), lead.begin() + dropped, 0U) == dropped)
      left.push_back(change_ring(g, target));
  }
  // On the variables that are left, elim(k) is grevlex.
  if (target == under_grevlex(target)) return {std::move(left), prepared.is_proved()};
  const Ideal reordered = ideal_like(prepared, target, left);
  return {reordered.basis(), prepared.is_proved() && reordered.is_proved()};
}

Found<Polynomials> eliminate(const Ideal& ideal, const Ring& target) {
  return detail::what_is_left(detail::for_elimination(ideal, target), target);
}

Found<Polynomials> intersect(const Ideal& a, const Ideal& b) {
  return detail::what_is_left(detail::for_intersection(a, b), a.ring());
}

Found<Polynomials> quotient(const Ideal& ideal, const Ideal& by) {
  detail::require_same_ring(ideal.ring(), by.ring());
  const Ideal graded = detail::under_grevlex(ideal);
  const auto ideal_of = [&](const Polynomials& list) {
    return detail::ideal_like(graded, graded.ring(), list);
  };
  std::optional<Polynomials> common;
  bool proved = true;
  for (const Polynomial& g : detail::all_in(graded.ring(), by.generators())) {
    if (g.is_zero()) continue;
    detail::assume_same_lead(g, ideal.options().assume);
    Found<Polynomials> part = intersect(graded, ideal_of({g}));
    for (Polynomial& h : part.value) h = detail::exact_quotient(h, g);
    proved = proved && part.proved;
    if (common) part = intersect(ideal_of(*common), ideal_of(part.value));
    proved = proved && part.proved;
    common = std::move(part.value);
  }
  const Ideal whole = detail::ideal_like(
      ideal, ideal.ring(), common.value_or(Polynomials{detail::one_of(ideal.ring())}));
  return {whole.basis(), proved && whole.is_proved()};
}

Found<Polynomials> saturate(const Ideal& ideal, const Polynomial& f) {
  return detail::what_is_left(detail::for_saturation(ideal, f), ideal.ring());
}

Found<bool> radical_contains(const Ideal& ideal, const Polynomial& f) {
  const auto [plain, proved] = detail::without_high_powers(ideal);
  const Ideal inverted = detail::under_grevlex(detail::for_saturation(plain, f));
  return {inverted.contains(detail::one_of(inverted.ring())), proved && inverted.is_proved()};
}

}  // namespace groebner
