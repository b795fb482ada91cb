#include "groebner/text/ring/extensions.hpp"

#include <algorithm>

#include "groebner/algebra/gmp.hpp"
#include "groebner/algebra/square_roots.hpp"
#include "groebner/fields/adjoin.hpp"
#include "groebner/fields/factoring.hpp"
#include "groebner/fields/finite.hpp"
#include "groebner/order/leading_term.hpp"
#include "groebner/order/named_orders.hpp"
#include "groebner/text/expression/expression.hpp"
#include "groebner/text/expression/variable_list.hpp"
#include "groebner/text/latex.hpp"
#include "groebner/text/print.hpp"

namespace groebner::detail {
namespace {

// Once p³ is past what is left, that is a square, or else squarefree.
Integer without_squares(std::uint64_t n) {
  std::uint64_t kept = 1;
  for (std::uint64_t p = 2; p * p * p <= n; ++p) {
    while (n % (p * p) == 0) n /= p * p;
    if (n % p != 0) continue;
    n /= p;
    kept *= p;
  }
  const Integer root = sqrt(Integer(n));
  return root * root == n ? Integer(kept) : Integer(kept) * n;
}

void require_small_extension(std::uint64_t degree, std::size_t bits, const Place& place) {
  if (degree > max_extension_degree) {
    refuse_at_limit(
        place,
        "the degree of this extension is past the limit of " + std::to_string(max_extension_degree),
        "Work over the smaller field, with the generator as a variable and its polynomial as an "
        "equation.");
  }
  if (degree * (1 + (bits * 3 / 10)) > max_extension_size) {
    refuse_at_limit(place,
                    "the degree of this extension times the digits of its longest number is past "
                    "the limit of " +
                        std::to_string(max_extension_size),
                    "Choose smaller numbers, or a lower degree.");
  }
}

// The grammar names the roots that it lacks, one at a time.
Field with_roots_in(Field field, const Place& expression) {
  while (true) {
    try {
      Notes unheard;
      ExpressionReader(field, {}, unheard).read(expression);
      return field;
    } catch (const NeedsRoot& root) {
      field = with_root(field, root);
    } catch (const NeedsVariable& function) {
      throw InputError(function.with(
          "Only square roots of rationals are named so. For another root, give its polynomial, as "
          "in QQ[a]/(a^3 - 2)."));
    }
  }
}

}  // namespace

std::string read_one_name(const Place& place) {
  const std::vector<std::string> names = read_variables(place, Field::rationals());
  if (names.size() != 1) {
    refuse(place, "an extension has one generator",
           "Name it and its polynomial, as in QQ[a]/(a^3 - 2). For square roots, write QQ(sqrt(2), "
           "sqrt(3)).");
  }
  return names.front();
}

Field with_read_parameters(const Field& field, const Place& list) {
  std::vector<std::string> names = parameters_of(field);
  for (std::string& name : read_variables(list, ground_of(field))) {
    if (names.size() <= max_parameters && std::ranges::count(names, name) == 0)
      names.push_back(std::move(name));
  }
  if (names.size() > max_parameters) {
    refuse_at_limit(list, "more parameters than the limit of " + std::to_string(max_parameters),
                    "Put in numbers for some, or make them variables.");
  }
  return with_parameters(ground_of(field), names);
}

Field with_root(const Field& field, const NeedsRoot& root) {
  if (generator_of(field) != nullptr) {
    refuse(root.place, quote(root.place.view()) + " can't be added to " + excerpt(field.name()),
           "Write it in terms of the generator, or give it a variable r with r^2 = ….");
  }
  const Integer above = abs(numerator(root.radicand));
  const Integer below = denominator(root.radicand);
  if (std::max(above, below) >= pow(Integer(10), static_cast<unsigned>(max_radicand_digits))) {
    refuse_at_limit(root.place,
                    "the number under this root has more digits than the limit of " +
                        std::to_string(max_radicand_digits),
                    "Take the squares out of it, or give the root a variable r with r^2 = ….");
  }
  if (constants_of(ground_of(field)).size() == max_square_roots) {
    refuse_at_limit(
        root.place,
        "more independent square roots than the limit of " + std::to_string(max_square_roots),
        "Write decimals for some, or give them variables with equations such as r^2 = 2.");
  }
  const Integer n = without_squares(above.convert_to<std::uint64_t>()) *
                    without_squares(below.convert_to<std::uint64_t>());
  Field larger = with_square_root(field, root.radicand < 0 ? -n : n);
  for (const std::string& name : parameters_of(field)) {
    if (constant_named(ground_of(larger), name) == nullptr) continue;
    refuse(root.place,
           "with this root the field has an element " + name + ", and so has a parameter",
           "Give the parameter another name.");
  }
  return larger;
}

Field with_adjoined(Field field, const std::vector<Place>& items, bool takes_names) {
  for (const Place& item : items) {
    const Token first = Lexer(item).peek();
    if (item.view() == "i" && field.characteristic() == 0) {
      if (!square_root_in(field, -1)) field = with_root(field, NeedsRoot("", -1, item));
    } else if (!first.is(Symbol::name)) {
      const Field larger = with_roots_in(field, item);
      if (larger == field && first.is(Symbol::number))
        refuse(item, quote(item.view()) + " adds nothing to the field",
               "Name a square root, or a parameter.");
      field = larger;
    } else if (takes_names) {
      field = with_read_parameters(field, item);
    } else {
      refuse(item, "with square brackets this is a ring of polynomials, and no field",
             "List the variables in --vars, and any parameters in --params.");
    }
  }
  return field;
}

Field read_extension(const Field& base, const Place& generator, const Place& modulus) {
  if (!is_prime_field(base)) {
    refuse(
        generator, "only QQ and GF(p) can be extended so, and not " + excerpt(base.name()),
        "Name the whole field by one polynomial over QQ or GF(p), and any parameters in --params.");
  }
  const std::string name = read_one_name(generator);
  const Ring line(base, {name}, lex(1));
  Notes unheard;
  Polynomial m(line);
  for (Term& term : ExpressionReader(base, {name}, unheard).read(modulus)) m += std::move(term);
  if (m.is_constant() || total_degree(m) == 1)
    refuse(modulus, "an extension needs a polynomial of degree 2 or more",
           "Correct it, or use " + excerpt(base.name()) + " itself.");
  m = monic(m);
  std::size_t bits = bit_length(base.characteristic());
  for (const Term& term : m.terms()) bits = std::max(bits, size_of(term.coefficient).bits);
  require_small_extension(total_degree(m), bits, modulus);
  if (const Polynomial factor = factors_of(m).front().base;
      total_degree(factor) < total_degree(m)) {
    refuse(modulus,
           "this polynomial has the factor " + to_string(monic(factor)) + " over " +
               excerpt(base.name()) + ", so the quotient is no field",
           "Choose an irreducible one. To work modulo this one, make " + excerpt(name) +
               " a variable and add it to the ideal.");
  }
  Constant root{name, base.zero(),
                std::vector<Rational>(static_cast<Exponent>(total_degree(m) + 1)),
                "the generator of the field"};
  for (const auto& [c, power] : m.terms()) root.minimal_polynomial[power[0]] = as_fraction(c);
  return with_generator(
      base, root, base.name() + "[" + name + "]/(" + to_string(m) + ")",
      definition_of(base).latex + "[" + latex_name(name) + "]/(" + to_latex(m) + ")");
}

Field conway_field(const Field& prime_field, std::size_t degree, const std::string& generator,
                   const Place& place) {
  const Integer& p = prime_field.characteristic();
  require_small_extension(degree, bit_length(p), place);
  auto modulus = conway_polynomial(p, degree);
  if (!modulus) {
    refuse(place, "no Conway polynomial is known here for this field",
           "Give an irreducible polynomial of degree " + std::to_string(degree) + ", as in GF(" +
               excerpt(p.str()) + ")[a]/(…).");
  }
  const Integer size = pow(p, static_cast<unsigned>(degree));
  const bool is_short = size < 100'000;
  const std::string exponent = std::to_string(degree);
  const std::string plain = is_short ? size.str() : p.str() + "^" + exponent;
  return with_generator(
      prime_field,
      {generator, prime_field.zero(), std::move(*modulus),
       "the generator, unless it is named as in GF(" + plain + ", w)"},
      "GF(" + plain + (generator == "a" ? "" : ", " + generator) + ")",
      "\\mathbb{F}_{" + (is_short ? plain : p.str() + "^{" + exponent + "}") + "}");
}

}  // namespace groebner::detail
