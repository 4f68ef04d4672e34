#pragma once

#include <optional>

#include "ttr/number/polynomial.hpp"

/// Whether Re delta >= 0 in the open unit disk, for delta = P/Q in lowest terms.
///
/// That holds exactly when w = (P - Q)/(P + Q) has |w| <= 1 there. By the maximum principle, this means that
///   1. |w| <= 1 on the circle, which is Re(P conj Q) >= 0, and
///   2. w has no pole in the disk, which is that P + Q has no zero there.
/// The poles of delta are ordinary points of w, so they need no cases of their own: one inside, a multiple one on the
/// circle, or a residue of the wrong sign each break one of the two conditions.
namespace ttr::method {

struct AStability {
    /// Set if condition 1 fails: a cos(theta) in (-1, 1) at which delta(e^(i theta)) is finite, with Re delta < 0.
    std::optional<Rational> negative_cosine;
    /// Counted only if condition 1 holds: how often delta takes the value -1 in the disk.
    long minus_ones_inside = 0;

    [[nodiscard]] bool holds() const { return !negative_cosine && minus_ones_inside == 0; }
};

/// Re(P conj Q) at e^(i theta), as a polynomial in cos(theta).
Polynomial real_part_on_circle(const Polynomial& P, const Polynomial& Q);

/// Im(P conj Q) / sin(theta), in the same way.
Polynomial imaginary_part_on_circle(const Polynomial& P, const Polynomial& Q);

/// P and Q must have no common factor. The time grows with the digits that the verdict hangs on; a TimeLimit can bound
/// it.
AStability decide_a_stability(const Polynomial& P, const Polynomial& Q);

}  // namespace ttr::method
