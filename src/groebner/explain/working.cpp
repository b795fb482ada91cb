#include "groebner/explain/working.hpp"

#include <numeric>
#include <utility>

namespace groebner::detail {

LongDivision long_division(const Polynomial& f, const Polynomials& divisors, std::string letter) {
  std::vector<DivisionStep> steps;
  Division result = divide(f, divisors, [&](const DivisionStep& step) { steps.push_back(step); });
  return {f, divisors, std::move(letter), std::move(steps), std::move(result)};
}

NumberedList::NumberedList(const Polynomials& generators)
    : polynomials_(generators), numbers_(generators.size()), next_number_(generators.size()) {
  std::iota(numbers_.begin(), numbers_.end(), 0);
}

void NumberedList::apply(const Step& step) {
  apply_step(step, polynomials_);
  if (const auto* dropped = std::get_if<ElementDropped>(&step)) {
    numbers_.erase(numbers_.begin() + static_cast<std::ptrdiff_t>(dropped->index));
  }
  if (numbers_.size() < polynomials_.size()) numbers_.push_back(next_number_++);
}

}  // namespace groebner::detail
