/// @file
/// The many bases of one ideal, made from a basis known by construction, with no S-polynomial.
#pragma once

#include <vector>

#include "groebner/basis/given_ideal.hpp"
#include "support/generators.hpp"

namespace groebner {

/// The ideal of `basis`, which answers by linear algebra, and offers wasteful members first.
theory::GivenIdeal ideal_of_known_basis(const Ring& ring, const Polynomials& basis);

namespace gen {

/// Another minimal basis of the ideal of `minimal`: permuted, scaled, and with other tails.
Gen<Polynomials> minimal_basis_like(const Polynomials& minimal);
/// A Gröbner basis of the ideal of `minimal`. About half have redundant elements, which may share
/// a leading monomial with another.
Gen<Polynomials> basis_like(const Polynomials& minimal);
/// Non-zero members of the ideal, which may be a Gröbner basis, only generate it, or not even that.
Gen<Polynomials> candidate_basis(const KnownIdeal& ideal);
/// Up to `max` different scalars, and at least one.
Gen<std::vector<Scalar>> different_scalars(const Field& field, std::size_t max);
/// Up to four different points; at times none.
Gen<std::vector<theory::Point>> points(const Ring& ring);
/// A sum of products that each have a linear factor through every one of `points`.
Gen<Polynomial> vanishing_at(const Ring& ring, const std::vector<theory::Point>& points);

}  // namespace gen
}  // namespace groebner
