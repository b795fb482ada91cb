#include <boost/algorithm/string/join.hpp>
#include <cctype>

#include "groebner/algebra/error.hpp"
#include "groebner/text/script.hpp"

namespace groebner::detail {
namespace {

class Macaulay2 final : public Script {
 public:
  explicit Macaulay2(const Ring& ring) : ring_(ring), notation_{.variables = safe_names(ring)} {}

  [[nodiscard]] std::string comment_mark() const override { return "--"; }

  [[nodiscard]] std::string ring(Exponent /*largest*/) const override {
    std::vector<std::string> arguments = notation_.variables;
    if (!arguments.empty()) arguments.push_back("MonomialOrder => " + order());
    return renamings(comment_mark(), ring_, notation_.variables) + "theRing = " + field() + "[" +
           boost::join(arguments, ", ") + "];\n";
  }

  [[nodiscard]] std::string truth(const std::string& key, bool value) const override {
    return definition(key, value ? "true" : "false");
  }

  [[nodiscard]] std::string polynomial(const std::string& key, const Polynomial& f) const override {
    return definition(key, expression(f));
  }

  [[nodiscard]] std::string list(const std::string& key, const Polynomials& list) const override {
    std::vector<std::string> elements;
    for (const Polynomial& f : list) elements.push_back(expression(f));
    return definition(key, "{" + boost::join(elements, ",\n  ") + "}");
  }

 private:
  // An underscore is an operator here, so `normal_form` becomes `theNormalForm`.
  static std::string definition(const std::string& key, const std::string& value) {
    std::string name = "the";
    char previous = '_';
    for (const char c : key) {
      if (c != '_') name += previous == '_' ? static_cast<char>(std::toupper(c)) : c;
      previous = c;
    }
    return name + " = " + value + ";\nprint toString " + name + ";\n";
  }

  [[nodiscard]] std::string expression(const Polynomial& f) const {
    const std::string text = spell(f, notation_);
    return f.is_constant() ? "promote(" + text + ", theRing)" : text;
  }

  [[nodiscard]] std::string field() const {
    const Integer& p = ring_.field().characteristic();
    if (ring_.field().has_imaginary_unit()) return "toField(QQ[i]/(i^2 + 1))";
    if (p >= Integer(1) << 64U) {
      throw InputError("Macaulay2 has no prime field past 2^64; choose another --format");
    }
    return p == 0 ? "QQ" : "ZZ/" + p.str();
  }

  [[nodiscard]] std::string order() const {
    const std::string& name = ring_.order().name();
    if (name == "lex") return "Lex";
    if (name == "grlex") return "GLex";
    if (name == "grevlex") return "GRevLex";
    std::string blocks;
    for (const std::string& weights : weight_lists(ring_.order()))
      blocks += "Weights => {" + weights + "}, ";
    return "{" + blocks + "Lex}";
  }

  Ring ring_;
  Notation notation_;
};

}  // namespace

std::unique_ptr<Script> macaulay2_script(const Ring& ring) {
  return std::make_unique<Macaulay2>(ring);
}

}  // namespace groebner::detail
