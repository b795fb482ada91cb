#include "groebner/text/system_file.hpp"

#include <boost/algorithm/string/join.hpp>

#include "groebner/algebra/error.hpp"
#include "groebner/text/notation.hpp"

namespace groebner::detail {
namespace {

std::string listed(const Polynomials& polynomials, const Notation& notation,
                   const char* separator) {
  std::string list;
  for (const Polynomial& f : polynomials) {
    if (!list.empty()) list += separator;
    list += spell(f, notation);
  }
  return (list.empty() ? "0" : std::move(list)) + "\n";
}

}  // namespace

std::string system_file(const Ring& ring, const Polynomials& polynomials) {
  const std::string header = "vars: " + boost::join(ring.variables(), ", ") +
                             "\nfield: " + ring.field().name() + "\norder: " + ring.order().name() +
                             "\n";
  return header + listed(polynomials, {.variables = ring.variables()}, "\n");
}

std::string msolve_file(const Ring& ring, const Polynomials& polynomials) {
  if (ring.field().has_imaginary_unit() || ring.variable_count() == 0) {
    throw InputError("msolve's format needs QQ or GF(p), and a variable; choose another --format");
  }
  const Notation notation{.variables = ring.variables(), .plus = "+", .minus = "-"};
  return boost::join(ring.variables(), ",") + "\n" + ring.field().characteristic().str() + "\n" +
         listed(polynomials, notation, ",\n");
}

}  // namespace groebner::detail
