/// @file
/// A worked solution as text, Markdown or LaTeX.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "groebner/explain/board.hpp"
#include "groebner/explain/formula.hpp"

namespace groebner::detail {

/// LaTeX is a whole document, or a fragment to paste into one, which defines nothing.
enum class Markup : std::uint8_t { text, markdown, latex, latex_fragment };

/// Prose with formulas in it, built with `<<`.
class Phrase {
 public:
  Phrase() = default;
  Phrase(const char* words) { *this << words; }         // NOLINT(*-explicit-*): a phrase is words
  Phrase(const Formula& formula) { *this << formula; }  // NOLINT(*-explicit-*): or a formula

  Phrase& operator<<(const std::string& words);
  Phrase& operator<<(const char* words) { return *this << std::string(words); }
  Phrase& operator<<(const Formula& formula);
  Phrase& operator<<(const Phrase& other);

  [[nodiscard]] const std::string& in(Markup markup) const;

 private:
  std::string text_;
  std::string markdown_;
  std::string latex_;
};

using Phrases = std::vector<Phrase>;

/// Takes blocks one after another, and lays them out in one markup.
class Page {
 public:
  explicit Page(Markup markup) : markup_(markup) {}

  void heading(const Phrase& title);
  void paragraph(const Phrase& phrase);
  /// Lines set off from the prose, one under another.
  void lines(const Phrases& phrases);
  /// `name = f` for each polynomial.
  void definitions(const Formulas& names, const Polynomials& polynomials);
  /// One step of many: a first line, and more under it.
  void item(const Phrase& first, const Phrases& more = {});
  void board(const Board& board);
  /// Where there are pages, what follows starts a new one.
  void page_break();

  [[nodiscard]] std::string str() const;

 private:
  [[nodiscard]] bool is_latex() const {
    return markup_ == Markup::latex || markup_ == Markup::latex_fragment;
  }
  [[nodiscard]] std::string latex_step(const Phrase& phrase) const;
  void add_block(const std::string& block);

  Markup markup_;
  std::string body_;
};

/// "In QQ[x, y] under lex, with x > y."
Phrase setting_of(const Ring& ring);

}  // namespace groebner::detail
