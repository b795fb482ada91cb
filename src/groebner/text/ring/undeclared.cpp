#include "groebner/text/ring/undeclared.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "groebner/algebra/square_roots.hpp"
#include "groebner/text/expression/unicode.hpp"
#include "groebner/text/expression/variable_list.hpp"
#include "groebner/text/suggestion.hpp"

namespace groebner::detail {
namespace {

// A longer one is no product that anybody writes.
constexpr std::size_t longest_doubtful_word = 4;

// Whether only a space parts it from another run of letters.
bool is_among_words(const Place& run) {
  const std::string_view text = run.text->content;
  const auto is_letter_at = [&](std::size_t at) {
    return at < text.size() && is_ascii_letter(static_cast<unsigned char>(text[at]));
  };
  return (text.substr(run.end).starts_with(' ') && is_letter_at(run.end + 1) &&
          is_letter_at(run.end + 2)) ||
         (text.substr(0, run.begin).ends_with(' ') && is_letter_at(run.begin - 2) &&
          is_letter_at(run.begin - 3));
}

// The letters of a run, the last of them with its index as it was typed.
std::vector<Name> factors_of(const Name& run) {
  std::vector<Name> factors;
  std::size_t offset = 0;
  for (const std::string& letter : letters_of(run.plain)) {
    const bool is_last = offset + letter.size() == run.plain.size();
    factors.push_back({letter, is_last ? run.shown.substr(offset) : letter, false});
    offset += letter.size();
  }
  return factors;
}

std::string as_product(const Name& run) {
  std::vector<std::string> factors;
  for (const Name& factor : factors_of(run)) factors.push_back(factor.shown);
  return excerpt(join(factors, "*"));
}

class Inference {
 public:
  Inference(const Survey& found, const Field& field, Notes& notes)
      : found_(&found), notes_(&notes) {
    for (const Occurrence& run : found.runs) {
      if (is_one_name(run.name)) alone_.insert(key_of(run.name.plain));
    }
    for (const Constant& constant : constants_of(field)) {
      if (constant.is_principal_root && radicand_in(constant.name)) continue;
      constants_.insert(key_of(read_name(constant.name).plain));
      if (!constant.alias.empty()) constants_.insert(key_of(read_name(constant.alias).plain));
    }
    alone_.insert(constants_.begin(), constants_.end());
  }

  std::vector<std::string> variables() {
    for (const Occurrence& run : found_->runs) {
      judge(run);
      for (const Name& name : names_in(run.name, keeps_runs_whole(*found_))) add(name, run.place);
    }
    for (const auto& [key, variable] : variables_) {
      refuse_lost_exponent(variable);
      note_second_meaning(variable);
    }
    std::vector<std::string> names;
    for (const auto& [key, variable] : variables_) names.push_back(variable.name.shown);
    return names;
  }

 private:
  using ByKey = std::map<std::string, Occurrence, decltype(&comes_before)>;

  [[nodiscard]] std::vector<Name> names_in(const Name& run, bool whole) const {
    return whole || is_one_name(run) || constants_.contains(key_of(run.plain)) ? std::vector{run}
                                                                               : factors_of(run);
  }

  [[nodiscard]] bool letters_stand_alone(const Name& run) const {
    return std::ranges::all_of(letters_of(run.plain), [&](const std::string& letter) {
      return alone_.contains(key_of(letter));
    });
  }

  // The option under which `doubtful` is whole or not, and other runs are read as usual.
  [[nodiscard]] std::string option_for(const Occurrence& doubtful, bool whole) const {
    std::map<std::string, std::string, decltype(&comes_before)> names(&comes_before);
    for (const Occurrence& run : found_->runs) {
      const bool usual = keeps_runs_whole(*found_) ||
                         (looks_like_word(run.name.plain) && !letters_stand_alone(run.name));
      for (const Name& name : names_in(run.name, &run == &doubtful ? whole : usual)) {
        if (!constants_.contains(key_of(name.plain))) names.emplace(key_of(name.plain), name.shown);
      }
    }
    std::vector<std::string> list;
    list.reserve(names.size());
    for (const auto& [key, shown] : names) list.push_back(shown);
    return "--vars " + quote(join(list, ","));
  }

  void judge(const Occurrence& run) {
    refuse_call(run);
    if (is_one_name(run.name) || constants_.contains(key_of(run.name.plain))) return;
    const bool whole = keeps_runs_whole(*found_);
    const bool has_own_letters = letters_stand_alone(run.name);
    const std::string typed = quote(run.place.view());
    const bool may_be_word =
        !has_own_letters && looks_like_word(run.name.plain) && !found_->has_whole_names;
    const bool is_long = letters_of(run.name.plain).size() > longest_doubtful_word;
    if (may_be_word && (whole ? run.is_always_alone : is_long || is_among_words(run.place))) {
      refuse(run.place, typed + " is a word, and is not read as part of a question",
             "Leave out the words, and ask by the command and its options. For a variable, give " +
                 option_for(run, true) + ".");
    }
    if (whole ? has_own_letters : may_be_word) {
      if (is_function(run.name.plain)) refuse_function(run.place);
      refuse(run.place, typed + " may be one variable, or the product " + as_product(run.name),
             "For one variable, give " + option_for(run, true) + "; for the product, give " +
                 option_for(run, false) + ".");
    }
    if (has_own_letters || has_noted_run_) return;
    has_noted_run_ = true;
    const std::string product = "the product " + as_product(run.name);
    notes_->add("run", run.place,
                typed + " is read as " + (whole ? "one variable" : product) + "; for " +
                    (whole ? product : "one variable") + ", give " + option_for(run, !whole));
  }

