#include "groebner/explain/page.hpp"

#include <algorithm>
#include <boost/algorithm/string/replace.hpp>
#include <numeric>
#include <string_view>

#include "groebner/text/latex.hpp"
#include "groebner/text/letters.hpp"

namespace groebner::detail {
namespace {

// Formulas are set inline even on a line of their own, so that long ones break.
constexpr const char* latex_preamble = R"(\documentclass{article}
\usepackage{amsmath,amssymb,graphicx}
\usepackage[margin=2cm]{geometry}
\raggedright
\setlength{\parskip}{1ex}
\newcommand{\step}[1]{{\parskip=0.3ex\leftskip=2em\hangindent=2em #1\par}}
\newcommand{\board}[1]{\resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}{$#1$}\par}
\begin{document}

)";

constexpr const char* fragment_start = R"(\begin{flushleft}
\setlength{\parskip}{1ex}

)";

// Shrinks what would run into the margin.
constexpr const char* fragment_board =
    R"(\resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}{$)";

std::string markdown_text(const std::string& words) {
  std::string escaped;
  for (const char c : words) {
    if (std::string_view("\\`*_[]<>$#&|~^").find(c) != std::string_view::npos) escaped += '\\';
    escaped += c;
  }
  return escaped;
}

}  // namespace

Phrase& Phrase::operator<<(const std::string& words) {
  text_ += words;
  markdown_ += boost::replace_all_copy(markdown_text(words), " --", " -\\-");
  latex_ += boost::replace_all_copy(latex_text(words), " --", " -{}-");  // an option, not a dash
  return *this;
}

Phrase& Phrase::operator<<(const Formula& formula) {
  text_ += formula.plain;
  markdown_ += "$" + formula.latex + "$";
  latex_ += "$" + formula.latex + "$";
  return *this;
}

Phrase& Phrase::operator<<(const Phrase& other) {
  text_ += other.text_;
  markdown_ += other.markdown_;
  latex_ += other.latex_;
  return *this;
}

const std::string& Phrase::in(Markup markup) const {
  if (markup == Markup::text) return text_;
  return markup == Markup::markdown ? markdown_ : latex_;
}

void Page::heading(const Phrase& title) {
  const std::string& words = title.in(markup_);
  if (markup_ == Markup::text)
    add_block(words + "\n" + std::string(display_width(words), '=') + "\n");
  if (markup_ == Markup::markdown) add_block("### " + words + "\n");
  if (markup_ == Markup::latex) add_block("\\subsection*{" + words + "}\n");
  if (markup_ == Markup::latex_fragment) add_block("\\textbf{" + words + "}\n");
}

void Page::paragraph(const Phrase& phrase) { add_block(phrase.in(markup_) + "\n"); }

void Page::lines(const Phrases& phrases) {
  std::string block;
  for (const Phrase& phrase : phrases) {
    if (markup_ == Markup::text) block += "    " + phrase.in(markup_) + "\n";
    if (markup_ == Markup::markdown) block += "- " + phrase.in(markup_) + "\n";
    if (is_latex()) block += latex_step(phrase) + "\n";
  }
  if (!block.empty()) add_block(block);
}

void Page::definitions(const Formulas& names, const Polynomials& polynomials) {
  Phrases equations;
  for (std::size_t i = 0; i < polynomials.size(); ++i) {
    equations.emplace_back(names[i] + " = " + formula(polynomials[i]));
  }
  lines(equations);
}

void Page::item(const Phrase& first, const Phrases& more) {
  std::string block = first.in(markup_) + (is_latex() ? "\\par" : "");
  for (const Phrase& phrase : more) {
    if (markup_ == Markup::text) block += "\n    " + phrase.in(markup_);
    if (markup_ == Markup::markdown) block += "  \n" + phrase.in(markup_);
    if (is_latex()) block += "\n" + latex_step(phrase);
  }
  add_block(block + "\n");
}

void Page::board(const Board& board) {
  if (markup_ == Markup::text) {
    add_block(board_as_text(board));
    return;
  }
  for (const std::string& array : board_as_arrays(board)) {
    if (markup_ == Markup::markdown) add_block("$$\n" + array + "$$\n");
    if (markup_ == Markup::latex) add_block("\\board{" + array + "}\n");
    if (markup_ == Markup::latex_fragment) add_block(fragment_board + array + "$}\n");
  }
}

void Page::page_break() {
  if (is_latex()) add_block("\\newpage\n");
}

std::string Page::str() const {
  if (markup_ == Markup::latex) return latex_preamble + body_ + "\n\\end{document}\n";
  if (markup_ != Markup::latex_fragment) return body_;
  const bool has_board = body_.find(fragment_board) != std::string::npos;
  return std::string("% Needs \\usepackage{amsmath,amssymb") + (has_board ? ",graphicx" : "") +
         "}\n" + fragment_start + body_ + "\n\\end{flushleft}\n";
}

std::string Page::latex_step(const Phrase& phrase) const {
  if (markup_ == Markup::latex) return "\\step{" + phrase.in(markup_) + "}";
  return R"({\parskip=0.3ex \advance\leftskip2em )" + phrase.in(markup_) + "\\par}";
}

void Page::add_block(const std::string& block) {
  if (!body_.empty()) body_ += '\n';
  body_ += block;
}

Phrase setting_of(const Ring& ring) {
  Phrase phrase;
  phrase << "In " << formula(ring) << " under " << ring.order().name();
  std::vector<std::size_t> ranking(ring.variable_count());
  std::iota(ranking.begin(), ranking.end(), 0);
  const auto variable = [&](std::size_t i) { return Monomial::variable(ring.variable_count(), i); };
  std::ranges::stable_sort(ranking, [&](std::size_t i, std::size_t j) {
    return ring.order().greater(variable(i), variable(j));
  });
  Formulas names;
  for (const std::size_t i : ranking) names.push_back(variable_name(ring.variables()[i]));
  if (names.size() > 1) phrase << ", with " << joined(names, " > ");
  if (const Constant* generator = generator_of(ring.field()))
    phrase << ", where " << relation_of(*generator) + " = 0";
  return phrase << ".";
}

}  // namespace groebner::detail
