#include "groebner/solve/traces.hpp"

#include <algorithm>
#include <map>
#include <random>
#include <utility>

#include "groebner/algebra/stop.hpp"
#include "groebner/engine/quotient_ring.hpp"
#include "groebner/solve/dense.hpp"

namespace groebner::detail::solving {
namespace {

using namespace engine;

// An element of the quotient, without its zeros.
using Element = std::vector<std::pair<std::size_t, Coefficient>>;

Element without_zeros(const DenseRow& row) {
  Element element;
  for (std::size_t k = 0; k < row.size(); ++k) {
    if (row[k] != 0) element.emplace_back(k, row[k]);
  }
  return element;
}

Coefficient image_of(const Functional& functional, const Element& element, const Modulus& modulus) {
  std::uint64_t sum = 0;
  for (const auto& [k, c] : element) {
    sum += std::uint64_t{functional[k]} * c;
    sum = std::min(sum, sum - modulus.ceiling);
  }
  return static_cast<Coefficient>(sum % modulus.p);
}

Form variable_form(std::size_t variable_count, std::size_t variable) {
  Form form(variable_count);
  form[variable] = 1;
  return form;
}

using Sequence = std::vector<ulong>;

// The least linear recurrence, by Berlekamp and Massey's algorithm.
ModularPoly recurrence_of(const Sequence& sequence, ulong p) {
  Owned<nmod_berlekamp_massey_struct> state(p);
  nmod_berlekamp_massey_add_points(state, sequence.data(), std::ssize(sequence));
  nmod_berlekamp_massey_reduce(state);
  ModularPoly f(p);
  nmod_poly_make_monic(f, nmod_berlekamp_massey_V_poly(state));
  return f;
}

// The g with g/f = Σ sₖ T⁻ᵏ⁻¹.
ModularPoly numerator_of(const Sequence& sequence, const ModularPoly& f) {
  const slong d = nmod_poly_degree(f);
  ModularPoly g(f->mod.n);
  for (slong k = 0; k < d; ++k)
    nmod_poly_set_coeff_ui(g, d - 1 - k, sequence[static_cast<std::size_t>(k)]);
  nmod_poly_mul(g, g, f);
  nmod_poly_shift_right(g, g, d);
  return g;
}

// Let all solutions be simple. Then any functional is a sum of w(a) times the value at a, over the
// solutions a, and the trace has every w(a) = 1. The proof of the book's univariate-representation,
// with w for μ, gives gᵢ(θ) = w(a)aᵢf′(θ) and g₀(θ) = w(a)f′(θ). No w(a) is zero, or the recurrence
// would be shorter than f. So g₀ is invertible modulo f, and multiplying by f′/g₀ gives the
// numerators of the trace.
void rescale_as_traces(std::vector<ModularPoly>& numerators, const ModularPoly& f) {
  ModularPoly factor(f->mod.n);
  ModularPoly derivative(f->mod.n);
  nmod_poly_derivative(derivative, f);
  if (degree(f) == 1) {
    nmod_poly_set_coeff_ui(factor, 0,
                           n_invmod(nmod_poly_get_coeff_ui(numerators.back(), 0), f->mod.n));
  } else {
    nmod_poly_invmod(factor, numerators.back(), f);
  }
  nmod_poly_mulmod(factor, factor, derivative, f);
  for (ModularPoly& g : numerators) nmod_poly_mulmod(g, g, factor, f);
}

class Quotient {
 public:
  Quotient(BasisImage basis, const Settings& settings)
      : standard_(&basis.staircase->standard()),
        variables_(basis.staircase->variable_count()),
        arithmetic_{basis.modulus, settings.kernels},
        ring_(*basis.staircase, std::move(basis.coefficients), arithmetic_),
        random_(basis.modulus.p) {}

  // Where all solutions are expected to be simple, a random functional ℓ saves computing the trace.
  // The least recurrence f of the ℓ(tᵏ) divides the characteristic polynomial of t, whose degree is
  // the dimension D. So if f is squarefree of degree D, then t has D different values, and by the
  // book's counting-solutions every solution is indeed simple.
  std::optional<Rows<Coefficient>> represent(const Separation& separation) {
    const std::size_t d = separation.solutions;
    const bool all_simple = d == ring_.dimension();
    const std::vector<Sequence> values =
        sequences(all_simple ? random_functional() : trace(), separation.form, variables_,
                  d + (all_simple ? 0 : 2));
    const ModularPoly f = recurrence_of(values.back(), arithmetic_.modulus.prime());
    if (degree(f) != d || nmod_poly_is_squarefree(f) == 0) return std::nullopt;
    std::vector<ModularPoly> numerators;
    numerators.reserve(values.size());
    for (const Sequence& sequence : values) {
      stop_if_asked();
      numerators.push_back(numerator_of(sequence, f));
    }
    if (all_simple) rescale_as_traces(numerators, f);
    Rows<Coefficient> rows;
    for (const ModularPoly& g : numerators) rows.push_back(coefficients_of(g, d));
    rows.push_back(coefficients_of(f, d + 1));
    return rows;
  }

