/// @file
/// How the checker says no.
#pragma once

#include "groebner/algebra/error.hpp"

namespace groebner::detail::checker {

/// The file is a certificate, but it does not prove its claim. The message says where it fails.
class Refuted : public Error {
 public:
  using Error::Error;
};

}  // namespace groebner::detail::checker
