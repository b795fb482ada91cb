#include "groebner/engine/f4/pairs.hpp"

#include <algorithm>

#include "groebner/algebra/stop.hpp"

namespace groebner::detail::engine {

bool is_graded(const MonomialOrder& order) {
  return order.variable_count() == 0 || weight_rows(order).front().size() == order.variable_count();
}

PairSet::PairSet(Supports& supports, bool by_sugar)
    : supports_(&supports),
      packing_(&supports.table.packing()),
      is_graded_(is_graded(packing_->order())),
      by_sugar_(by_sugar) {}

void PairSet::add_generator(std::uint32_t polynomial) {
  pending_.push_back(
      {polynomial, polynomial, supports_->lead(polynomial), largest_degree(polynomial)});
}

void PairSet::update(std::uint32_t polynomial) {
  stop_if_asked();
  leads_.resize(supports_->list.size());
  leads_[polynomial] = supports_->lead(polynomial);
  const Word* newcomer = lead(polynomial);
  surplus_.resize(leads_.size());
  if (by_sugar_)
    surplus_[polynomial] = std::max(selected_, largest_degree(polynomial)) - degree_of(newcomer);
  std::erase_if(pending_, [&](const Pair& old) {
    const Word* lcm = supports_->table[old.lcm];
    return packing_->divides(newcomer, lcm) && old.first != old.second &&
           !packing_->has_lcm(lead(old.first), newcomer, lcm) &&
           !packing_->has_lcm(lead(old.second), newcomer, lcm);
  });
  add_new_pairs(polynomial);
  std::erase_if(basis_,
                [&](std::uint32_t g) { return packing_->divides(lead(polynomial), lead(g)); });
  basis_.push_back(polynomial);
  if (packing_->degree(lead(polynomial)) == 0) pending_.clear();  // the ideal is the whole ring
}

std::vector<PairSet::Pair> PairSet::select() {
  selected_ = std::ranges::min(pending_, {}, &Pair::degree).degree;
  const auto chosen =
      std::ranges::stable_partition(pending_, [&](const Pair& p) { return p.degree != selected_; });
  std::vector<Pair> pairs(chosen.begin(), chosen.end());
  pending_.erase(chosen.begin(), chosen.end());
  return pairs;
}

PairSet::Degree PairSet::degree_of(const Word* monomial) const {
  return is_graded_ ? packing_->first_weight(monomial) : packing_->degree(monomial);
}

PairSet::Degree PairSet::largest_degree(std::uint32_t polynomial) const {
  Degree largest = degree_of(supports_->table[supports_->lead(polynomial)]);
  if (is_graded_) return largest;
  for (const Id m : supports_->list[polynomial])
    largest = std::max(largest, degree_of(supports_->table[m]));
  return largest;
}

// Keeps one pair for each minimal lcm, unless a coprime pair has it too. Few lcms are minimal, so
// each candidate is compared with those alone.
void PairSet::add_new_pairs(std::uint32_t polynomial) {
  struct Candidate {
    const Word* lcm;
    Word excess;  // over the newcomer's lead; that of a divisor is a part of it
    std::uint32_t partner;
    bool coprime;
  };
  std::vector<Word> lcms(basis_.size() * packing_->words());
  std::vector<Candidate> minimal;
  for (std::size_t i = 0; i < basis_.size(); ++i) {
    const Word* partner = lead(basis_[i]);
    Word* lcm = &lcms[i * packing_->words()];
    packing_->lcm(partner, lead(polynomial), lcm);
    const Word excess = packing_->excess(partner, lead(polynomial));
    const auto rival = std::ranges::find_if(minimal, [&](const Candidate& c) {
      return (c.excess & ~excess) == 0 && packing_->divides(c.lcm, lcm);
    });
    if (rival == minimal.end()) {
      std::erase_if(minimal, [&](const Candidate& c) {
        return (excess & ~c.excess) == 0 && packing_->divides(lcm, c.lcm);
      });
      minimal.push_back({lcm, excess, basis_[i], packing_->are_coprime(partner, lead(polynomial))});
    } else if (packing_->equal(rival->lcm, lcm)) {
      rival->coprime = rival->coprime || packing_->are_coprime(partner, lead(polynomial));
    }
  }
  if (shortfall_) {
    const Monomial newcomer = packing_->unpack(lead(polynomial));
    Monomials cofactors;
    for (const Candidate& c : minimal) cofactors.push_back(packing_->unpack(c.lcm) / newcomer);
    shortfall_->add(newcomer, cofactors);
  }
  for (const auto& [lcm, excess, partner, coprime] : minimal) {
    if (coprime) continue;
    const Degree degree = degree_of(lcm) + std::max(surplus_[partner], surplus_[polynomial]);
    pending_.push_back({partner, polynomial, supports_->table.insert(lcm), degree});
  }
}

Selection halves_of(const std::vector<PairSet::Pair>& pairs, const Supports& supports) {
  Selection selection;
  std::vector<Shifted> halves;
  for (const PairSet::Pair& pair : pairs) {
    if (pair.first == pair.second) {
      selection.rows.push_back({pair.lcm, pair.first});
    } else {
      halves.insert(halves.end(), {{pair.lcm, pair.first}, {pair.lcm, pair.second}});
    }
  }
  const auto by_length = [&](const Shifted& half) {
    return std::tuple(half.lead, supports.list[half.polynomial].size(), half.polynomial);
  };
  std::ranges::sort(halves, {}, by_length);
  halves.erase(std::ranges::unique(halves).begin(), halves.end());
  for (const Shifted& half : halves) {
    const bool has_pivot = !selection.pivots.empty() && selection.pivots.back().lead == half.lead;
    (has_pivot ? selection.rows : selection.pivots).push_back(half);
  }
  return selection;
}

}  // namespace groebner::detail::engine
