// The checker by itself: groebner-verify FILE. Its exit statuses are those of `groebner verify`.
#include <fstream>
#include <iostream>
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

}  // namespace

int main(int argc, char** argv) {
  try {
    if (argc != 2) throw groebner::InputError("give the file of one certificate");
    const groebner::Verdict verdict = groebner::verify_certificate(contents_of(argv[1]));
    std::cout << groebner::detail::in_words(verdict);
    return verdict.valid ? 0 : 1;
  } catch (const groebner::LimitError& error) {
    return fail(error, 3);
  } catch (const std::bad_alloc& error) {
    return fail(error, 3);
  } catch (const std::exception& error) {
    return fail(error, 2);
  }
}
