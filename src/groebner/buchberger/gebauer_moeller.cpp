#include "groebner/buchberger/gebauer_moeller.hpp"

#include <algorithm>
#include <utility>

namespace groebner::detail {
namespace {

void report_skipped(Pair pair, std::optional<std::size_t> via, const Observer& observe) {
  if (observe) observe(PairSkipped{pair, via});
}

// An old pair goes if the chain through the new element has two strictly smaller links.
void prune_old_pairs(PairBook& book, const Monomial& lead, const Observer& observe) {
  std::erase_if(book.pending, [&](const CriticalPair& old) {
    const bool bridged = divides(lead, old.lcm) &&
                         lcm(book.leads[old.pair.first], lead) != old.lcm &&
                         lcm(book.leads[old.pair.second], lead) != old.lcm;
    if (bridged) report_skipped(old.pair, book.leads.size(), observe);
    return bridged;
  });
}

// A new pair goes if the lcm of another one that is still there divides its own.
// Coprime pairs go last, so that they can first rule out others.
std::vector<CriticalPair> new_pairs(const PairBook& book, const Monomial& lead,
                                    const Observer& observe) {
  std::vector<CriticalPair> pairs;
  for (std::size_t i = 0; i < book.leads.size(); ++i) {
    const Pair pair{i, book.leads.size()};
    if (book.successor[i]) {
      report_skipped(pair, book.successor[i], observe);
    } else {
      pairs.push_back({pair, lcm(book.leads[i], lead)});
    }
  }
  const auto is_coprime = [&](const CriticalPair& p) {
    return are_coprime(book.leads[p.pair.first], lead);
  };
  for (auto p = pairs.end(); p != pairs.begin();) {
    if (is_coprime(*--p)) continue;
    const auto rival = std::ranges::find_if(pairs, [&](const CriticalPair& other) {
      return other.pair != p->pair && divides(other.lcm, p->lcm);
    });
    if (rival == pairs.end()) continue;
    report_skipped(p->pair, rival->pair.first, observe);
    p = pairs.erase(p);
  }
  for (const CriticalPair& p : pairs) {
    if (is_coprime(p)) report_skipped(p.pair, std::nullopt, observe);
  }
  std::erase_if(pairs, is_coprime);
  return pairs;
}

void retire_multiples(PairBook& book, const Monomial& lead) {
  for (std::size_t i = 0; i < book.leads.size(); ++i) {
    if (!book.successor[i] && divides(lead, book.leads[i])) book.successor[i] = book.leads.size();
  }
}

}  // namespace

void update(PairBook& book, const Monomial& lead, const Observer& observe) {
  prune_old_pairs(book, lead, observe);
  for (CriticalPair& pair : new_pairs(book, lead, observe)) book.pending.push_back(std::move(pair));
  retire_multiples(book, lead);
  book.leads.push_back(lead);
  book.successor.emplace_back();
}

}  // namespace groebner::detail
