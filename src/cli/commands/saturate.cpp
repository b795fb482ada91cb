#include "cli/command.hpp"
#include "cli/derived.hpp"

namespace groebner::cli {
namespace {

Answer saturate(Job& job) {
  if (job.request().second_operands.empty()) job.refuse("needs a polynomial, after --by");
  const Polynomials by = job.take_second_list();
  if (by.size() != 1)
    job.refuse(
        "takes one polynomial after --by; to remove the zeros of each of several, give their "
        "product");
  const Ideal prepared =
      detail::for_saturation(unobserved(job, job.take_polynomials()), by.front());
  return eliminated(job, prepared, job.ring(), "The reduced Gröbner basis of the saturation");
}

}  // namespace

Command saturate_command() {
  return {"saturate",
          "G... --by F",
          "the ideal without the parts on which F vanishes",
          R"(groebner saturate "xz^2" "yz" --by z)",
          {"--by", "--algorithm"},
          saturate};
}

}  // namespace groebner::cli
