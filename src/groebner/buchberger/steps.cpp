#include "groebner/buchberger/steps.hpp"

namespace groebner {

void apply_step(const Step& step, Polynomials& list) {
  if (const auto* divided = std::get_if<PairDivided>(&step)) {
    if (divided->added) list.push_back(divided->division.remainder);
  } else if (const auto* dropped = std::get_if<ElementDropped>(&step)) {
    list.erase(list.begin() + static_cast<std::ptrdiff_t>(dropped->index));
  } else if (const auto* reduced = std::get_if<ElementReduced>(&step)) {
    list.at(reduced->index) = reduced->division.remainder;
  } else if (const auto* scaled = std::get_if<ElementScaled>(&step)) {
    list.at(scaled->index) = scaled->factor * list.at(scaled->index);
  }
}

}  // namespace groebner
