#include "cli/json.hpp"

#include <algorithm>
#include <boost/algorithm/string/join.hpp>
#include <boost/algorithm/string/replace.hpp>
#include <limits>
#include <nlohmann/json.hpp>

#include "groebner/algebra/error.hpp"
#include "groebner/text/expression/lexer.hpp"
#include "groebner/text/notation.hpp"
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

  Json operator()(const Ideal& ideal) const { return (*this)(ideal.basis()); }

  // Past 64 bits a string, which every reader of JSON takes without loss.
  Json operator()(const Integer& n) const {
    return abs(n) <= std::numeric_limits<std::int64_t>::max() ? Json(n.convert_to<std::int64_t>())
                                                              : Json(n.str());
  }

  Json operator()(const Facts& facts) const {
    Json object = Json::object();
    for (const auto& [key, value] : facts) object[key] = std::visit(*this, value);
    return object;
  }

  template <class Element>
  Json operator()(const std::vector<Element>& list) const {
    Json array = Json::array();
    for (const Element& element : list) array.push_back((*this)(element));
    return array;
  }
};

// A basis can run to many megabytes, so it bypasses the JSON library. Only names need escaping.
detail::Pieces basis_array(const Ideal& ideal) {
  detail::Notation notation;
  for (const std::string& name : ideal.ring().variables()) {
    const std::string quoted = Json(name).dump();
    notation.variables.push_back(quoted.substr(1, quoted.size() - 2));
  }
  std::vector<std::string> basis = detail::spelled_basis(ideal, notation);
  if (basis.empty()) return {"[]"};
  return detail::listed("[\n    \"", std::move(basis), "\",\n    \"", "\"\n  ]");
}

// Without the lines of comments, or the fences of Markdown, that stand above and below.
std::string_view without_remarks(std::string_view text) {
  const auto is_remark = [](std::string_view line) {
    line.remove_prefix(std::min(line.find_first_not_of(" \t"), line.size()));
    return line.empty() || line.starts_with('#') || detail::starts_foreign_comment(line);
  };
  while (!text.empty() && is_remark(text.substr(0, text.find('\n'))))
    text.remove_prefix(std::min(text.find('\n'), text.size() - 1) + 1);
  while (!text.empty() && is_remark(text.substr(text.rfind('\n') + 1)))
    text = text.substr(0, std::max<std::size_t>(text.rfind('\n') + 1, 1) - 1);
  return text.substr(std::min(text.find_first_not_of(" \t"), text.size()));
}

}  // namespace

detail::Pieces as_json(const Facts& facts) {
  detail::Pieces pieces;
  for (const auto& [key, value] : facts) {
    pieces.push_back((pieces.empty() ? "{\n  " : ",\n  ") + Json(key).dump() + ": ");
    if (const auto* ideal = std::get_if<Ideal>(&value)) {
      std::ranges::move(basis_array(*ideal), std::back_inserter(pieces));
    } else {
      pieces.push_back(boost::replace_all_copy(std::visit(ToJson{}, value).dump(2), "\n", "\n  "));
    }
  }
  pieces.emplace_back("\n}\n");
  return pieces;
}

std::optional<std::string> system_in_json(const detail::Text& text) {
  const std::string_view object = without_remarks(text.content);
  if (!object.starts_with('{')) return std::nullopt;
  const auto has = [&](const char* words) { return object.find(words) != std::string_view::npos; };
  if (has("\"groebner-certificate\"")) {
    throw InputError(text.name +
                     " is a certificate, not a system; check it with 'groebner verify'");
  }
  if (!has("\"basis\"") && !has("\"vars\"")) return std::nullopt;
  using Strings = std::vector<std::string>;
  try {
    const Json answer = Json::parse(object);
    const auto basis = answer.at("basis").get<Strings>();
    return "vars: " + boost::join(answer.at("vars").get<Strings>(), ", ") +
           "\nfield: " + answer.at("field").get<std::string>() +
           "\norder: " + answer.at("order").get<std::string>() + "\n" +
           (basis.empty() ? "0" : boost::join(basis, ";\n"));
  } catch (const Json::exception& error) {
    throw InputError(text.name +
                     " is not a basis as 'basis --format json' writes one: " + error.what());
  }
}

}  // namespace groebner::cli
