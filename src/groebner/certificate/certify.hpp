/// @file
/// Answers that carry their proof. Each function returns the JSON text of a certificate, which
/// verify_certificate() checks. The work is done by one of the course's algorithms.
#pragma once

#include <cstdint>
#include <string>

#include "groebner/ideal/algorithm.hpp"

namespace groebner {

/// The values of `--kind`.
enum class BasisKind : std::uint8_t { raw, minimal, reduced };

/// Computes a Gröbner basis of the ideal of `generators`, and proves that it is one.
std::string certify_basis(const Ring& ring, const Polynomials& generators,
                          BasisKind kind = BasisKind::reduced, const Options& options = {});

/// Proves that `f` is in the ideal of `generators`, or that it is not.
std::string certify_membership(const Polynomial& f, const Polynomials& generators,
                               const Options& options = {});

/// Computes the normal form of `f` modulo the ideal of `generators`, and proves it right.
std::string certify_normal_form(const Polynomial& f, const Polynomials& generators,
                                const Options& options = {});

/// Proves that two lists generate the same ideal, or that they do not.
std::string certify_equality(const Ring& ring, const Polynomials& first, const Polynomials& second,
                             const Options& options = {});

}  // namespace groebner
