#include "groebner/teach/instance.hpp"

#include <map>
#include <regex>

#include "groebner/order/leading_term.hpp"
#include "groebner/teach/problem.hpp"
#include "groebner/text/print.hpp"

namespace groebner::detail::teach {
namespace {

struct Shape {
  const char* variables;
  int least_terms;
  int most_terms;
  int least_degree;
  int most_degree;
};

std::string polynomial_of(const Shape& shape, Draw& draw) {
  const Ring ring = draw.ring(shape.variables);
  while (true) {
    const int terms = draw.between(shape.least_terms, shape.most_terms);
    const int degree = draw.between(shape.least_degree, shape.most_degree);
    const Polynomial f = draw.polynomial(ring, terms, degree);
    if (std::ssize(f.terms()) == terms) return to_string(terms == 1 ? monic(f) : f);
  }
}

std::string value_of(const std::string& kind, Draw& draw) {
  static const std::map<std::string, Shape> shapes{
      {"p", {"x,y", 2, 3, 2, 3}},   {"P", {"x,y,z", 2, 3, 2, 3}}, {"q", {"x,y", 2, 2, 2, 2}},
      {"Q", {"x,y,z", 2, 2, 2, 2}}, {"l", {"x,y", 2, 3, 1, 1}},   {"L", {"x,y,z", 2, 3, 1, 1}},
      {"m", {"x,y", 1, 1, 1, 5}},   {"M", {"x,y,z", 1, 1, 1, 5}}, {"u", {"x", 2, 3, 2, 3}},
      {"v", {"x", 2, 2, 1, 1}}};
  static const std::map<std::string, std::vector<std::string>> choices{
      {"c", {"-3", "-2", "-1", "1", "2", "3"}},
      {"n", {"2", "3", "4"}},
      {"order", {"lex", "grlex", "grevlex"}},
      {"prime", {"2", "3", "5", "7"}}};
  if (shapes.contains(kind)) return polynomial_of(shapes.at(kind), draw);
  const std::vector<std::string>& all = choices.at(kind);
  return all[static_cast<std::size_t>(draw.between(0, static_cast<int>(all.size()) - 1))];
}

}  // namespace

std::string with_random_values(const std::string& recipe, std::uint64_t seed) {
  static const std::regex placeholder(R"(\{(?:([pPqQlLmMuvcn])[0-9]|(order|prime))\})");
  Draw draw(seed, "grlex");
  std::map<std::string, std::string> values;
  std::string filled;
  auto rest = recipe.begin();
  for (std::smatch found; std::regex_search(rest, recipe.end(), found, placeholder);) {
    std::string& value = values[found.str()];
    if (value.empty()) value = value_of(found.str(1) + found.str(2), draw);
    filled += found.prefix().str() + value;
    rest = found.suffix().first;
  }
  return filled.append(rest, recipe.end());
}

}  // namespace groebner::detail::teach
