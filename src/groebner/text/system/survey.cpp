#include "groebner/text/system/survey.hpp"

#include <unordered_set>

#include "groebner/text/expression/lexer.hpp"
#include "groebner/text/expression/variables.hpp"
#include "groebner/text/greek.hpp"
#include "groebner/text/limits.hpp"

namespace groebner::detail {
namespace {

void record(const Place& place, Survey& found) {
  if (found.runs.size() == max_undeclared_runs) {
    refuse_at_limit(place,
                    "more different names than the limit of " + std::to_string(max_undeclared_runs),
                    "Declare the variables with --vars or the line vars:.");
  }
  const Name name = read_name(place.view());
  const bool has_argument = name.shown.ends_with(')') || name.shown.ends_with(']');
  if (has_argument && is_function(stem_of(name.plain))) refuse_function(place);
  found.runs.push_back({name, place});
  found.keys.insert(key_of(name.plain));
  if (is_one_name(name)) return;
  for (const std::string& letter : letters_of(name.plain)) found.keys.insert(key_of(letter));
}

// Sets `has_power_of_ten` if some number is written like 2e-1.
Survey survey_once(const std::vector<Place>& expressions, const Lexer::IsVariable& is_variable,
                   bool& has_power_of_ten) {
  Survey found;
  std::unordered_set<std::string_view> seen;
  for (const Place& expression : expressions) {
    for (Lexer tokens(expression, is_variable); !tokens.at(Symbol::end);) {
      const Token token = tokens.take();
      const bool is_applied = token.ends_factor() && tokens.peek().starts_factor();
      found.juxtaposes = found.juxtaposes || is_applied;
      found.uses_star = found.uses_star || token.view().starts_with('*');
      if (token.is(Symbol::number) && token.view().find_first_of("eE") != std::string_view::npos) {
        has_power_of_ten = true;
      }
      if (!token.is(Symbol::name)) continue;
      const bool is_command = token.view().starts_with('\\');
      if ((is_applied || is_command) && is_function(token.view().substr(is_command ? 1 : 0))) {
        refuse_function(token.place);
      }
      if (seen.insert(token.view()).second) record(token.place, found);
    }
  }
  return found;
}

}  // namespace

bool is_one_name(const Name& name) {
  const std::size_t letters = letters_of(name.plain).size();
  const std::string_view stem = stem_of(name.plain);
  return name.is_whole || letters == 1 || (is_greek_name(stem) && letters == stem.size());
}

bool keeps_runs_whole(const Survey& found) { return found.uses_star && !found.juxtaposes; }

Survey survey(const std::vector<Place>& expressions) {
  bool has_power_of_ten = false;
  Survey first = survey_once(expressions, {}, has_power_of_ten);
  if (!has_power_of_ten) return first;
  // Only now is it known whether e occurs elsewhere, and so what 2e-1 means.
  std::set<std::string> whole;
  for (const Occurrence& run : first.runs) whole.insert(key_of(run.name.plain));
  const std::set<std::string>& names = keeps_runs_whole(first) ? whole : first.keys;
  const auto occurs = [&](std::string_view name) { return names.contains(std::string(name)); };
  return survey_once(expressions, occurs, has_power_of_ten);
}

}  // namespace groebner::detail
