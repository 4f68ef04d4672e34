#pragma once

#include <vector>

#include "ttr/certified/certified.hpp"
#include "ttr/method/exact_tableau.hpp"
#include "ttr/number/series.hpp"

namespace ttr::certified {

/// Delta(zeta) = A^-1 (I - zeta 1 b^T A^-1) of a Runge–Kutta method, by its resolvent. The term in zeta has rank one,
/// so both chi = det(z - Delta) and the adjugate of z - Delta are linear in zeta.
///
/// By Cauchy's formula, f(Delta) is the sum over k < m of the adjugate's coefficient of z^k times the *moment* mu_k,
/// the sum of z^k f(z)/chi'(z) over the eigenvalues. A moment is analytic in zeta even where two eigenvalues meet.
class MatrixDelta {
public:
    explicit MatrixDelta(const Method& method);

    /// chi = fixed + zeta moving, which is monic.
    [[nodiscard]] const Polynomial& fixed() const { return at_0_.determinant; }
    [[nodiscard]] const Polynomial& moving() const { return moving_; }

    /// At the precision of zeta. They are not finite if it cannot tell them apart. The guesses may be empty.
    [[nodiscard]] Balls eigenvalues(const ComplexBall& zeta, const Balls& guesses = {}) const;
    /// The eigenvalue that is near `start` at zeta = 0, as a power series.
    [[nodiscard]] Series eigenvalue(const ComplexBall& start, long length, long precision) const;
    /// chi'(z), for a power series z.
    [[nodiscard]] Series slope(const Series& z) const;

    /// The Taylor coefficients of f(Delta), each row by row, from those of the m moments.
    [[nodiscard]] Balls matrices(const std::vector<Balls>& moments, long precision) const;

private:
    explicit MatrixDelta(const method::ExactTableau& tableau);

    Polynomial labels_;
    method::Resolvent at_0_;
    method::Resolvent at_1_;
    Polynomial moving_;
};

}  // namespace ttr::certified
