#include "cli/answer.hpp"
#include "cli/certified.hpp"
#include "cli/command.hpp"
#include "cli/job.hpp"
#include "groebner/reduced/minimal_basis.hpp"

namespace groebner::cli {
namespace {

using namespace detail;

Answer with_title(const Job& job, BasisKind kind, const char* title, Polynomials basis) {
  Answer answer{.ring = job.ring(), .facts = {}, .basis_title = title};
  answer.facts.push_back({"basis", std::move(basis)});
  return certified(std::move(answer), job,
                   [&] { return basis_certificate(job.ring(), job.derivation(), kind); });
}

Answer basis(Job& job) {
  const Polynomials generators = job.polynomials();
  if (job.request().kind == "raw") {
    return with_title(job, BasisKind::raw, "A Gröbner basis",
                      groebner_basis(generators, job.options(generators, Goal::raw_basis)));
  }
  if (job.request().kind == "minimal") {
    const Options options = job.options(generators, Goal::minimal_basis);
    return with_title(job, BasisKind::minimal, "A minimal Gröbner basis",
                      minimal_basis(groebner_basis(generators, options), options.observe));
  }
  return with_title(job, BasisKind::reduced, "The reduced Gröbner basis",
                    job.ideal(generators).basis());
}

}  // namespace

Command basis_command() {
  return {"basis",
          "G...",
          "the reduced Gröbner basis",
          R"(groebner basis "x^3 - 2xy" "x^2y - 2y^2 + x" --order grlex --steps)",
          {"--kind", "--algorithm", "--fraction-free", "--certificate"},
          basis};
}

}  // namespace groebner::cli
