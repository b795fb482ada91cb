#include "cli/json.hpp"

#include <boost/algorithm/string/join.hpp>
#include <nlohmann/json.hpp>

#include "groebner/algebra/error.hpp"
#include "groebner/text/print.hpp"

namespace groebner::cli {
namespace {

using Json = nlohmann::ordered_json;

struct ToJson {
  Json operator()(std::monostate /*null*/) const { return nullptr; }
  Json operator()(const auto& plain) const { return plain; }
  Json operator()(const Polynomial& f) const { return to_string(f); }

  Json operator()(const Polynomials& list) const {
    Json array = Json::array();
    for (const Polynomial& f : list) array.push_back(to_string(f));
    return array;
  }

  Json operator()(const Facts& facts) const {
    Json object = Json::object();
    for (const auto& [key, value] : facts) object[key] = std::visit(*this, value);
    return object;
  }

  Json operator()(const std::vector<Facts>& list) const {
    Json array = Json::array();
    for (const Facts& facts : list) array.push_back((*this)(facts));
    return array;
  }
};

}  // namespace

std::string as_json(const Facts& facts) { return ToJson{}(facts).dump(2) + "\n"; }

std::string as_json(const Fact& fact) { return std::visit(ToJson{}, fact.value).dump(); }

std::optional<std::string> system_in_json(const std::string& bytes) {
  const std::size_t start = bytes.find_first_not_of("\xEF\xBB\xBF \t\r\n");
  if (start == std::string::npos || bytes[start] != '{' ||
      bytes.find("\"basis\"") == std::string::npos) {
    return std::nullopt;
  }
  using Strings = std::vector<std::string>;
  try {
    const Json answer = Json::parse(bytes);
    const auto basis = answer.at("basis").get<Strings>();
    return "vars: " + boost::join(answer.at("vars").get<Strings>(), ", ") +
           "\nfield: " + answer.at("field").get<std::string>() +
           "\norder: " + answer.at("order").get<std::string>() + "\n" +
           (basis.empty() ? "0" : boost::join(basis, ";\n"));
  } catch (const Json::exception& error) {
    throw InputError(std::string("this JSON is not a basis as 'basis --format json' writes one: ") +
                     error.what());
  }
}

}  // namespace groebner::cli
