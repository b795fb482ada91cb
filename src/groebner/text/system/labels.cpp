#include "groebner/text/system/labels.hpp"

#include <algorithm>
#include <set>

#include "groebner/text/expression/lexer.hpp"
#include "groebner/text/expression/name.hpp"
#include "groebner/text/suggestion.hpp"
#include "groebner/text/system/survey.hpp"

namespace groebner::detail {
namespace {

// The name to the left of `=`, if it is not declared; else empty.
std::string free_name(const Entry& entry, const Variables* declared) {
  if (!entry.left_name) return {};
  if (declared != nullptr && declared->contains(entry.left_name->view())) return {};
  return read_name(entry.left_name->view()).plain;
}

bool is_usual_label(std::string_view plain) {
  const std::string_view stem = stem_of(plain);
  return (stem == "f" || stem == "g" || stem == "h") && letters_of(plain).size() == 1;
}

bool may_be_meant_as_label(std::string_view plain) {
  static const std::set<std::string> stems{"f", "g", "h", "i", "j", "p", "q", "eq", "poly"};
  return stems.contains(lower_case(stem_of(plain)));
}

bool has_name(const Place& expression) {
  Lexer tokens(expression);
  while (!tokens.at(Symbol::end) && !tokens.at(Symbol::name)) tokens.take();
  return tokens.at(Symbol::name);
}

bool looks_labelled(const Group& group, const Variables* declared) {
  std::set<std::string> labels;
  return !group.empty() && std::ranges::all_of(group, [&](const Entry* entry) {
    const std::string name = free_name(*entry, declared);
    return is_usual_label(name) && labels.insert(key_of(name)).second &&
           has_name(entry->right_side);
  });
}

// The names that occur outside what look like labels.
std::set<std::string> other_names(const std::vector<Group>& groups) {
  std::vector<Place> expressions;
  for (const Group& group : groups) {
    const bool is_labelled = looks_labelled(group, nullptr);
    for (const Entry* entry : group) {
      expressions.push_back(is_labelled ? entry->right_side : entry->place);
    }
  }
  return survey(expressions).keys;
}

void note_equations(const Group& group, const Variables* declared, Notes& notes) {
  for (const Entry* entry : group) {
    const std::string name = free_name(*entry, declared);
    if (!may_be_meant_as_label(name)) continue;
    notes.add("equation", entry->place,
              "this is read as an equation in the variable " + quote(name) +
                  "; for a label, write := in place of =");
  }
}

}  // namespace

void drop_labels(const std::vector<Group>& groups, const Variables* declared, Notes& notes) {
  const auto is_candidate = [&](const Group& group) { return looks_labelled(group, declared); };
  std::set<std::string> in_use;
  if (declared == nullptr && std::ranges::any_of(groups, is_candidate))
    in_use = other_names(groups);
  const auto occurs_elsewhere = [&](const Entry* entry) {
    return in_use.contains(key_of(free_name(*entry, declared)));
  };
  for (const Group& group : groups) {
    if (!is_candidate(group) || std::ranges::any_of(group, occurs_elsewhere)) {
      note_equations(group, declared, notes);
      continue;
    }
    notes.add("label", group.front()->place,
              quote(free_name(*group.front(), declared)) +
                  " is read as a label; if it is a variable, declare it with --vars");
    for (Entry* entry : group) entry->place = entry->right_side;
  }
}

}  // namespace groebner::detail
