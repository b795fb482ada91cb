#include "groebner/certificate/check/field.hpp"

#include <algorithm>

#include "groebner/algebra/prime.hpp"
#include "groebner/algebra/square_roots.hpp"
#include "groebner/certificate/check/ratio.hpp"
#include "groebner/certificate/check/refuted.hpp"
#include "groebner/text/expression/decode.hpp"
#include "groebner/text/expression/expression.hpp"
#include "groebner/text/expression/unicode.hpp"
#include "groebner/text/expression/variable_list.hpp"

namespace groebner::detail::checker {
namespace {

[[noreturn]] void refuse_field_name(const std::string& name) {
  throw InputError("the certificate's field " + quote(name) +
                   " is not QQ, GF(p) or QQ(i); nor, in version 2, like QQ(i, sqrt(2)) or "
                   "GF(2)[a]/(a^2 + a + 1)");
}

void require_at_most(std::size_t limit, std::uint64_t count, const std::string& what) {
  if (count > limit)
    throw LimitError("the certificate's field is past the limit of " + std::to_string(limit) + " " +
                     what);
}

Field prime_field_named(const std::string& name, Quota& quota) {
  if (name == "QQ") return Field::rationals();
  const bool is_finite = name.starts_with("GF(") && name.ends_with(')');
  const std::string digits = is_finite ? name.substr(3, name.size() - 4) : "";
  if (digits.empty() || !is_whole_number(digits) || (digits[0] == '0' && digits != "0"))
    refuse_field_name(name);
  quota.start("that the modulus is prime");
  const std::uint64_t length = std::min(digits.size(), max_digits);
  quota.spend(length * length * length / 500);
  const Integer p(digits);
  if (!is_prime(p)) throw Refuted("the field is no field: " + excerpt(digits) + " is not prime");
  return Field::prime(p);
}

// From `i, sqrt(2)`. They give a field if no product of some of the radicands is a square.
std::vector<Constant> square_roots_in(const std::string& list) {
  std::vector<Constant> roots;
  std::vector<Integer> products{1};
  for (std::size_t at = 0, end = 0; at < list.size(); at = end + 2) {
    end = std::min(list.find(", ", at), list.size());
    const std::string name = list.substr(at, end - at);
    require_at_most(3 * max_radicand_digits, name.size(), "characters in a square root");
    require_at_most(max_square_roots, roots.size() + 1, "square roots");
    const std::optional<Integer> n = name == "i" ? Integer(-1) : radicand_in(name);
    if (!n) refuse_field_name(name);
    for (std::size_t k = products.size(); k-- > 0;) {
      const Integer& product = products.emplace_back(products[k] * *n);
      if (product > 0 && pow(sqrt(product), 2) == product)
        throw Refuted("the field is no field: " + name + " is adjoined, and was there already");
    }
    roots.push_back({.name = name,
                     .value = Scalar(Rational()),
                     .minimal_polynomial = {-*n, 0, 1},
                     .is_principal_root = true});
  }
  return roots;
}

Constant generator_in(const std::string& name, const std::string& modulus,
                      const Field& prime_field) {
  const Text text{"the field", modulus};
  Notes unheard;
  Constant generator{name, Scalar(Rational())};
  std::vector<Rational>& m = generator.minimal_polynomial;
  for (const auto& [c, power] :
       ExpressionReader(prime_field, proper_names({name}, prime_field), unheard)
           .read(all_of(text))) {
    require_at_most(max_extension_degree, power[0], "on its degree");
    m.resize(std::max<std::size_t>(m.size(), power[0] + 1));
    m[power[0]] = as_fraction(c);
  }
  if (m.size() < 3 || m.back() != 1)
    throw InputError(
        "the polynomial of the certificate's field must be monic, of degree 2 or more");
  return generator;
}

}  // namespace

std::vector<std::string> proper_names(const std::vector<std::string>& names, const Field& field) {
  if (read_variables(all_of(decode("vars", join(names, ", "))), field) != names) {
    throw InputError("each of the certificate's vars must be the name of one variable");
  }
  return names;
}

Field field_of(const Certificate& certificate, Quota& quota) {
  const std::string& name = certificate.field;
  if (certificate.version == 1)
    return name == "QQ(i)" ? Field::gaussian_rationals() : prime_field_named(name, quota);

  const std::size_t open = name.find('[');
  const std::size_t close = name.find("]/", open);
  const bool has_roots = name.starts_with("QQ(") && name.ends_with(')');
  const Field prime_field = prime_field_named(has_roots ? "QQ" : name.substr(0, open), quota);
  std::vector<Constant> constants;
  if (has_roots) {
    constants = square_roots_in(name.substr(3, name.size() - 4));
  } else if (open != std::string::npos) {
    if (close == std::string::npos) refuse_field_name(name);
    constants = {
        generator_in(name.substr(open + 1, close - open - 1), name.substr(close + 2), prime_field)};
  }
  require_at_most(max_parameters, certificate.params.size(), "parameters");
  proper_names(certificate.params, field_of_ratios(prime_field, constants, name, quota));
  for (auto at = constants.begin(); const std::string& parameter : certificate.params)
    at = constants.insert(at, {parameter, Scalar(Rational()), {}, "a parameter"}) + 1;
  const std::string parameters =
      certificate.params.empty() ? "" : "(" + join(certificate.params, ", ") + ")";
  return field_of_ratios(prime_field, std::move(constants), name + parameters, quota);
}

}  // namespace groebner::detail::checker
