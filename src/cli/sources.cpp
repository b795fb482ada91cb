#include "cli/sources.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <memory>
#include <system_error>

#include "cli/json.hpp"
#include "groebner/algebra/error.hpp"
#include "groebner/text/expression/decode.hpp"

namespace groebner::cli {
namespace {

// In a polynomial, a full stop belongs to a number.
bool looks_like_a_path(const std::string& text) {
  if (text.starts_with("./") || text.starts_with("../") || text.starts_with('/')) return true;
  const std::size_t stop = text.rfind('.');
  if (stop == std::string::npos || stop == 0 || stop + 2 >= text.size()) return false;
  const std::string extension = text.substr(stop + 1);
  const auto is_letter = [](unsigned char c) { return std::isalpha(c) != 0; };
  if (extension == "txt" || extension == "ms") return true;
  return std::ranges::all_of(extension, is_letter) &&
         text.find_first_of("+^*=") == std::string::npos &&
         std::ranges::any_of(text.substr(0, stop), is_letter);
}

bool names_a_file(const std::string& text) {
  std::error_code no_such_file;
  const auto status = std::filesystem::status(text, no_such_file);
  return std::filesystem::exists(status) && !std::filesystem::is_directory(status);
}

[[noreturn]] void refuse_file(const std::string& path) {
  throw InputError("can't read the file '" + path + "': " + std::generic_category().message(errno) +
                   "; check its name and folder");
}

}  // namespace

std::string read_file(const std::string& path) {
  const auto close = [](std::FILE* file) { return file == stdin ? 0 : std::fclose(file); };
  const std::unique_ptr<std::FILE, decltype(close)> file(
      path == "-" ? stdin : std::fopen(path.c_str(), "rb"));
  if (!file) refuse_file(path);
  std::string bytes;
  std::array<char, 65536> chunk{};
  while (std::feof(file.get()) == 0 && bytes.size() <= detail::max_input_bytes) {
    bytes.append(chunk.data(), std::fread(chunk.data(), 1, chunk.size(), file.get()));
    if (std::ferror(file.get()) != 0) refuse_file(path);
  }
  return bytes;
}

detail::Source source_of(const Operand& operand, const std::string& place,
                         std::vector<std::string>& notes) {
  const std::string& text = operand.text;
  if (!operand.is_file && text != "-" && !looks_like_a_path(text)) {
    if (!names_a_file(text)) return {detail::decode(place, text), false};
    notes.push_back("read the file '" + text + "'; for the polynomial, write \"(" + text + ")\"");
  }
  detail::Text file = detail::decode(text == "-" ? "standard input" : text, read_file(text));
  if (const auto system = system_in_json(file)) file = detail::decode(file.name, *system);
  return {std::move(file), true};
}

}  // namespace groebner::cli
