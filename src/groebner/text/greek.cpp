#include "groebner/text/greek.hpp"

#include <algorithm>
#include <array>

namespace groebner::detail {
namespace {

struct Letter {
  std::string_view symbol;
  std::string_view name;
};

constexpr auto alphabet = std::to_array<Letter>({
    {"α", "alpha"},   {"β", "beta"},   {"γ", "gamma"}, {"δ", "delta"},   {"ε", "epsilon"},
    {"ζ", "zeta"},    {"η", "eta"},    {"θ", "theta"}, {"ι", "iota"},    {"κ", "kappa"},
    {"λ", "lambda"},  {"μ", "mu"},     {"ν", "nu"},    {"ξ", "xi"},      {"π", "pi"},
    {"ρ", "rho"},     {"σ", "sigma"},  {"τ", "tau"},   {"υ", "upsilon"}, {"φ", "phi"},
    {"χ", "chi"},     {"ψ", "psi"},    {"ω", "omega"}, {"Γ", "Gamma"},   {"Δ", "Delta"},
    {"Θ", "Theta"},   {"Λ", "Lambda"}, {"Ξ", "Xi"},    {"Π", "Pi"},      {"Σ", "Sigma"},
    {"Υ", "Upsilon"}, {"Φ", "Phi"},    {"Ψ", "Psi"},   {"Ω", "Omega"},
});

}  // namespace

std::optional<std::string> greek_name(std::string_view letter) {
  const auto* found = std::ranges::find(alphabet, letter, &Letter::symbol);
  if (found == alphabet.end()) return std::nullopt;
  return std::string(found->name);
}

bool is_greek_name(std::string_view name) {
  return std::ranges::find(alphabet, name, &Letter::name) != alphabet.end();
}

}  // namespace groebner::detail
