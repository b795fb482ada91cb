#include "groebner/certificate/check/order.hpp"

#include <algorithm>
#include <charconv>
#include <utility>

#include "groebner/certificate/check/refuted.hpp"
#include "groebner/text/expression/place.hpp"
#include "groebner/text/suggestion.hpp"

namespace groebner::detail::checker {
namespace {

using Numbers = std::vector<std::int64_t>;

[[noreturn]] void refuse_order(std::string_view part) {
  throw InputError("the certificate's order can't be read at " + quote(part) +
                   "; the orders are lex, grlex, grevlex, weight(3,2,1), elim(k) and "
                   "matrix([1,1],[0,-1]), with weights of 32 bits");
}

bool take(std::string_view& text, std::string_view start) {
  if (!text.starts_with(start)) return false;
  text.remove_prefix(start.size());
  return true;
}

// Takes `3,2,1` and the bracket that closes it.
Numbers take_numbers(std::string_view& text, std::string_view close) {
  Numbers numbers;
  while (!take(text, close)) {
    if (!numbers.empty() && !take(text, ",")) refuse_order(text);
    std::int32_t number = 0;
    const auto [end, error] = std::from_chars(text.begin(), text.end(), number);
    if (error != std::errc{}) refuse_order(text);
    numbers.push_back(number);
    text = {end, text.end()};
  }
  return numbers;
}

// Gaussian elimination. With a smaller rank, two different monomials would tie.
void require_full_rank(const std::vector<Numbers>& matrix, std::size_t n, Quota& quota) {
  quota.spend(std::uint64_t{4} * n * matrix.size());
  std::vector<std::vector<Rational>> rows;
  rows.reserve(matrix.size());
  for (const Numbers& row : matrix) rows.emplace_back(row.begin(), row.end());
  for (std::size_t j = 0; j < n; ++j) {
    const auto found = std::ranges::find_if(rows, [&](const auto& row) { return row[j] != 0; });
    if (found == rows.end()) throw Refuted("the order is no monomial order: some monomials tie");
    const std::vector<Rational> pivot = std::move(*found);
    rows.erase(found);
    for (std::vector<Rational>& row : rows) {
      const Rational factor = row[j] / pivot[j];
      for (std::size_t k = j; k < n && factor != 0; ++k) {
        row[k] -= factor * pivot[k];
        quota.spend(1);
        quota.spend_on(Scalar(row[k]));
      }
    }
  }
}

}  // namespace

Order::Order(const std::string& name, std::size_t variable_count, Quota& quota)
    : n_(variable_count) {
  quota.start("the order");
  std::string_view rest = name;
  if (is_one_of(name, {"lex", "plex", "lp"})) {
    add_lex();
  } else if (is_one_of(name, {"grlex", "deglex", "Dp"})) {
    add_degree(0, n_);
    add_lex();
  } else if (is_one_of(name, {"grevlex", "degrevlex", "dp"})) {
    add_grevlex(0, n_);
  } else if (take(rest, "weight(")) {
    add_row(take_numbers(rest, ")"));
    add_grevlex(0, n_);
  } else if (take(rest, "elim(")) {
    const Numbers k = take_numbers(rest, ")");
    if (k.size() != 1 || k[0] < 0 || std::cmp_greater(k[0], n_)) refuse_order(name);
    add_grevlex(0, static_cast<std::size_t>(k[0]));
    add_grevlex(static_cast<std::size_t>(k[0]), n_);
  } else if (take(rest, "matrix(")) {
    std::vector<Numbers> matrix;
    while (take(rest, matrix.empty() ? "[" : ",[")) {
      quota.spend(4);
      add_row(matrix.emplace_back(take_numbers(rest, "]")));
    }
    if (!take(rest, ")")) refuse_order(rest);
    require_full_rank(matrix, n_, quota);
  } else {
    refuse_order(name);
  }
  if (!rest.empty() && rest != name) refuse_order(rest);
  require_variables_above_one();
}

bool Order::greater(const Monomial& a, const Monomial& b) const {
  for (const auto& row : rows_) {
    __int128_t difference = 0;
    for (const auto& [i, weight] : row) difference += weight * (__int128_t{a[i]} - b[i]);
    if (difference != 0) return difference > 0;
  }
  return false;
}

std::size_t Order::size() const {
  std::size_t weights = 0;
  for (const auto& row : rows_) weights += row.size();
  return weights;
}

void Order::add_row(const Numbers& weights) {
  if (weights.size() != n_) throw Refuted("the order does not give each variable one weight");
  rows_.emplace_back();
  for (std::size_t i = 0; i < n_; ++i) rows_.back().push_back({i, weights[i]});
}

void Order::add_degree(std::size_t from, std::size_t to) {
  rows_.emplace_back();
  for (std::size_t i = from; i < to; ++i) rows_.back().push_back({i, 1});
}

void Order::add_lex() {
  for (std::size_t i = 0; i < n_; ++i) rows_.push_back({{i, 1}});
}

void Order::add_grevlex(std::size_t from, std::size_t to) {
  add_degree(from, to);
  for (std::size_t i = to; i > from; --i) rows_.push_back({{i - 1, -1}});
}

// Otherwise 1 > x > x² > … would never end, and nor need a division.
void Order::require_variables_above_one() const {
  Numbers first_weight(n_);
  for (const auto& row : rows_) {
    for (const auto& [i, weight] : row) {
      if (first_weight[i] == 0) first_weight[i] = weight;
    }
  }
  if (std::ranges::any_of(first_weight, [](std::int64_t weight) { return weight <= 0; })) {
    throw Refuted("the order is no monomial order: it puts a variable below 1");
  }
}

}  // namespace groebner::detail::checker
