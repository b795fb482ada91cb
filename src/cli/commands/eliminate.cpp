#include <algorithm>
#include <boost/algorithm/string/join.hpp>

#include "cli/command.hpp"
#include "cli/derived.hpp"
#include "groebner/text/expression/name.hpp"
#include "groebner/text/read.hpp"

namespace groebner::cli {
namespace {

using namespace detail;

std::vector<std::string> variables_left(const Job& job, const std::string& drop) {
  std::vector<std::string> left = job.ring().variables();
  const auto key = [](const std::string& name) { return key_of(read_name(name).plain); };
  const Ring dropped = make_ring(drop);
  for (const std::string& name : dropped.variables()) {
    if (std::erase_if(left, [&](const std::string& v) { return key(v) == key(name); }) == 0) {
      job.refuse("can't drop " + name + ": the variables are " +
                 boost::join(job.ring().variables(), ", "));
    }
  }
  if (left.empty())
    job.refuse("must leave a variable; to see whether there is a solution at all, use 'dimension'");
  return left;
}

Answer eliminate(Job& job) {
  const auto& drop = job.request().drop;
  if (!drop) job.refuse("needs the variables to eliminate, after --drop");
  const std::vector<std::string> left = variables_left(job, *drop);
  const std::string order = job.request().order.value_or(job.ring().order().name());
  const Ring target(job.ring().field(), left, make_ring(boost::join(left, ","), order).order());
  return eliminated(job, for_elimination(unobserved(job, job.take_polynomials()), target), target,
                    "The reduced Gröbner basis of the elimination ideal");
}

}  // namespace

Command eliminate_command() {
  return {"eliminate",
          "G... --drop t",
          "the consequences that lack some variables",
          R"(groebner eliminate "x - t^2" "y - t^3" --drop t)",
          {"--drop", "--algorithm"},
          eliminate};
}

}  // namespace groebner::cli
