#include "groebner/teach/values.hpp"

#include <algorithm>

#include "groebner/teach/model.hpp"
#include "groebner/text/expression/lexer.hpp"
#include "groebner/text/read.hpp"

namespace groebner::detail::teach {
namespace {

// An answer may use i where the question did not.
std::string with_i_spelled_out(std::string value, const Ring& ring) {
  if (std::ranges::count(ring.variables(), "i") > 0 || constant_named(ring.field(), "i") != nullptr)
    return value;
  const Text text{"", value};
  std::vector<std::size_t> places;
  for (Lexer tokens(all_of(text)); !tokens.at(Symbol::end);) {
    if (const Token token = tokens.take(); token.view() == "i")
      places.insert(places.begin(), token.place.begin);
  }
  for (const std::size_t at : places) value.replace(at, 1, "(sqrt(-1))");
  return value;
}

}  // namespace

Polynomials read_together(const Ring& ring, const std::vector<std::string>& values) {
  std::string file = working_file(ring, {});
  for (const std::string& value : values) {
    const bool is_equation = value.find('=') != std::string::npos;
    file += (is_equation ? value : "(" + with_i_spelled_out(value, ring) + ")") + "\n";
  }
  Polynomials read = read_system(file).polynomials;
  if (read.size() != values.size()) throw InputError("a value holds a list");
  return read;
}

}  // namespace groebner::detail::teach
