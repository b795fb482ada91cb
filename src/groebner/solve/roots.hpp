/// @file
/// The complex roots of an integer polynomial, told apart with certainty.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "groebner/solve/dense.hpp"

namespace groebner::detail::solving {

/// Whether each part is exactly zero, or known to so many bits.
bool has_accurate_parts(const Ball& z, slong accuracy);

/// Keeps each root of a squarefree polynomial in a box of its own. No two threads may refine one root at once.
class Roots {
 public:
  /// Each of `known` holds a root. If they hold all, and are narrow, no search is needed.
  Roots(IntegerPoly f, unsigned threads, const std::vector<Ball>& known = {});

  [[nodiscard]] const IntegerPoly& polynomial() const { return f_; }
  [[nodiscard]] std::size_t size() const { return boxes_.size(); }
  [[nodiscard]] bool is_real(std::size_t j) const { return boxes_[j].real; }
  /// About how many bits cancel when a polynomial like ours is evaluated at root `j`.
  [[nodiscard]] slong precision_lost(std::size_t j) const { return boxes_[j].precision; }

  /// Root `j` to a relative accuracy of so many bits. A real root has the imaginary part 0.
  [[nodiscard]] Ball enclosure(std::size_t j, slong accuracy) const;
  /// The same, for each part by itself. The polynomial is even, odd or irreducible.
  [[nodiscard]] Ball parts(std::size_t j, slong accuracy) const;
  /// True if `ball` shows its root to be the conjugate of root `j`.
  [[nodiscard]] bool mirrors(Ball ball, std::size_t j) const;
  /// The position of the conjugate of root `j`, if the boxes show it.
  [[nodiscard]] std::optional<std::size_t> conjugate_of(std::size_t j) const;
  /// Which root lies in `ball`, given that one does; nothing if the ball is too wide to tell.
  [[nodiscard]] std::optional<std::size_t> find(const Ball& ball) const;

 private:
  /// A square in machine numbers around a ball, which tells most balls apart at once.
  struct Outline {
    double x = 0;
    double y = 0;
    double reach = 0;
  };
  static Outline outline_of(const Ball& ball);
  struct Box {
    Ball ball;
    bool real = false;
    slong precision = 128;
    mutable std::optional<Ball> narrow = {};  // the best enclosure so far
    Outline outline = {};

    [[nodiscard]] bool meets(const Ball& other, const Outline& its) const;
  };
  [[nodiscard]] Ball newton_step(const Ball& z, slong precision) const;
  [[nodiscard]] Ball disc(const Ball& z, const Ball& step, ulong widening) const;
  [[nodiscard]] Box box_around(const Ball& guess, slong least_accuracy) const;
  bool adopt(const std::vector<Ball>& known);
  /// Returns the positions of the guesses that failed.
  std::vector<std::size_t> isolate(const std::vector<Ball>& guesses, slong accuracy,
                                   unsigned threads);
  void aberth_step(std::vector<Ball>& guesses, std::size_t j, slong accuracy);

  IntegerPoly f_;
  IntegerPoly derivative_;
  std::vector<Box> boxes_;
};

}  // namespace groebner::detail::solving
