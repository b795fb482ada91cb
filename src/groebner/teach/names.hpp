/// @file
/// The values of the expressions in a student's working.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "groebner/buchberger/s_polynomial.hpp"

namespace groebner::detail::teach {

/// A known way to get a definition wrong.
enum class Habit : std::uint8_t { none, product_for_lcm, no_coefficients, sum_for_difference };

/// How `LT`, `S` and the others are understood.
struct Understanding {
  Ring ring;  ///< that of the working, perhaps under another order
  Convention convention = Convention::monic;
  Habit habit = Habit::none;
  bool takes_own_values = false;  ///< what the student gave for `LT(f)` counts in place of it
};

/// The names that a working has defined so far. Every member throws an InputError, of one line, for
/// a text that it can't read.
class Names {
 public:
  explicit Names(const Ring& ring) : ring_(ring) {}

  /// Whether it is one name, and not a product or a variable.
  [[nodiscard]] bool can_name(const std::string& text) const;
  [[nodiscard]] bool has(const std::string& name) const;
  void define(const std::string& name, const Polynomial& value);

  /// If `text` is one call such as `S(f, g)`, keeps the value that the student gave it.
  void keep_own_value(const std::string& text, const Polynomial& value);

  [[nodiscard]] Polynomial value_of(const std::string& text, const Understanding& as) const {
    return value_of(text, as, 0);
  }
  [[nodiscard]] Polynomials values_of(const std::vector<std::string>& list,
                                      const Understanding& as) const;

 private:
  struct Named {
    std::string name;
    Polynomial value;
  };
  struct Call;

  [[nodiscard]] Polynomial value_of(const std::string& text, const Understanding& as,
                                    std::size_t depth) const;
  [[nodiscard]] Polynomial value_of(const Call& call, const Understanding& as,
                                    std::size_t depth) const;
  [[nodiscard]] std::string identity_of(const Call& call, std::size_t depth) const;
  [[nodiscard]] static std::optional<Call> first_call_in(const std::string& text);
  [[nodiscard]] std::map<std::string, Named> names_in(const std::string& text) const;
  [[nodiscard]] bool is_letter_of_ring(const std::string& name) const;

  Ring ring_;
  std::map<std::string, Named> by_key_;
  std::map<std::string, Polynomial> own_values_;
};

/// The cause and the way out of a message of the reader, without its place.
std::string in_one_line(const std::string& message);

}  // namespace groebner::detail::teach
