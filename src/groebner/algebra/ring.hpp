/// @file
/// Polynomial rings.
#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <vector>

#include "groebner/algebra/field.hpp"
#include "groebner/algebra/monomial_order.hpp"

namespace groebner {

/// The ring $k[x₁, …, xₙ]$ together with a monomial order. Cheap to copy.
///
/// Two rings are the same if field, variables and order all agree.
class Ring {
 public:
  /// Throws an InputError if a name is empty or repeated, or the order has another size.
  Ring(Field field, std::vector<std::string> variables, MonomialOrder order);

  // Copied even when moved, so that a polynomial that was moved from still has its ring.
  Ring(const Ring& other) = default;
  Ring& operator=(const Ring& other) = default;
  ~Ring() = default;

  [[nodiscard]] const Field& field() const { return data_->field; }
  [[nodiscard]] const std::vector<std::string>& variables() const { return data_->variables; }
  [[nodiscard]] std::size_t variable_count() const { return variables().size(); }
  [[nodiscard]] const MonomialOrder& order() const { return data_->order; }
  /// For example `QQ[x, y] with lex`.
  [[nodiscard]] std::string name() const;

  bool operator==(const Ring& other) const {
    return data_ == other.data_ || *data_ == *other.data_;
  }

 private:
  struct Data {
    Field field;
    std::vector<std::string> variables;
    MonomialOrder order;
    bool operator==(const Data& other) const = default;
  };
  std::shared_ptr<const Data> data_;
};

namespace detail {
/// Throws an InputError that names both rings, unless they are the same.
void require_same_ring(const Ring& a, const Ring& b);
}  // namespace detail

}  // namespace groebner
