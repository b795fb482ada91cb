// The checker by itself: groebner-verify FILE. Its exit statuses are those of `groebner verify`.
#include <gmp.h>

#include <cstdlib>
#include <fstream>
#include <iostream>
#include <new>
#include <string>

#include "groebner/algebra/error.hpp"
#include "groebner/certificate/check/verify.hpp"
#include "groebner/text/limits.hpp"

namespace {

// One byte past the limit is enough for the checker to refuse the file.
std::string contents_of(const std::string& path) {
  std::ifstream file(path, std::ios::binary);
  std::string bytes;
  for (char c = 0; bytes.size() <= groebner::detail::max_input_bytes && file.get(c);) bytes += c;
  if (!file && !file.eof()) throw groebner::InputError("can't read the file '" + path + "'");
  return bytes;
}

int fail(const std::exception& error, int status) {
  std::cerr << "groebner-verify: " << error.what() << '\n';
  return status;
}

[[noreturn]] void out_of_memory() {
  std::cerr << "groebner-verify: out of memory; the certificate was not checked\n";
  std::_Exit(3);
}

// Left to itself, GMP aborts.
void* reallocate(void* block, std::size_t /*old*/, std::size_t size) {
  void* moved = std::realloc(block, size);
  if (moved == nullptr) out_of_memory();
  return moved;
}

void* allocate(std::size_t size) { return reallocate(nullptr, 0, size); }

}  // namespace

int main(int argc, char** argv) {
  std::set_new_handler(out_of_memory);
  mp_set_memory_functions(allocate, reallocate, nullptr);
  try {
    if (argc != 2 || std::string(argv[1]).starts_with('-')) {
      throw groebner::InputError(
          "give the file of one certificate and no option, as in: groebner-verify proof.json");
    }
    const groebner::Verdict verdict = groebner::verify_certificate(contents_of(argv[1]));
    // A yes means nothing to someone who can't read what was claimed.
    if (!(std::cout << groebner::detail::in_words(verdict) << std::flush)) {
      throw groebner::LimitError(
          "can't write to standard output; free some space, or write elsewhere");
    }
    return verdict.valid ? 0 : 1;
  } catch (const groebner::LimitError& error) {
    return fail(error, 3);
  } catch (const std::exception& error) {
    return fail(error, 2);
  }
}
