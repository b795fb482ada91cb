#include "groebner/engine/monomials/sorting.hpp"

#include <algorithm>
#include <boost/sort/pdqsort/pdqsort.hpp>
#include <span>

#include "groebner/algebra/stop.hpp"
#include "groebner/engine/parallel.hpp"

namespace groebner::detail::engine {
namespace {

constexpr std::size_t ids_worth_sharing = 20'000;
constexpr std::size_t ids_between_stops = 500'000;

// A weight for each variable, which stands for several rows of the order at once: the values of
// those rows are the digits of its value. Most orders then need a single comparison.
using Key = std::vector<__int128_t>;

std::vector<Key> keys_for(const std::vector<Id>& ids, const MonomialTable& table) {
  const Packing& packing = table.packing();
  std::vector<Word> bounds(packing.words());
  for (const Id id : ids) {
    for (std::size_t w = 0; w < bounds.size(); ++w) bounds[w] |= table[id][w];
  }
  std::vector<Key> keys;
  __int128_t room = 0;
  for (const WeightRow& row : weight_rows(packing.order())) {
    __int128_t values = 1;
    for (const auto& [variable, value] : row)
      values +=
          (value < 0 ? -__int128_t{value} : value) * packing.exponent(bounds.data(), variable);
    if (values == 1) continue;
    if (values > room) {
      keys.emplace_back(packing.variable_count());
      room = __int128_t{1} << 125U;
    }
    room /= values;
    for (__int128_t& weight : keys.back()) weight *= values;
    for (const auto& [variable, value] : row) {
      if (packing.exponent(bounds.data(), variable) > 0) keys.back()[variable] += value;
    }
  }
  return keys;
}

struct Weighed {
  __int128_t weight;
  Id id;
};

void sort_by_weight(std::span<Weighed> list, unsigned threads) {
  stop_if_asked(list.size());
  const auto is_heavier = [](const Weighed& a, const Weighed& b) { return a.weight > b.weight; };
  if (list.size() < (threads > 1 ? ids_worth_sharing : ids_between_stops)) {
    boost::sort::pdqsort_branchless(list.begin(), list.end(), is_heavier);
    return;
  }
  const std::size_t half = list.size() / 2;
  std::ranges::nth_element(list, list.subspan(half).begin(), is_heavier);
  side_by_side(
      threads, [&] { sort_by_weight(list.first(half), 1); },
      [&] { sort_by_weight(list.subspan(half), 1); });
}

void sort_by_keys(std::span<Weighed> list, std::span<const Key> keys, const MonomialTable& table,
                  unsigned threads) {
  if (list.size() < 2) return;
  const Key& key = keys.front();
  parallel_in_runs(list.size() < ids_worth_sharing ? 1 : threads, list.size(),
                   [&](std::size_t /*thread*/, std::size_t k) {
                     __int128_t sum = 0;
                     const Word* monomial = table[list[k].id];
                     for (std::size_t v = 0; v < key.size(); ++v)
                       sum += key[v] * table.packing().exponent(monomial, v);
                     list[k].weight = sum;
                   });
  sort_by_weight(list, threads);
  while (keys.size() > 1 && !list.empty()) {
    std::size_t tied = 1;
    while (tied < list.size() && list[tied].weight == list.front().weight) ++tied;
    sort_by_keys(list.first(tied), keys.subspan(1), table, threads);
    list = list.subspan(tied);
  }
}

}  // namespace

std::vector<Id> sorted(std::vector<Id> ids, const MonomialTable& table, unsigned threads) {
  std::vector<Weighed> list(ids.size());
  std::ranges::transform(ids, list.begin(), [](Id id) { return Weighed{0, id}; });
  sort_by_keys(list, keys_for(ids, table), table, threads);
  std::ranges::transform(list, ids.begin(), &Weighed::id);
  return ids;
}

}  // namespace groebner::detail::engine
