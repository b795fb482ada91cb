#include "groebner/commands/reading.hpp"

#include <algorithm>
#include <utility>

#include "groebner/text/expression/decode.hpp"
#include "groebner/text/input.hpp"

namespace groebner::detail::commands {
namespace {

Source source_of(const Operand& operand, const std::string& place, bool is_second) {
  return {decode(operand.file.value_or(place), operand.text), operand.file.has_value(), is_second};
}

Roles roles_of(Operands operands) {
  switch (operands) {
    case Operands::one_polynomial:
    case Operands::two_polynomials:
    case Operands::two_polynomials_and_variable:
    case Operands::several_polynomials:
      return Roles::polynomials;
    case Operands::polynomial_and_list:
      return Roles::polynomial_and_list;
    case Operands::dividend_and_divisors:
      return Roles::dividend_and_divisors;
    case Operands::zeros:
      return Roles::zeros;
    case Operands::two_lists:
    case Operands::list_by_list:
      return Roles::two_lists;
    case Operands::list_and_polynomial:
      return Roles::list_and_polynomial;
    case Operands::list_and_variables:
      return Roles::list_and_variables;
    default:
      return Roles::list;
  }
}

void require_exactly(std::size_t count, const Polynomials& list, const Command& command) {
  if (list.size() != count) {
    command.refuse("takes " + std::to_string(count) +
                   (count == 1 ? " polynomial" : " polynomials") + ", but got " +
                   std::to_string(list.size()) + "; put each in quotes");
  }
  if (std::ranges::any_of(list, &Polynomial::is_zero))
    command.refuse("needs a leading term, and the zero polynomial has none");
}

void assign_roles(Given& given, const Command& command, bool has_second) {
  switch (command.operands) {
    case Operands::one_polynomial:
      require_exactly(1, given.list, command);
      break;
    case Operands::two_polynomials:
    case Operands::two_polynomials_and_variable:
      require_exactly(2, given.list, command);
      break;
    case Operands::polynomial_and_list:
    case Operands::dividend_and_divisors:
      if (given.list.size() < 2)
        command.refuse("needs a polynomial F, and at least one more after it");
      given.polynomial = std::move(given.list.front());
      given.list.erase(given.list.begin());
      break;
    case Operands::two_lists:
    case Operands::list_by_list:
      if (!has_second)
        command.refuse("needs a second ideal, after " + command.second_option().value_or(""));
      break;
    case Operands::list_and_polynomial:
      if (!has_second) command.refuse("needs a polynomial, after --by");
      if (given.second_list.size() != 1) {
        command.refuse(
            "takes one polynomial after --by; to remove the zeros of each of several, give their "
            "product");
      }
      given.polynomial = std::move(given.second_list.front());
      given.second_list.clear();
      break;
    case Operands::list_and_variables:
      if (given.variables_to_drop.empty())
        command.refuse("needs the variables to eliminate, after --drop");
      break;
    default:
      break;
  }
}

}  // namespace

Given read_given(const Command& command, Request request, const Settings& settings) {
  std::vector<Source> sources;
  sources.reserve(request.operands.size() + request.second_operands.size());
  for (Operand& operand : request.operands)
    sources.push_back(source_of(std::exchange(operand, {}),
                                "argument " + std::to_string(sources.size() + 1), false));
  const std::string second = command.second_option().value_or("");
  for (Operand& operand : request.second_operands)
    sources.push_back(source_of(std::exchange(operand, {}), second, true));

  // Where variables are dropped, --order is one on those that are left.
  const bool drops = command.operands == Operands::list_and_variables;
  const bool takes_fractions =
      command.asks_about_points != nullptr && command.asks_about_points(settings);
  Input input =
      read_input(std::move(sources),
                 {.variables = settings.variables,
                  .order = drops && settings.order ? "grevlex" : settings.order,
                  .field = settings.field,
                  .parameters = settings.parameters},
                 roles_of(command.operands), takes_fractions ? About::points : About::ideals);
  const bool has_second = input.second.has_value();
  Given given{.ring = input.ring,
              .list = std::move(input.first),
              .second_list = std::move(input.second).value_or(Polynomials{}),
              .variables_to_drop = settings.drop.empty() ? input.dropped : settings.drop,
              .has_pasted_order = input.has_pasted_order,
              .only_real = input.only_real,
              .notes = std::move(input.notes),
              .nonzero = std::move(input.nonzero),
              .assumed = std::move(input.assumed)};
  assign_roles(given, command, has_second);
  return given;
}

}  // namespace groebner::detail::commands
