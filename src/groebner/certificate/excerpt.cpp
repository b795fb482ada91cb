#include "groebner/certificate/excerpt.hpp"

#include <algorithm>
#include <deque>
#include <utility>

namespace groebner::detail {
namespace {

using Entry = Derivation::Entry;
using Entries = std::vector<const Entry*>;

// Division by the generators comes first, since it needs no other line.
Recipe recipe_for(const Polynomial& f, const Derivation& run, const Polynomials& generators) {
  if (const Division plain = divide(f, generators); plain.remainder.is_zero()) {
    return Derivation(generators).recipe_of(plain.quotients);
  }
  return run.recipe_of(divide(f, run.list()).quotients);
}

// How often each entry is cited, as a goal or by a line that leads to one.
std::vector<std::size_t> citations(const Entries& entries, const std::vector<std::size_t>& goals) {
  std::vector<std::size_t> cited(entries.size());
  for (const std::size_t goal : goals) ++cited[goal];
  for (std::size_t i = entries.size(); i-- > 0;) {
    if (cited[i] == 0) continue;
    for (const auto& [source, cofactor] : entries[i]->recipe) ++cited[source];
  }
  return cited;
}

bool is_scaling(const Recipe& recipe) {
  return recipe.size() == 1 && recipe.begin()->second.is_constant();
}

}  // namespace

Polynomials generators_of(const Derivation& run) {
  Polynomials generators;
  for (std::size_t i = 0; i < run.generator_count(); ++i) {
    generators.push_back(run.entries()[i].polynomial);
  }
  return generators;
}

Excerpt excerpt_for(const Derivation& run, const Polynomials& goals) {
  Excerpt part{generators_of(run), {}, {}};
  const std::size_t first_line = part.generators.size();
  Entries entries;
  for (const Entry& entry : run.entries()) entries.push_back(&entry);
  std::deque<Entry> added;
  for (const Polynomial& f : goals) {
    const auto is_goal = [&](const Entry* entry) { return entry->polynomial == f; };
    part.goals.push_back(
        static_cast<std::size_t>(std::ranges::find_if(entries, is_goal) - entries.begin()));
    if (part.goals.back() < entries.size()) continue;
    entries.push_back(&added.emplace_back(Entry{f, recipe_for(f, run, part.generators)}));
  }

  const std::vector<std::size_t> cited = citations(entries, part.goals);
  std::vector<std::size_t> number(entries.size());
  for (std::size_t i = 0; i < first_line; ++i) number[i] = i;
  for (std::size_t i = first_line; i < entries.size(); ++i) {
    if (cited[i] == 0) continue;
    const auto& [polynomial, recipe] = *entries[i];
    // A line that is only there to be scaled is scaled where it stands.
    if (const auto source = recipe.begin();
        is_scaling(recipe) && source->first >= first_line && cited[source->first] == 1) {
      number[i] = number[source->first];
      Entry& line = part.lines[number[i] - first_line];
      line.polynomial = polynomial;
      for (auto& [entry, cofactor] : line.recipe) cofactor = source->second * cofactor;
      continue;
    }
    number[i] = first_line + part.lines.size();
    Entry& line = part.lines.emplace_back(Entry{polynomial, {}});
    for (const auto& [entry, cofactor] : recipe) line.recipe.emplace(number[entry], cofactor);
  }
  for (std::size_t& goal : part.goals) goal = number[goal];
  return part;
}

}  // namespace groebner::detail
