#pragma once

#include <optional>

#include "ttr/method/exact_tableau.hpp"
#include "ttr/method/quotient.hpp"

namespace ttr::method {

/// R(z) = det(I - zA + z 1 b^T)/det(I - zA), by which a step multiplies the solution of y' = lambda y, z = lambda dt.
Quotient stability_function(const ExactTableau& tableau);

/// Whether |R| <= 1 for Re z <= 0. By the maximum principle, that is so on the axis, and no pole is left of it.
struct LeftHalfPlane {
    /// |Q(iy)|^2 - |P(iy)|^2 for R = P/Q, in y.
    Polynomial E;
    /// A y^2 at which E is negative. Empty is a proof that there is none, and so no pole on the axis.
    std::optional<Rational> negative_at;
    /// Counted only if E is nowhere negative.
    long poles = 0;

    [[nodiscard]] bool is_stable() const { return !negative_at && poles == 0; }
};

LeftHalfPlane examine_left_half_plane(const Quotient& R);

/// An e such that |Q| > |P| for |z| >= 2^e. P has the lower degree.
long log2_reach(const Polynomial& Q, const Polynomial& P);

}  // namespace ttr::method