  void refuse_call(const Occurrence& run) const {
    const std::string_view after = std::string_view(run.place.text->content).substr(run.place.end);
    if (run.ends_expression || (!after.starts_with('(') && !after.starts_with('['))) return;
    const std::string_view inside = after.substr(0, after.find_first_of(")]\n"));
    const bool is_word = !is_one_name(run.name) && !letters_stand_alone(run.name) &&
                         (looks_like_word(run.name.plain) ||
                          is_one_of(run.name.plain, {"LT", "LM", "LC", "NF", "gcd", "lcm"}));
    const bool has_arguments = inside.find(", ") != std::string_view::npos;
    if (!is_word && !has_arguments) return;
    refuse(run.place,
           quote(run.place.view()) +
               " looks like a function or a command, and none of that name is read",
           "Give only the polynomials, with --vars and --order, and ask by the command: see "
           "groebner --help. For a product, "
           "write * before the bracket.");
  }

  // A copy from a PDF turns x² into x2, and keeps the typographic minus.
  void refuse_lost_exponent(const Occurrence& variable) const {
    const Name& name = variable.name;
    const Place& place = variable.place;
    const std::string stem(stem_of(name.plain));
    const std::string digits = name.plain.substr(stem.size());
    if (found_->has_exponent || !is_whole_number(digits) || digits == "0" || digits == "1") return;
    const auto has = [&](const std::string& index) {
      return variables_.contains(key_of(stem) + index);
    };
    // x₁² comes out as x21.
    const bool is_indexed_power =
        digits.size() == 2 && digits[0] > '1' && has(digits.substr(1)) && !has("10") && !has("11");
    const bool is_typeset = found_->has_typographic_minus;
    const bool is_plainly_lost =
        is_typeset ? has("") || !has("1") || is_indexed_power
                   : has("") && !has("1") && !found_->has_hyphen && !found_->uses_star;
    if (!is_plainly_lost) return;
    const std::string power =
        is_indexed_power ? stem + digits.substr(1) + "^" + digits[0] : stem + "^" + digits;
    refuse(place,
           quote(name.shown) + " may be " + excerpt(power) +
               " with its exponent lost in copying, or a variable",
           "For powers, write each with ^. For a variable, declare it with --vars.");
  }

  void add(const Name& name, const Place& place) {
    const std::string key = key_of(name.plain);
    if (constants_.contains(key)) return;
    require_readable(name.shown, place);
    const std::string& first =
        variables_.try_emplace(key, Occurrence{name, place}).first->second.name.shown;
    require_few_variables(variables_.size(), place);
    if (first == name.shown) return;
    notes_->add("spellings", place,
                quote(name.shown) + " and " + quote(first) +
                    " are read as the same variable; to keep them apart, list both in --vars");
  }

  void note_second_meaning(const Occurrence& variable) const {
    const Name& name = variable.name;
    const Place& place = variable.place;
    const std::string key = key_of(name.plain);
    const std::string stem(stem_of(name.plain));
    const std::string is_read = quote(name.shown) + " is read as a variable";
    if (key == "i" || key == "I") {
      notes_->add("i", place, is_read + "; for the imaginary unit, give --field 'QQ(i)'");
    } else if (key == "pi" || key == "Pi") {
      notes_->add("pi", place, is_read + ", as no field here holds π; for a number, write 3.14159");
    } else if (letters_of(name.plain).size() > 1 && !name.is_whole && letters_stand_alone(name)) {
      notes_->add("Greek", place, is_read + "; for the product, write " + as_product(name));
    } else if (name.shown.ends_with(')') && variables_.contains(key_of(stem))) {
      notes_->add("bracket", place, is_read + "; for a product, write * before the bracket");
    } else if (const std::string digits = name.plain.substr(stem.size());
               may_be_power(stem, digits)) {
      notes_->add("index", place,
                  is_read + "; for a power, write " + stem + "^" + excerpt(digits) +
                      " or declare " + stem + " with --vars");
    }
  }

  // Indices nearly always start from 1, so x2 without x1 may be a square that lost its ^.
  [[nodiscard]] bool may_be_power(const std::string& stem, const std::string& digits) const {
    return is_whole_number(digits) && digits != "0" && !variables_.contains(key_of(stem) + "1");
  }

  const Survey* found_;
  std::set<std::string> constants_;
  Notes* notes_;
  std::set<std::string> alone_;
  ByKey variables_{&comes_before};
  bool has_noted_run_ = false;
};

}  // namespace

bool looks_like_word(std::string_view plain) {
  const std::string word = lower_case(stem_of(plain));
  if (word.size() < 3 || word.find_first_of("aeiou") == std::string::npos) return false;
  const bool is_consecutive =
      std::ranges::adjacent_find(word, [](char a, char b) { return b != a + 1; }) == word.end();
  const bool has_usual_letters = word.find_first_not_of("abcdstuvwxyz") == std::string::npos;
  return !is_consecutive && !(has_usual_letters && std::ranges::is_sorted(word));
}

std::vector<std::string> infer_variables(const Survey& found, const Field& field, Notes& notes) {
  return Inference(found, field, notes).variables();
}

}  // namespace groebner::detail
