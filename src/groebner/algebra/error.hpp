/// @file
/// The two ways in which a call can fail.
#pragma once

#include <stdexcept>

namespace groebner {

/// Base of everything that the library throws. The message is written for the user.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// The question makes no sense as asked: a misspelt polynomial, mixed rings, division by zero.
class InputError : public Error {
 public:
  using Error::Error;
};

/// The question is sound, but it goes past one of the limits that the manual states.
class LimitError : public Error {
 public:
  using Error::Error;
};

}  // namespace groebner
