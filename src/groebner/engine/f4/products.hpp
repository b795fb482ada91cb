/// @file
/// Finding the column of each term of a row: a look-up of the term times the row's monomial.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "groebner/engine/f4/matrix.hpp"
#include "groebner/engine/f4/supports.hpp"

namespace groebner::detail::engine {

/// How many of the threads are worth waking for so many look-ups.
unsigned threads_for(std::size_t lookups, unsigned threads);

class Products {
 public:
  /// `columns` numbers the products, and gains those that it lacks.
  Products(const Supports& supports, MonomialTable& columns);

  /// Fills in the columns of the rows. `factors` has a packed monomial for each.
  void find(std::span<Row> rows, const Word* factors, unsigned threads);

 private:
  void find_row(Row& row, const Word* factor, MonomialTable& others, Word* product,
                auto note) const;

  const Supports* supports_;
  MonomialTable* columns_;
  std::vector<Word> product_;
};

}  // namespace groebner::detail::engine
