#include "cli/input.hpp"

#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <memory>
#include <system_error>

#include "groebner/algebra/error.hpp"
#include "groebner/text/limits.hpp"

namespace groebner::cli {
namespace {

bool names_a_file(const std::string& text) {
  std::error_code no_such_file;
  const auto status = std::filesystem::status(text, no_such_file);
  return std::filesystem::exists(status) && !std::filesystem::is_directory(status);
}

[[noreturn]] void refuse_file(const std::string& path) {
  throw InputError("can't read the file '" + path + "': " + std::generic_category().message(errno) +
                   "; check its name and folder");
}

// It stops soon after the limit on input, which is enough for the reader to refuse it.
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

std::optional<std::vector<std::string>> files_in(const std::string& folder) {
  std::error_code no_such_folder;
  if (!std::filesystem::is_directory(folder, no_such_folder)) return std::nullopt;
  std::vector<std::string> files;
  for (const auto& entry : std::filesystem::directory_iterator(folder)) {
    if (entry.is_regular_file() && !entry.path().filename().string().starts_with('.'))
      files.push_back(entry.path().string());
  }
  std::ranges::sort(files);
  return files;
}

}  // namespace

detail::commands::Folder working_folder() {
  return {.has = names_a_file,
          .read = read_file,
          .input_is_terminal = isatty(STDIN_FILENO) != 0,
          .list = files_in};
}

}  // namespace groebner::cli
