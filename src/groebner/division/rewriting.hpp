/// @file
/// Polynomials as rules for rewriting: any term may be replaced, by any rule that fits.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "groebner/algebra/polynomial.hpp"

namespace groebner::theory {

/// One step $f → h$, with $h = f − t gᵢ$.
struct Reduction {
  std::size_t rule;   ///< $i$, counted from 0
  Term factor;        ///< $t$
  Polynomial result;  ///< $h$

  bool operator==(const Reduction& other) const = default;
};

/// @result{reduction-step} Definition: Reduction
/// Fix a monomial order and a finite set $G$ of non-zero polynomials. If $g ∈ G$ and $LT(g)$
/// divides a term $u$ of $f$, then $f$ *reduces in one step* to $h = f − (u / LT(g)) g$, written
/// $f →_G h$. We say that $f$ *reduces* to $h$, written $f →_G^* h$, if zero or more such steps
/// lead from $f$ to $h$.
/// @sources{ja 3.3}
/// @uses{leading-term}
/// @details Lists every step that `f` allows: largest term first, then in the order of `rules`.
/// A zero among the rules is passed over, here and in all that follows.
std::vector<Reduction> one_step_reductions(const Polynomial& f, const Polynomials& rules);

/// @result{normal-form} Definition: Normal form
/// A polynomial is *in normal form* with respect to $G$ if it allows no step of reduction: no
/// $LT(g)$ with $g ∈ G$ divides any of its terms. In particular $0$ is. If $f →_G^* h$ and $h$ is
/// in normal form, $h$ is *a normal form of* $f$. There may be more than one.
/// @sources{ja 3.4}
/// @uses{reduction-step}
bool is_normal_form(const Polynomial& f, const Polynomials& rules);

/// Everything that one polynomial reduces to, and how.
struct RewritingGraph {
  /// A step between two of the nodes.
  struct Arrow {
    std::size_t from;
    std::size_t to;
    std::size_t rule;
  };
  Polynomials nodes;  ///< each once, and the polynomial itself first
  std::vector<Arrow> arrows;
};

/// The graph is finite but can be huge, so a search gives up beyond this many polynomials.
inline constexpr std::size_t default_node_limit = 200;

/// Follows every choice from `f`. Returns nothing if it meets more than `limit` polynomials.
std::optional<RewritingGraph> rewriting_graph(const Polynomial& f, const Polynomials& rules,
                                              std::size_t limit = default_node_limit);

/// Every normal form of `f`, each once; or nothing if rewriting_graph() gives up.
std::optional<Polynomials> normal_forms(const Polynomial& f, const Polynomials& rules,
                                        std::size_t limit = default_node_limit);

}  // namespace groebner::theory
