/// @file
/// A certificate as a file for Coq.
#pragma once

#include <string>
#include <string_view>

#include "groebner/certificate/check/verify.hpp"

namespace groebner::detail {

/// States and proves the identities of a valid certificate, and what follows from them without a
/// monomial order. Its first comment says what Coq checks, and what still rests on the book.
std::string coq_file(std::string_view certificate, Effort effort);

}  // namespace groebner::detail
