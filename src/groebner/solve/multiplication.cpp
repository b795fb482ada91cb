#include "groebner/solve/multiplication.hpp"

#include <algorithm>
#include <array>

#include "groebner/algebra/stop.hpp"

namespace groebner::detail::solving {

using namespace engine;

namespace {

std::vector<DenseRow> columns_of(const std::vector<DenseRow>& rows, std::size_t size) {
  std::vector<DenseRow> columns(size, zero_row(rows.size()));
  for (std::size_t j = 0; j < rows.size(); ++j) {
    stop_if_asked();
    for (std::size_t k = 0; k < size; ++k) columns[k][j] = rows[j][k];
  }
  return columns;
}

}  // namespace

Multiplication::Multiplication(QuotientRing& quotient, const Form& form,
                               const Arithmetic& arithmetic)
    : arithmetic_(arithmetic) {
  const std::size_t size = quotient.dimension();
  const auto p = static_cast<std::int64_t>(arithmetic.modulus.p);
  std::vector<std::pair<Coefficient, std::vector<std::variant<Id, const DenseRow*>>>> summands;
  for (std::size_t i = 0; i < form.size(); ++i) {
    if (form[i] != 0) summands.emplace_back(((form[i] % p) + p) % p, quotient.products_with(i));
  }
  std::vector<DenseRow> products;
  for (std::size_t k = 0; k < size; ++k) {
    stop_if_asked();
    std::vector<Multiple> multiples;
    for (const auto& [c, times_variable] : summands) {
      if (const Id* standard = std::get_if<Id>(&times_variable[k])) {
        short_.push_back({*standard, c});
      } else {
        multiples.push_back({c, std::get<const DenseRow*>(times_variable[k])->data()});
      }
    }
    DenseRow rest = zero_row(multiples.empty() ? 0 : size);
    arithmetic.add(rest, multiples);
    // The vector kernels take about this many entries in the time of one that stands alone.
    if (32 * (std::ssize(rest) - std::ranges::count(rest, 0U)) > std::ssize(rest)) {
      long_.push_back(k);
      products.push_back(std::move(rest));
    } else {
      for (std::uint32_t j = 0; j < rest.size(); ++j) {
        if (rest[j] != 0) short_.push_back({j, rest[j]});
      }
    }
    ends_.push_back(short_.size());
  }
  if (!products.empty()) transposed_ = columns_of(products, size);
}

Functional Multiplication::operator()(const Functional& functional) const {
  stop_if_asked();
  const Modulus modulus = arithmetic_.modulus;
  Functional result = zero_row(ends_.size());
  std::vector<Multiple> multiples;
  multiples.reserve(transposed_.size());
  for (std::size_t k = 0; k < transposed_.size(); ++k) {
    if (functional[k] != 0) multiples.push_back({functional[k], transposed_[k].data()});
  }
  DenseRow values = zero_row(long_.size());
  arithmetic_.add(values, multiples);
  for (std::size_t j = 0; j < long_.size(); ++j) result[long_[j]] = values[j];
  for (std::size_t k = 0, next = 0; k < ends_.size(); ++k) {
    std::uint64_t sum = result[k];
    for (; next < ends_[k]; ++next) {
      sum += std::uint64_t{functional[short_[next].position]} * short_[next].value;
      sum = std::min(sum, sum - modulus.ceiling);
    }
    result[k] = static_cast<Coefficient>(sum < modulus.p ? sum : sum % modulus.p);
  }
  return result;
}

}  // namespace groebner::detail::solving
