#include "cli/command.hpp"
#include "cli/derived.hpp"

namespace groebner::cli {
namespace {

Answer intersect(Job& job) {
  const Ideal prepared = detail::for_intersection(unobserved(job, job.take_polynomials()),
                                                  unobserved(job, job.take_second_list()));
  return eliminated(job, prepared, job.ring(), "The reduced Gröbner basis of the intersection");
}

}  // namespace

Command intersect_command() {
  return {"intersect",
          "G... --with H...",
          "the intersection of two ideals",
          R"(groebner intersect "x" "y" --with "x - 1, y - 2")",
          {"--with", "--algorithm"},
          intersect};
}

}  // namespace groebner::cli
