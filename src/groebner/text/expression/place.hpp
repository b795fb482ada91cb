/// @file
/// Places in the input, and the errors and notes that point at them.
#pragma once

#include <cstddef>
#include <functional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "groebner/algebra/error.hpp"

namespace groebner::detail {

/// Decoded input: UTF-8, with `\n` between lines.
struct Text {
  std::string name;  ///< for messages
  std::string content;
  bool is_guessed = false;  ///< some of it was not Unicode, and was taken for Windows-1252
  /// What was typed, if a front has blanked out parts of it here. Messages show that.
  const Text* original = nullptr;
};

/// A stretch of a Text, which must outlive it.
struct Place {
  const Text* text = nullptr;
  std::size_t begin = 0;
  std::size_t end = 0;

  [[nodiscard]] std::string_view view() const {
    return std::string_view(text->content).substr(begin, end - begin);
  }
  /// From the start of this place to the end of a later one.
  [[nodiscard]] Place through(const Place& last) const { return {text, begin, last.end}; }
  /// Like `substr`, with both offsets counted from the start of this place.
  [[nodiscard]] Place part(std::size_t from, std::size_t to) const {
    return {text, begin + from, begin + to};
  }
  [[nodiscard]] Place from(std::size_t offset) const { return {text, begin + offset, end}; }
  /// Without blanks at either end.
  [[nodiscard]] Place trimmed() const;
};

inline Place all_of(const Text& text) { return {&text, 0, text.content.size()}; }

/// Without control characters, which would act on the terminal that shows it.
std::string printable(std::string_view text);
/// The user's words for a message: cut short if long, and without control characters.
std::string excerpt(std::string_view words);
/// An excerpt in quotation marks.
std::string quote(std::string_view words);
std::string join(const std::vector<std::string>& words, std::string_view between);

/// The line and column, the cause, a caret and the way out.
std::string message_at(const Place& place, const std::string& cause, const std::string& way_out);

/// Throws an InputError with that message.
[[noreturn]] void refuse(const Place& place, const std::string& cause, const std::string& way_out);
/// The same for a LimitError.
[[noreturn]] void refuse_at_limit(const Place& place, const std::string& cause,
                                  const std::string& way_out);

/// Throws the InputError for a text with no polynomial.
[[noreturn]] void refuse_empty(const Text& text);

/// What was read where a rule had to choose. Each rule speaks once.
class Notes {
 public:
  void add(std::string_view rule, const Place& place, const std::string& message);
  [[nodiscard]] const std::vector<std::string>& messages() const { return messages_; }

 private:
  std::set<std::string, std::less<>> rules_;
  std::vector<std::string> messages_;
};

}  // namespace groebner::detail
