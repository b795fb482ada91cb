/// @file
/// Certificates to try, and a judge of their claims that shares no step with the checker.
#pragma once

#include <nlohmann/json.hpp>

#include "groebner/algebra/polynomial.hpp"

namespace groebner {

/// The library's certificate for a random question, by a random algorithm.
nlohmann::json sample_certificate(const Ring& ring);

/// Whether what the certificate claims is true, whatever the worth of its proof.
/// It reads the ring as the program does, and computes the bases afresh with the course.
bool claim_is_true(const nlohmann::json& certificate);

/// A certificate with these generators, no lines, and no claim yet.
nlohmann::json bare_certificate(const Ring& ring, const Polynomials& generators);

}  // namespace groebner
