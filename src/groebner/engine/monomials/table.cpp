#include "groebner/engine/monomials/table.hpp"

#include "groebner/algebra/stop.hpp"

namespace groebner::detail::engine {
namespace {

constexpr unsigned initial_bits = 8;

// Folding the high half down first lets the last variables of a word reach every bit of the slot.
Word mix(Word hash, Word word) {
  const Word sum = (hash + word) * 0x9e3779b97f4a7c15U;
  return (sum ^ (sum >> 32U)) * 0xd6e8feb86659fd93U;
}

}  // namespace

MonomialTable::MonomialTable(const Packing& packing)
    : packing_(&packing),
      slots_(std::size_t{1} << initial_bits, no_id),
      shift_(64 - initial_bits) {}

Id MonomialTable::insert(const Word* monomial) {
  Id& slot = slots_[slot_of(monomial)];
  if (slot != no_id) return slot;
  stop_if_asked();
  const Id id = slot = static_cast<Id>(size());
  words_.insert(words_.end(), monomial, monomial + packing_->words());
  // A nearly empty table costs little memory, and a collision costs a mispredicted branch.
  if (8 * std::size_t{id} > slots_.size()) grow();
  return id;
}

Id MonomialTable::insert(const Monomial& monomial) {
  std::vector<Word> packed(packing_->words());
  packing_->pack(monomial, packed.data());
  return insert(packed.data());
}

bool MonomialTable::find_products(const Word* factor, const MonomialTable& source,
                                  std::span<const Id> terms, Id* found) const {
  switch (packing_->words()) {
    case 1:
      return find_all<1>(factor, source, terms, found);
    case 2:
      return find_all<2>(factor, source, terms, found);
    default:
      return find_all<0>(factor, source, terms, found);
  }
}

// A product that overflowed matches nothing, so it is caught when it comes to be inserted.
template <std::size_t fixed_words>
bool MonomialTable::find_all(const Word* factor, const MonomialTable& source,
                             std::span<const Id> terms, Id* found) const {
  const std::size_t words = fixed_words != 0 ? fixed_words : packing_->words();
  const std::size_t mask = slots_.size() - 1;
  const unsigned shift = shift_;
  bool all = true;
  for (const Id term : terms) {
    const Word* monomial = &source.words_[term * words];
    Word hash = 0;
    for (std::size_t w = 0; w < words; ++w) hash = mix(hash, factor[w] + monomial[w]);
    for (auto slot = static_cast<std::size_t>(hash >> shift);; slot = (slot + 1) & mask) {
      const Id id = *found = slots_[slot];
      if (id == no_id) {
        all = false;
        break;
      }
      Word difference = 0;
      for (std::size_t w = 0; w < words; ++w)
        difference |= words_[(id * words) + w] ^ (factor[w] + monomial[w]);
      if (difference == 0) break;
    }
    ++found;
  }
  return all;
}

std::size_t MonomialTable::slot_of(const Word* monomial) const {
  Word hash = 0;
  for (std::size_t w = 0; w < packing_->words(); ++w) hash = mix(hash, monomial[w]);
  auto slot = static_cast<std::size_t>(hash >> shift_);
  while (slots_[slot] != no_id && !packing_->equal((*this)[slots_[slot]], monomial)) {
    slot = (slot + 1) & (slots_.size() - 1);
  }
  return slot;
}

void MonomialTable::grow() {
  slots_.assign(2 * slots_.size(), no_id);
  --shift_;
  for (Id id = 0; id < size(); ++id) {
    stop_if_asked();
    slots_[slot_of((*this)[id])] = id;
  }
}

}  // namespace groebner::detail::engine
