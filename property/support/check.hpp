/// @file
/// Running a property, and requiring that its samples were varied enough to mean something.
#pragma once

#include <gtest/gtest.h>
#include <rapidcheck.h>

#include <string>

namespace groebner {

/// Classifies the sample as `name: yes` or `name: no`, and returns `truth`.
/// The property fails unless both classes occur. (RC_CLASSIFY only counts.)
bool cover(const std::string& name, bool truth);

namespace detail {
/// How often a property is tried, unless GROEBNER_SAMPLES says otherwise.
inline constexpr int default_samples = 100;

/// Runs the body of the current test as a property.
void check_property(void (*body)());
}  // namespace detail

}  // namespace groebner

/// As in <rapidcheck/gtest.h>, but it honours cover(), always reports its samples, and says how
/// to replay a failure. `arguments` is `()`: the body draws its values, as in `*gen::ring()`.
#define RC_GTEST_PROP(Suite, Name, arguments)                                          \
  static void property_##Suite##_##Name arguments;                                     \
  TEST(Suite, Name) { ::groebner::detail::check_property(property_##Suite##_##Name); } \
  static void property_##Suite##_##Name arguments
