#pragma once

#include <array>
#include <vector>

#include "ttr/number/polynomial.hpp"

namespace ttr::method {

/// A polynomial on a part of [-1, 1], for bisection. At middle + radius s it is the sum of a_k s^k, plus a polynomial
/// in s whose coefficients add up to at most `error` in absolute value. The a_k are cut to integers, so that their
/// number and size fall as the pieces shrink; exact ones would grow with every step.
struct Piece {
    std::vector<Rational> a;
    long error = 0;
    /// The sum of |a_k| for k >= 1.
    Rational variation;
    Rational middle;
    Rational radius;

    /// All of [-1, 1], for the positive multiple of p that is about 2^precision at the lower end. It is 0 at neither.
    static Piece whole(const Polynomial& p, long precision);

    /// The left one first.
    [[nodiscard]] std::array<Piece, 2> halves() const;
};

}  // namespace ttr::method