  Separation find_separation() {
    const auto values_under = [&](const Functional& functional, const Form& form,
                                  std::size_t most) {
      return degree(
          recurrence_of(sequences(functional, form, 0, most).back(), arithmetic_.modulus.prime()));
    };
    const Form last = variable_form(variables_, variables_ - 1);
    if (represent({last, ring_.dimension()})) return {last, ring_.dimension()};
    const Functional traces = trace();
    // Two given solutions differ in some coordinate. Whatever the other coefficients of a form, at
    // most one of the p choices for that coordinate's gives both the same value. There are fewer
    // than D²/2 pairs and p > 2³⁰, so a random form merges some pair with a chance below D²/2³¹.
    std::size_t solutions = 0;
    for (std::size_t k = 0; k < 3 + (ring_.dimension() / 1000) && solutions < ring_.dimension();
         ++k) {
      const Form form = random_form(random_, arithmetic_.modulus.p / 2);
      solutions = std::max(
          solutions, values_under(traces, form, k == 0 ? ring_.dimension() : (2 * solutions) + 8));
    }
    std::mt19937_64 fixed;  // NOLINT(*-msc32-c, *-msc51-cpp): the same forms for every seed
    for (std::size_t k = 0, bound = 1;; ++k) {
      if (k > variables_) bound = std::min<std::size_t>(bound + 1 + (bound / 2), prime_bound);
      const Form form = k < variables_ ? variable_form(variables_, variables_ - 1 - k)
                                       : random_form(fixed, bound);
      const std::size_t values = values_under(traces, form, solutions + 2);
      if (values >= solutions) return {form, values};
    }
  }

 private:
  [[nodiscard]] Form random_form(std::mt19937_64& random, std::uint64_t bound) const {
    Form form(variables_);
    for (std::int64_t& c : form)
      c = static_cast<std::int64_t>(random() % ((2 * bound) + 1)) -
          static_cast<std::int64_t>(bound);
    return form;
  }

  Functional random_functional() {
    Functional functional = zero_row(ring_.dimension());
    std::generate_n(functional.begin(), ring_.dimension(),
                    [&] { return static_cast<Coefficient>(random_() % arithmetic_.modulus.p); });
    return functional;
  }

  // Tr(g) sums, over the standard monomials m, the coefficient of m in mg. This is Horner's rule
  // for that sum. Let the parent of m ≠ 1 be m/x, for its last variable x; it is standard too, and
  // listed earlier. When its turn comes, `sum` for m takes g to the sum of the coefficients of m′
  // in (m′/m)g, over m′ = m and its descendants. So it adds g ↦ sum(xg) to the sum of its parent,
  // and the sum for 1 is the trace.
  Functional trace() {
    std::map<std::size_t, Multiplication> times;
    std::map<std::vector<Exponent>, Functional> sums;
    for (std::size_t k = ring_.dimension() - 1;; --k) {
      std::vector<Exponent> m = (*standard_)[k].exponents();
      Functional sum = std::move(sums.try_emplace(m, zero_row(ring_.dimension())).first->second);
      sums.erase(m);
      sum[k] = static_cast<Coefficient>((sum[k] + 1) % arithmetic_.modulus.p);
      if (k == 0) return sum;
      std::size_t x = variables_ - 1;
      while (m[x] == 0) --x;
      --m[x];
      const Functional product =
          times.try_emplace(x, ring_, variable_form(variables_, x), arithmetic_).first->second(sum);
      arithmetic_.add(sums.try_emplace(m, zero_row(ring_.dimension())).first->second,
                      std::array{Multiple{1, product.data()}});
    }
  }

  // ℓ(xᵢtᵏ) for so many variables, and then ℓ(tᵏ), twice as far: 2n terms determine a recurrence of
  // length at most n. For traces, the proof of the book's univariate-representation shows that the
  // least recurrence has one root for each value of t, since the prime exceeds every sum of
  // multiplicities. So `length` need be no more than the number of solutions.
  std::vector<Sequence> sequences(Functional functional, const Form& form, std::size_t variables,
                                  std::size_t length) {
    const Multiplication times(ring_, form, arithmetic_);
    std::vector<Element> coordinates(variables);
    for (std::size_t i = 0; i < variables; ++i)
      coordinates[i] = without_zeros(ring_.times_variable(ring_.one(), i));
    std::vector<Sequence> values(variables + 1);
    for (std::size_t k = 0; k < 2 * length; ++k) {
      for (std::size_t i = 0; i < variables && k < length; ++i) {
        values[i].push_back(image_of(functional, coordinates[i], arithmetic_.modulus));
      }
      values.back().push_back(functional.front());
      functional = times(functional);
    }
    return values;
  }

  const Monomials* standard_;
  std::size_t variables_;
  Arithmetic arithmetic_;
  QuotientRing ring_;
  std::mt19937_64 random_;
};

}  // namespace

Separation find_separation(BasisImage basis, const Settings& settings) {
  return Quotient(std::move(basis), settings).find_separation();
}

std::optional<Rows<Coefficient>> represent(BasisImage basis, const Separation& separation,
                                           const Settings& settings) {
  return Quotient(std::move(basis), settings).represent(separation);
}

}  // namespace groebner::detail::solving
