/// @file
/// What every command works with: its input, and a record of its working.
#pragma once

#include <deque>
#include <string>
#include <variant>
#include <vector>

#include "cli/answer.hpp"
#include "cli/request.hpp"
#include "groebner/explain/working.hpp"
#include "groebner/ideal/ideal.hpp"
#include "groebner/reduced/derivation.hpp"
#include "groebner/text/input.hpp"

namespace groebner::cli {

/// The parts of the working, in order. Empty without `--steps`.
using Working = std::deque<std::variant<detail::Run, detail::LongDivision, Passage>>;

class Job {
 public:
  /// Reads the input, and prints the notes on how it was read.
  explicit Job(Request request);

  [[nodiscard]] const Request& request() const { return request_; }
  [[nodiscard]] const Ring& ring() const { return input_.ring; }
  [[nodiscard]] const Working& working() const { return working_; }
  /// Under `--certificate`, the record of each run that options() was asked for, in order.
  [[nodiscard]] const detail::Derivation& derivation(std::size_t run = 0) const {
    return derivations_.at(run);
  }
  [[nodiscard]] Convention convention() const;

  // The next four hand the input over instead of copying it, so each list can be had once.

  /// All the polynomials, except those of `--with`.
  Polynomials take_polynomials();
  /// The same, if there are just `count` of them and none is zero; else throws an InputError.
  Polynomials take_exactly(std::size_t count);
  /// The first polynomial, and the others. Throws an InputError if there are no others.
  std::pair<Polynomial, Polynomials> take_first_and_others();
  /// Those of `--with`. Throws an InputError if it was not given.
  Polynomials take_second_list();

  /// The name of the polynomials in the input, `f`, and of those in a basis, `g`; or other letters
  /// where a variable has these.
  [[nodiscard]] std::string input_letter() const;
  [[nodiscard]] std::string basis_letter() const;

  /// Options for a run from `generators`. They report progress, and record it for `--steps`.
  Options options(const Polynomials& generators, detail::Goal goal);
  /// The same, with nothing recorded.
  [[nodiscard]] Options unobserved_options() const;
  /// An ideal that computes with such options.
  Ideal ideal(Polynomials generators);
  /// Under `--steps`, adds this division to the working.
  void show_division(const Polynomial& f, const Polynomials& divisors, const std::string& letter);
  /// Under `--steps`, adds this to the working.
  void show(Passage passage);
  /// The normal form, with its division added to the working.
  Polynomial normal_form(const Polynomial& f, const Ideal& ideal);

  /// Throws an InputError that names the command and gives its example.
  [[noreturn]] void refuse(const std::string& problem) const;

 private:
  Polynomials take_sources(std::size_t first, std::size_t last);

  Request request_;
  detail::Input input_;
  Working working_;
  std::deque<detail::Derivation> derivations_;
};

}  // namespace groebner::cli
