#include <algorithm>
#include <boost/algorithm/string/join.hpp>

#include "groebner/commands/command.hpp"
#include "groebner/commands/conditions.hpp"
#include "groebner/commands/derived.hpp"
#include "groebner/order/matrix_order.hpp"
#include "groebner/order/named_orders.hpp"
#include "groebner/text/read.hpp"

namespace groebner::detail::commands {
namespace {

std::vector<std::string> variables_left(const Job& job) {
  std::vector<std::string> left = job.ring().variables();
  for (const std::string& name : job.variables_to_drop())
    std::erase(left, job.ring().variables()[job.position_of(name)]);
  if (left.empty())
    job.refuse("must leave a variable; to see whether there is a solution at all, use 'dimension'");
  return left;
}

// How the ring's order ranks the monomials in these variables; by its name, if it has one.
MonomialOrder restricted_order(const Ring& ring, const std::vector<std::string>& left) {
  std::vector<Weights> matrix;
  for (const WeightRow& row : weight_rows(ring.order())) {
    Weights& weights = matrix.emplace_back(left.size());
    for (const auto& [variable, value] : row) {
      const auto kept = std::ranges::find(left, ring.variables()[variable]);
      if (kept != left.end()) weights[static_cast<std::size_t>(kept - left.begin())] = value;
    }
    if (weights == Weights(left.size())) matrix.pop_back();
  }
  MonomialOrder order = matrix_order(matrix);
  for (const auto named : {grevlex, lex, grlex}) {
    if (named(left.size()) == order) return named(left.size());
  }
  return order;
}

MonomialOrder order_on(const std::vector<std::string>& left, const Job& job) {
  const std::string& own = job.ring().order().name();
  const bool has_numbers = own.ends_with(')');
  if (has_numbers && job.has_pasted_order()) return restricted_order(job.ring(), left);
  return make_ring(boost::join(left, ","), job.settings().order.value_or(own)).order();
}

Answer eliminate(Job& job) {
  const std::vector<std::string> left = variables_left(job);
  const Ring target(job.ring().field(), left, order_on(left, job));
  const auto [ideal, proved] = where_defined(job);
  Answer answer = eliminated(job, for_elimination(ideal, target), target,
                             "The reduced Gröbner basis of the elimination ideal");
  answer.proved &= proved;
  return answer;
}

}  // namespace

Command eliminate_command() {
  return {"eliminate",
          Operands::list_and_variables,
          "the consequences that lack some variables",
          R"(groebner eliminate "x - t^2" "y - t^3" --drop t)",
          {"--drop", "--integer", "--algorithm"},
          eliminate,
          nullptr,
          always};
}

}  // namespace groebner::detail::commands
