#include <boost/algorithm/string/join.hpp>

#include "groebner/text/script.hpp"

namespace groebner::detail {
namespace {

class Singular final : public Script {
 public:
  explicit Singular(const Ring& ring) : ring_(ring), notation_{.variables = safe_names(ring)} {}

  [[nodiscard]] std::string comment_mark() const override { return "//"; }

  [[nodiscard]] std::string ring(Exponent largest) const override {
    const std::string variables =
        ring_.variable_count() == 0 ? "unused" : boost::join(notation_.variables, ", ");
    const std::string bound = largest > 32767 ? ", L(" + std::to_string(largest) + ")" : "";
    return renamings(comment_mark(), ring_, notation_.variables) + "ring base_ring = " + field() +
           ", (" + variables + "), (" + order() + bound + ");\n" +
           (ring_.field().has_imaginary_unit() ? "minpoly = i^2 + 1;\n" : "");
  }

  [[nodiscard]] std::string truth(const std::string& key, bool value) const override {
    return definition("int", key, value ? "1" : "0");
  }

  [[nodiscard]] std::string polynomial(const std::string& key, const Polynomial& f) const override {
    return definition("poly", key, expression(f));
  }

  [[nodiscard]] std::string list(const std::string& key, const Polynomials& list) const override {
    std::vector<std::string> elements;
    for (const Polynomial& f : list) elements.push_back(expression(f));
    return definition("ideal", key, list.empty() ? "0" : boost::join(elements, ",\n  "));
  }

 private:
  // `groebner`, `basis` and other keys are names of Singular's own.
  static std::string definition(const std::string& type, const std::string& key,
                                const std::string& value) {
    return type + " the_" + key + " = " + value + ";\nthe_" + key + ";\n";
  }

  [[nodiscard]] std::string expression(const Polynomial& f) const { return spell(f, notation_); }

  [[nodiscard]] std::string field() const {
    const Integer& p = ring_.field().characteristic();
    if (ring_.field().has_imaginary_unit()) return "(0, i)";
    return p > max_exponent ? "(integer, " + p.str() + ")" : p.str();
  }

  [[nodiscard]] std::string order() const {
    const std::string& name = ring_.order().name();
    if (name == "grlex") return "Dp";
    if (name == "grevlex") return "dp";
    std::string blocks;
    if (name != "lex") {
      for (const std::string& weights : weight_lists(ring_.order()))
        blocks += "a(" + weights + "), ";
    }
    return blocks + "lp";
  }

  Ring ring_;
  Notation notation_;
};

}  // namespace

std::unique_ptr<Script> singular_script(const Ring& ring) {
  return std::make_unique<Singular>(ring);
}

}  // namespace groebner::detail
