#include "groebner/engine/f4/supports.hpp"
#include "groebner/algebra/stop.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace groebner::detail::engine {

Supports::Supports(const Packing& packing, const Shape& shape) : table(packing) { append(shape); }

void Supports::append(const Shape& shape) {
  std::vector<Id> ids;
  ids.reserve(shape.monomials.size());
  for (const Monomial& monomial : shape.monomials) ids.push_back(table.insert(monomial));
  for (const Support& support : shape.supports) {
    stop_if_asked();
    for (Id& id : list.emplace_back(support)) id = ids[id];
  }
}

std::vector<std::uint32_t> Supports::all() const {
  std::vector<std::uint32_t> numbers(list.size());
  std::iota(numbers.begin(), numbers.end(), 0);
  return numbers;
}

std::vector<std::uint32_t> shortest_first(std::vector<std::uint32_t> polynomials,
                                          const Supports& supports) {
  std::ranges::stable_sort(polynomials, {},
                           [&](std::uint32_t g) { return supports.list[g].size(); });
  return polynomials;
}

Shape unpack(const MonomialTable& table, std::vector<Support> supports) {
  Monomials monomials;
  std::vector<Id> position(table.size(), no_id);
  for (Support& support : supports) {
    stop_if_asked();
    for (Id& id : support) {
      if (position[id] == no_id) {
        position[id] = static_cast<Id>(monomials.size());
        monomials.push_back(table.packing().unpack(table[id]));
      }
      id = position[id];
    }
  }
  return {std::move(monomials), std::move(supports)};
}

}  // namespace groebner::detail::engine
