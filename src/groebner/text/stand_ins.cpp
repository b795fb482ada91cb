#include "groebner/text/stand_ins.hpp"

#include <algorithm>

#include "groebner/text/dialects/pattern.hpp"
#include "groebner/text/expression/beyond.hpp"
#include "groebner/text/expression/lexer.hpp"
#include "groebner/text/expression/name.hpp"
#include "groebner/text/expression/unicode.hpp"
#include "groebner/text/suggestion.hpp"

namespace groebner::detail {
namespace {

// The formulas for a sum of angles double in length with each.
constexpr std::size_t most_angles_in_a_sum = 4;

Angle sum_of_angles(const Angle& a, const Angle& b) {
  return {"(" + a.cosine + "*" + b.cosine + " - " + a.sine + "*" + b.sine + ")",
          "(" + a.sine + "*" + b.cosine + " + " + a.cosine + "*" + b.sine + ")"};
}

// `2a - b` as a, a and −b; nothing unless it is a short sum of that kind.
std::vector<std::pair<std::string, bool>> signed_summands(const std::string& argument) {
  const Text text{"", argument};
  std::vector<std::pair<std::string, bool>> summands;
  for (Lexer tokens(all_of(text)); !tokens.at(Symbol::end);) {
    const bool is_negative = tokens.take_if(Symbol::minus);
    if (!is_negative && !tokens.take_if(Symbol::plus) && !summands.empty()) return {};
    std::size_t count = 1;
    if (is_one_of(tokens.peek().view(), {"2", "3", "4"})) {
      count = static_cast<std::size_t>(tokens.take().view().front() - '0');
      tokens.take_if(Symbol::times);
    }
    if (!tokens.at(Symbol::name) || summands.size() + count > most_angles_in_a_sum) return {};
    summands.insert(summands.end(), count, {read_name(tokens.take().view()).shown, is_negative});
  }
  return summands;
}

std::set<std::string> names_in(const std::string& expression) {
  const Text text{"", expression};
  std::set<std::string> names;
  for (Lexer tokens(all_of(text)); !tokens.at(Symbol::end);) {
    if (const Token token = tokens.take(); token.has_name())
      names.insert(read_name(token.view()).shown);
  }
  return names;
}

}  // namespace

std::string StandIns::relations(const char* option) const {
  std::string text;
  for (const std::string& relation : relations_) text += option + (" \"" + relation + "\"");
  return text;
}

// Declared, so that the added * can't change how a run of letters is read.
std::string StandIns::ring_options() const {
  const auto kept = [&](std::vector<std::string> names, const std::vector<std::string>& added) {
    std::erase_if(names, [&](const std::string& name) { return is_angle(name) && !stays(name); });
    names.insert(names.end(), added.begin(), added.end());
    return join(names, ",");
  };
  const std::string parameters = kept(parameters_of(ring_.field()), added_parameters_);
  const Field ground = ground_of(ring_.field());
  return " --vars \"" + kept(ring_.variables(), added_) + "\"" +
         (parameters.empty() ? "" : " --params \"" + parameters + "\"") +
         (ground == Field::rationals() ? "" : " --field \"" + ground.name() + "\"");
}

std::string StandIns::remarks() const {
  std::string text = "There, " + join(meanings_, ", ") + ".";
  if (has_even_root_ && ring_.field().characteristic() == 0)
    text += " Keep the solutions in which no root of even order is negative.";
  for (const std::string& name : ring_.variables()) {
    if (is_angle(name) && stays(name))
      text += " No polynomial ties " + name + " to a sine or a cosine, so that is lost.";
  }
  if (!added_parameters_.empty())
    text += " Parameters are independent, so the answer won't use that cos² + sin² = 1.";
  return text;
}

bool StandIns::is_among(const Names& runs, const std::string& name) const {
  return std::ranges::any_of(runs, [&](const std::string& run) {
    return run == name || (!known_.contains(run) && run.find(name) != std::string::npos);
  });
}

bool StandIns::is_angle(const std::string& name) const { return angle_of_.contains(name); }
bool StandIns::stays(const std::string& name) const { return is_among(names_outside_, name); }

std::string StandIns::root(const std::string& radicand, const std::string& degree) {
  const bool is_number = radicand.find_first_not_of("0123456789./-() ") == std::string::npos;
  if (degree == "2" && is_number) return "sqrt(" + radicand + ")";
  const auto [entry, is_new] = roots_.try_emplace(degree + " " + squeezed(radicand));
  if (!is_new) return entry->second;
  const std::string& name = entry->second = added_.emplace_back("r" + free_index({"r"}, ""));
  relations_.push_back(name + "^" + degree + " = " + radicand);
  meanings_.push_back(name + " stands for the " +
                      (degree == "2" ? "square root" : "root of order " + degree) + " of " +
                      radicand);
  has_even_root_ = has_even_root_ || (degree.back() - '0') % 2 == 0;
  return name;
}

Angle StandIns::angle(const std::string& argument) {
  std::optional<Angle> whole;
  for (const auto& [name, is_negative] : signed_summands(argument)) {
    Angle part = simple_angle(name);
    if (is_negative) part.sine = "(-" + part.sine + ")";
    whole = whole ? sum_of_angles(*whole, part) : part;
  }
  return whole ? *whole : simple_angle(argument);
}

Angle StandIns::simple_angle(const std::string& argument) {
  const auto [entry, is_new] = angles_.try_emplace(squeezed(argument));
  if (!is_new) return entry->second;
  const bool is_unknown = claim_letters_of(argument);
  const std::size_t digits = argument.find_last_not_of("0123456789") + 1;
  const std::string index =
      free_index({"c", "s"}, is_identifier(argument) ? argument.substr(digits) : "");
  const auto& [c, s] = entry->second = {"c" + index, "s" + index};
  std::vector<std::string>& added = is_unknown ? added_ : added_parameters_;
  added.insert(added.end(), {c, s});
  if (is_unknown) relations_.push_back(c + "^2 + " + s + "^2 = 1");
  meanings_.push_back(c + " and " + s + " stand for the cosine and the sine of " + argument);
  return entry->second;
}

// Each angle gets a circle of its own, so it must be free of the others. Says if it is unknown.
bool StandIns::claim_letters_of(const std::string& angle) {
  const Names runs = names_in(angle);
  if (runs.empty() || std::ranges::any_of(runs, [](const std::string& run) {
        return lower_case(run) == "pi" || run == "π";
      })) {
    throw GiveUp{"The angle " + excerpt(angle) +
                 " has a fixed part. Write the sine and the cosine of that part as numbers, "
                 "such as 1/2 or sqrt(3)/2."};
  }
  const auto claim = [&](const std::string& name) {
    if (!is_among(runs, name)) return false;
    if (const auto [other, is_new] = angle_of_.try_emplace(name, angle); !is_new) {
      throw GiveUp{"The angles " + excerpt(other->second) + " and " + excerpt(angle) +
                   " depend on each other. Write each as a sum of at most " +
                   std::to_string(most_angles_in_a_sum) +
                   " angles that have names, as t and 2t for x/2 and x, and ask again."};
    }
    return true;
  };
  std::ranges::for_each(parameters_of(ring_.field()), claim);
  return std::ranges::count_if(ring_.variables(), claim) > 0;
}

std::string StandIns::free_index(const std::vector<std::string>& letters, std::string index) const {
  const auto is_taken = [&](const std::string& letter) {
    return known_.contains(letter + index) || std::ranges::count(added_, letter + index) > 0 ||
           std::ranges::count(added_parameters_, letter + index) > 0;
  };
  for (int n = 1; std::ranges::any_of(letters, is_taken); ++n) index = std::to_string(n);
  return index;
}

}  // namespace groebner::detail
