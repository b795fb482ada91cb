#include "groebner/engine/f4/whole_rows.hpp"

#include <algorithm>
#include <utility>

#include "groebner/algebra/gmp.hpp"
#include "groebner/algebra/stop.hpp"
#include "groebner/fields/multivariate.hpp"

namespace groebner::detail::engine {
namespace {

// What a row asks of the two kinds of number.

using detail::subtract_product;
Integer zero_like(const Integer& /*n*/) { return 0; }
bool is_one(const Integer& n) { return n == 1; }
std::size_t words_in(const Integer& n) { return words_for(bit_length(n)); }
std::optional<Integer> exact_quotient(const Integer& a, const Integer& b) {
  Integer quotient;
  Integer rest;
  divide_qr(a, b, quotient, rest);
  return rest.is_zero() ? std::optional(std::move(quotient)) : std::nullopt;
}

Multivariate zero_like(const Multivariate& f) { return Multivariate(f.space()); }
bool is_one(const Multivariate& f) { return f.is_one(); }
std::size_t words_in(const Multivariate& f) { return 2 * f.length(); }
std::optional<Multivariate> exact_quotient(const Multivariate& f, const Multivariate& g) {
  return f.exact_quotient(g);
}
Multivariate gcd(const Multivariate& f, const Multivariate& g) { return f.gcd(g); }
void subtract_product(Multivariate& f, const Multivariate& a, const Multivariate& b) {
  f = f - (a * b);
}

}  // namespace

Rows<Integer> without_denominators(const Rows<Rational>& rows) {
  Rows<Integer> integers;
  for (const std::vector<Rational>& row : rows) {
    Integer common = 1;
    for (const Rational& value : row) {
      stop_if_asked();
      common = lcm(common, denominator(value));
    }
    std::vector<Integer>& scaled = integers.emplace_back();
    for (const Rational& value : row) {
      stop_if_asked();
      scaled.push_back(common / denominator(value) * numerator(value));
    }
  }
  return integers;
}

template <class Number>
WholeRow<Number>::WholeRow(std::size_t width, const Columns& columns,
                           const std::vector<Number>& values, const Settings& settings)
    : settings_(&settings), zero_(zero_like(values.front())), places_(width) {
  announce(width / 32, settings);
  for (std::size_t k = 0; k < columns.size(); ++k) touch(columns[k]) = values[k];
}

template <class Number>
Number& WholeRow<Number>::touch(std::uint32_t column) {
  stop_if_asked();
  if (places_[column] == 0) {
    entries_.push_back({column, zero_});
    places_[column] = static_cast<std::uint32_t>(entries_.size());
  }
  return entries_[places_[column] - 1].value;
}

template <class Number>
void WholeRow<Number>::forget_zeros() {
  for (const Entry& entry : entries_) places_[entry.column] = 0;
  std::erase_if(entries_, [](const Entry& entry) { return entry.value.is_zero(); });
  for (std::uint32_t place = 0; const Entry& entry : entries_) places_[entry.column] = ++place;
}

template <class Number>
auto WholeRow<Number>::cancel_with(const Columns& columns, const std::vector<Number>& values)
    -> Cancellation {
  Number head = std::exchange(touch(columns.front()), zero_);
  const std::size_t effort = 1 + (words_in(head) * words_in(values.front()) / 32);
  Cancellation by{values.front(), std::move(head)};
  if (!is_one(by.scale)) {
    const Number shared = gcd(by.factor, by.scale);
    by = {by.scale / shared, by.factor / shared};
  }
  announce((8 + values.size() + (is_one(by.scale) ? 0 : entries_.size())) * effort, *settings_);
  if (!is_one(by.scale)) {
    forget_zeros();
    for (const Entry& entry : entries_) touch(entry.column) *= by.scale;
  }
  for (std::size_t k = 1; k < values.size(); ++k)
    subtract_product(touch(columns[k]), by.factor, values[k]);
  return by;
}

template <class Number>
bool WholeRow<Number>::reduces_to_zero(const Matrix& matrix, const Rows<Number>& coefficients) {
  for (std::uint32_t c = 0; c < matrix.pivots.size(); ++c) {
    if (places_[c] != 0 && !touch(c).is_zero())
      cancel_with(matrix.pivots[c].columns, coefficients[matrix.pivots[c].polynomial]);
  }
  forget_zeros();
  return entries_.empty();
}

// The two shortest entries mostly settle it, and to divide by a guess is cheaper than a gcd.
template <class Number>
Number WholeRow<Number>::remove_content() {
  std::ranges::sort(entries_, {}, [](const Entry& entry) {
    return std::pair(words_in(entry.value), entry.column);
  });
  forget_zeros();
  Number content = entries_.front().value;
  for (std::size_t k = 0; k < entries_.size(); ++k) {
    stop_if_asked();
    Number& value = entries_[k].value;
    if (std::optional<Number> quotient = exact_quotient(value, content)) {
      value = std::move(*quotient);
      continue;
    }
    Number smaller = gcd(content, value);
    const Number lost = content / smaller;
    for (std::size_t earlier = 0; earlier < k; ++earlier) entries_[earlier].value *= lost;
    content = std::move(smaller);
    value = value / content;
  }
  return content;
}

template <class Number>
std::optional<std::vector<Number>> WholeRow<Number>::entries_in(const Columns& columns) && {
  forget_zeros();
  if (entries_.size() != columns.size()) return std::nullopt;
  std::vector<Number> values;
  values.reserve(columns.size());
  for (const std::uint32_t c : columns) values.push_back(std::move(touch(c)));
  return values;
}

template class WholeRow<Integer>;
template class WholeRow<Multivariate>;

}  // namespace groebner::detail::engine
