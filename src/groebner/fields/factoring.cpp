#include "groebner/fields/factoring.hpp"

#include <algorithm>

#include "groebner/algebra/error.hpp"
#include "groebner/fields/domain.hpp"
#include "groebner/fields/unfolding.hpp"
#include "groebner/geometry/tools.hpp"
#include "groebner/order/leading_term.hpp"
#include "groebner/order/named_orders.hpp"

namespace groebner::detail {
namespace {

// Takes the polynomials of one ring to FLINT and back.
class Crossing {
 public:
  explicit Crossing(const Ring& ring)
      : ring_(ring),
        flat_(flat_ring(ring)),
        space_(Multivariate::Space::of(ring.field().characteristic(), flat_.variable_count())) {}

  [[nodiscard]] Multivariate there(const Polynomial& f) const {
    const Polynomial flat = is_prime_field(ring_.field()) ? f : unfolded(f, flat_);
    std::vector<Multivariate::Part> parts;
    for (const auto& [c, monomial] : flat.terms())
      parts.push_back({as_fraction(c), monomial.exponents()});
    return {*space_, parts};
  }

  [[nodiscard]] Polynomial back(const Multivariate& f) const {
    Polynomial flat(flat_);
    for (auto& [c, exponents] : f.parts()) {
      exponents.resize(flat_.variable_count());
      flat += Term{flat_.field().element(c), Monomial(std::move(exponents))};
    }
    return is_prime_field(ring_.field()) ? flat : unfolded(flat, ring_);
  }

 private:
  static Ring flat_ring(const Ring& ring) {
    if (is_prime_field(ring.field())) return ring;
    std::vector<std::string> names = ring.variables();
    for (const Constant& constant : constants_of(ring.field())) names.push_back(constant.name);
    return {prime_field_of(ring.field()), names, lex(names.size())};
  }

  Ring ring_;
  Ring flat_;
  std::shared_ptr<const Multivariate::Space> space_;
};

// Past this, the norm is harder to factor than the ideal is to take apart.
constexpr std::uint64_t highest_degree_of_a_norm = 96;
constexpr int shifts_to_try = 6;

// An irreducible factor of the norm that occurs once is the norm of one irreducible factor of f.
// Shifting the variables by algebraic numbers tells apart the factors that had the same norm.
void split_by_norms(const Multivariate& f, const Domain& domain, int attempt,
                    std::vector<std::pair<Multivariate, bool>>& found) {
  if (attempt == shifts_to_try) {
    found.emplace_back(f, false);
    return;
  }
  const auto moved = [&](Multivariate g, int sign) {
    for (std::size_t i = 0; attempt > 0 && i < domain.parameter_count(); ++i) {
      Multivariate shift(domain.space());
      for (std::size_t j = domain.parameter_count(); j < domain.names().size(); ++j) {
        const int weight =
            static_cast<int>((i + 1) * (j + 1 + i) % 7 * static_cast<std::size_t>(attempt - 1)) + 1;
        shift = shift + (Multivariate(domain.space(), Rational(sign * weight)) *
                         Multivariate::variable(domain.space(), j));
      }
      // One variable is often enough, and keeps the polynomial short.
      if (f.degrees()[i] == 0) continue;
      g = domain.shifted(g, i, shift);
      if (attempt == 1) break;
    }
    return g;
  };
  const Multivariate g = moved(f, 1);
  const Multivariate::Factors norms = domain.norm(g).factors();
  for (const auto& [norm, exponent] : norms) {
    const bool is_whole = norms.size() == 1 && exponent == 1;
    const Multivariate piece = is_whole ? f : moved(domain.gcd(g, norm), -1);
    if (exponent == 1) {
      found.emplace_back(piece, true);
    } else {
      split_by_norms(piece, domain, attempt + 1, found);
    }
  }
}

}  // namespace

std::vector<FoundFactor> factors_over_field(const Polynomial& f) {
  const Field& field = f.ring().field();
  std::vector<Constant> letters;
  for (const std::string& name : f.ring().variables()) letters.push_back({name, field.zero()});
  std::uint64_t degree = 1;
  for (const Constant& constant : constants_of(field)) {
    letters.push_back(constant);
    if (!constant.is_parameter()) degree *= constant.minimal_polynomial.size() - 1;
  }
  std::vector<FoundFactor> all;
  const auto add = [&](const Polynomial& factor, bool is_irreducible) {
    if (!factor.is_constant() && std::ranges::count(all, monic(factor), &FoundFactor::factor) == 0)
      all.push_back({monic(factor), is_irreducible});
  };
  for (const auto& [base, exponent] : factors_of(f)) {
    const bool is_settled = degree == 1 || total_degree(base) == 1;
    if (is_settled || degree * total_degree(base) > highest_degree_of_a_norm) {
      add(base, is_settled);
      continue;
    }
    const Crossing crossing(f.ring());
    std::vector<std::pair<Multivariate, bool>> found;
    split_by_norms(crossing.there(base), Domain(field.characteristic(), letters), 0, found);
    for (const auto& [factor, is_irreducible] : found) add(crossing.back(factor), is_irreducible);
  }
  return all;
}

std::vector<PowerOf> factors_of(const Polynomial& f) {
  if (f.is_constant()) return {};
  if (total_degree(f) == 1) return {{f, 1}};
  const Crossing crossing(f.ring());
  std::vector<PowerOf> factors;
  for (const auto& [base, exponent] : crossing.there(f).factors()) {
    if (Polynomial factor = crossing.back(base); !factor.is_constant())
      factors.push_back({std::move(factor), exponent});
  }
  std::ranges::stable_sort(factors, {}, [](const PowerOf& factor) {
    return std::pair(total_degree(factor.base), factor.base.terms().size());
  });
  return factors;
}

Polynomial squarefree_part(const Polynomial& f) {
  if (f.is_constant()) return f;
  const Crossing crossing(f.ring());
  Polynomial product = power(f, 0);
  for (const auto& factor : crossing.there(f).squarefree_factors())
    product = product * crossing.back(factor.first);
  return product;
}

Polynomial resultant_of(const Polynomial& f, const Polynomial& g, std::size_t variable) {
  constexpr Exponent highest_degree = 10'000;
  const Exponent l = degree_in(variable, f);
  const Exponent m = degree_in(variable, g);
  if (std::max(l, m) > highest_degree)
    throw LimitError("a resultant takes degrees up to " + std::to_string(highest_degree));
  if (l == 0 || m == 0) return power(f, m) * power(g, l);
  // The crossing clears denominators, and each row of the matrix is multiplied by one of them.
  const Crossing crossing(f.ring());
  const auto factor = [&](const Polynomial& h) {
    return Polynomial::constant(
        h.ring(), leading_coefficient(h) / leading_coefficient(crossing.back(crossing.there(h))));
  };
  return power(factor(f), m) * power(factor(g), l) *
         crossing.back(crossing.there(f).resultant(crossing.there(g), variable));
}

Polynomial gcd_of(const Polynomials& list) {
  const Crossing crossing(list.front().ring());
  Multivariate common = crossing.there(list.front());
  for (std::size_t i = 1; i < list.size(); ++i) common = common.gcd(crossing.there(list[i]));
  return crossing.back(common);
}

}  // namespace groebner::detail
