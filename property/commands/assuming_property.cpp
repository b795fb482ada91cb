// `assuming` is a promise: at other values, the answer with those put in is the answer afresh.
#include <algorithm>

#include "commands/asking.hpp"
#include "groebner/groebner.hpp"
#include "support/property.hpp"

namespace groebner {
namespace {

using nlohmann::json;
using Values = std::map<char, std::string>;

Words draw_system(std::size_t count) {
  Words system;
  while (system.size() < count) {
    system.push_back(draw_sum({"1", "-1", "a", "b", "a - b", "a + 1", "1/a", "a*b - 1"},
                              {"1", "x", "y", "x^2", "x*y", "y^2"}));
  }
  return system;
}

// Small values are the ones at which things vanish.
std::vector<Values> small_values() {
  std::vector<Values> all;
  for (const char* a : {"-1", "0", "1", "2"}) {
    for (const char* b : {"-1", "0", "1", "2"}) all.push_back({{'a', a}, {'b', b}});
  }
  return all;
}

struct Trial {
  std::string field = *gen::coin() ? "QQ" : "GF(5)";
  std::string order = *gen::coin() ? "grevlex" : "lex";
  Ring ring = make_ring("x, y", order, field);

  [[nodiscard]] OptionList options(OptionList more, bool with_parameters) const {
    more.insert(more.end(), {{"--vars", "x,y"}, {"--field", field}, {"--order", order}});
    if (with_parameters) more.emplace_back("--params", "a,b");
    return more;
  }

  [[nodiscard]] Polynomial at(const Values& values, const std::string& text) const {
    return read_polynomial(ring, put_in(text, values));
  }

  [[nodiscard]] Polynomials all_at(const Values& values, const Words& texts) const {
    Polynomials list;
    for (const std::string& text : texts) list.push_back(at(values, text));
    return list;
  }

  [[nodiscard]] bool allows(const json& answer, const Values& values) const {
    return cover("the values are allowed",
                 std::ranges::none_of(all_at(values, answer["assuming"]), &Polynomial::is_zero));
  }

  [[nodiscard]] json specialised(const json& part, const Values& values) const {
    if (part.is_string()) return to_string(at(values, part));
    json copy = part;
    if (copy.is_array()) {
      for (json& item : copy) item = specialised(item, values);
    }
    return copy;
  }
};

Words with_values(Words texts, const Values& values) {
  for (std::string& text : texts) text = put_in(text, values);
  return texts;
}

struct Question {
  const char* command;
  std::size_t first;
  std::size_t second = 0;
  OptionList options = {};
};

// @checks{constants-as-variables, specialisation}
RC_GTEST_PROP(Assuming, KeepsTheAnswerOfEveryCommandAboutIdeals, ()) {
  static const std::vector<Question> questions{
      {"lead", 1},
      {"divide", 3},
      {"spoly", 2},
      {"basis", 2},
      {"basis", 3},
      {"basis", 2, 0, {{"--algorithm", "f4"}}},
      {"basis", 3, 0, {{"--algorithm", "f4"}}},
      {"basis", 2, 0, {{"--kind", "raw"}, {"--algorithm", "criteria"}}},
      {"basis", 2, 0, {{"--kind", "minimal"}, {"--algorithm", "queue"}}},
      {"check", 2},
      {"reduce", 3},
      {"member", 3},
      {"member", 4, 0, {{"--radical", "true"}}},
      {"equal", 2, 2},
      {"staircase", 2},
      {"eliminate", 2, 0, {{"--drop", "x"}}},
      {"intersect", 1, 1},
      {"saturate", 2, 1},
      {"dimension", 2}};
  const auto& [command, first, second, options] = questions[*gen::index(questions.size())];
  const Trial trial;
  const Words system = draw_system(first);
  const Words others = draw_system(second);
  const json answer = ask(command, system, trial.options(options, true), others);
  for (const Values& values : small_values()) {
    if (!trial.allows(answer, values)) continue;
    const json afresh = ask(command, with_values(system, values), trial.options(options, false),
                            with_values(others, values));
    for (const auto& [key, part] : afresh.items()) {
      const Words not_compared{"field", "vars", "order", "guarantee", "cofactors", "witness"};
      if (std::ranges::count(not_compared, key) == 0)
        RC_ASSERT(trial.specialised(answer[key], values).dump() == part.dump());
    }
    if (!answer.contains("cofactors")) continue;
    const Polynomials given = trial.all_at(values, system);
    RC_ASSERT(combination(trial.ring, trial.all_at(values, answer["cofactors"]),
                          {given.begin() + 1, given.end()}) ==
              power(given.front(), answer.value("power", 1U)));
  }
}

// @checks{intersection}
RC_GTEST_PROP(Assuming, KeepsTheZerosOfComponentsAndRadicals, ()) {
  const Trial trial;
  Words system = draw_system(2);
  if (*gen::coin())
    system = {"(" + system[0] + ")*(x - a)",
              "(" + system[1] + ")*(x - " + (*gen::coin() ? "a)" : "b)")};
  const bool is_radical = *gen::coin();
  const json answer = ask(is_radical ? "radical" : "components", system, trial.options({}, true));
  for (const Values& values : small_values()) {
    if (!trial.allows(answer, values) || *gen::index(4) > 0) continue;  // the check is slow
    Polynomials whole{trial.at(values, "1")};
    for (const json& part : is_radical ? json::array({answer}) : answer["components"])
      whole =
          intersect({trial.ring, whole}, {trial.ring, trial.all_at(values, part["basis"])}).value;
    RC_ASSERT(radical({trial.ring, whole}).value ==
              radical({trial.ring, trial.all_at(values, system)}).value);
  }
}

// The reader takes square roots of rationals, so a formula with one can be checked exactly.
// @checks{counting-solutions}
RC_GTEST_PROP(Assuming, KeepsEachFormulaASolutionOfItsOwn, ()) {
  const Trial trial{.field = "QQ"};
  const Words system{draw_system(1).front(), draw_sum({"1", "a", "b", "a + 1"}, {"1", "x", "y"})};
  const json answer = ask("solve", system, trial.options({}, true));
  RC_PRE(answer["dimension"].get<int>() == 0);
  RC_ASSERT(!answer["solutions"].is_null());
  for (const Values& values : small_values()) {
    if (!trial.allows(answer, values)) continue;
    const json afresh = ask("solve", with_values(system, values), trial.options({}, false));
    RC_ASSERT(afresh["degree"].dump() == answer["degree"].dump());
    RC_ASSERT(afresh["solutions"].size() == answer["solutions"].size());
    for (const json& point : answer["solutions"]) {
      const Values place{{'x', point["values"]["x"]["exact"].get<std::string>()},
                         {'y', point["values"]["y"]["exact"].get<std::string>()}};
      for (const std::string& equation : system)
        RC_ASSERT(read_system(put_in(put_in(equation, place), values), {.variables = "x"})
                      .polynomials[0]
                      .is_zero());
    }
  }
}

}  // namespace
}  // namespace groebner
