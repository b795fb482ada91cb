/// @file
/// Marking a working line by line, and going on from the student's own values.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "groebner/ideal/ideal.hpp"
#include "groebner/teach/claim.hpp"
#include "groebner/teach/finding.hpp"
#include "groebner/teach/names.hpp"

namespace groebner::detail::teach {

class Marker {
 public:
  explicit Marker(const Ring& ring);

  /// Throws an InputError if the line can't be read, or rests on one that was lost.
  Finding mark(Claim claim);

  /// After a line that could not be marked: what it defined is now unknown.
  void lose(const std::string& line);

 private:
  // The ends of a wrong line, or of one that carries a slip on.
  struct Slip {
    Polynomial from;
    Polynomial to;
  };

  Finding mark_definition(const std::string& name, const std::vector<Piece>& chain);
  Finding mark_chain(const std::vector<Piece>& chain);
  [[nodiscard]] Finding mark_membership(const std::vector<Piece>& chain) const;
  Finding mark_list(const Claim& claim);
  void pick_generators(const std::vector<std::string>& list);

  [[nodiscard]] bool is_a_slip(const Polynomial& f) const;
  [[nodiscard]] std::optional<Phrase> doubt_about(const std::vector<Piece>& chain) const;
  [[nodiscard]] std::optional<Ideal> ideal_after_replacing(const Polynomials& claimed) const;
  /// That of the generators, and then the student's own if slips have made it another.
  [[nodiscard]] std::vector<Ideal> ideals() const;

  Ring ring_;
  Names names_;
  Ideal ideal_;
  std::optional<Ideal> own_ideal_;
  Polynomials list_;  // the generators and the new elements
  std::vector<Slip> slips_;
  bool is_opening_ = true;
  bool lacks_a_generator_ = false;
  bool lacks_an_element_ = false;
};

/// The two sides, if the line is `name = P` for some one name.
std::optional<std::pair<std::string, std::string>> as_plain_definition(const std::string& line);

}  // namespace groebner::detail::teach
