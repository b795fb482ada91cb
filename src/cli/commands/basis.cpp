#include "cli/answer.hpp"
#include "cli/certified.hpp"
#include "cli/command.hpp"
#include "cli/job.hpp"
#include "groebner/ideal/choice.hpp"
#include "groebner/reduced/minimal_basis.hpp"

namespace groebner::cli {
namespace {

using namespace detail;

Answer with_title(const Job& job, BasisKind kind, const char* title, Fact basis, bool proved) {
  Answer answer{.ring = job.ring(), .facts = {}, .basis_title = title, .proved = proved};
  answer.facts.push_back(std::move(basis));
  return certified(std::move(answer), job,
                   [&] { return basis_certificate(job.ring(), job.derivation(), kind); });
}

Answer basis(Job& job) {
  Polynomials generators = job.take_polynomials();
  if (job.request().kind == "reduced") {
    const Ideal ideal = job.ideal(std::move(generators));
    return with_title(job, BasisKind::reduced, "The reduced Gröbner basis", {"basis", ideal},
                      ideal.is_proved());
  }
  const bool raw = job.request().kind == "raw";
  const Options options = job.options(generators, raw ? Goal::raw_basis : Goal::minimal_basis);
  auto [basis, proved] = any_basis(job.ring(), generators, options);
  if (raw)
    return with_title(job, BasisKind::raw, "A Gröbner basis", {"basis", std::move(basis)}, proved);
  return with_title(job, BasisKind::minimal, "A minimal Gröbner basis",
                    {"basis", minimal_basis(std::move(basis), options.observe)}, proved);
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
