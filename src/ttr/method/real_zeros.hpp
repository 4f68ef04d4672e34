#pragma once

#include <memory>
#include <vector>

#include "ttr/number/ball.hpp"
#include "ttr/number/polynomial.hpp"

namespace ttr::method {

/// The same zeros, each once. The polynomial must not be 0.
Polynomial squarefree_part(const Polynomial& polynomial);

/// A real algebraic number, held in an interval that can be narrowed at will.
class RealZero {
public:
    explicit RealZero(const Rational& exact) : low_(exact), high_(exact) {}
    /// The polynomial has opposite signs at the two ends, and a single, simple zero between them.
    RealZero(std::shared_ptr<const Polynomial> polynomial, Rational low, Rational high);

    [[nodiscard]] const Rational& low() const { return low_; }
    [[nodiscard]] const Rational& high() const { return high_; }

    /// Narrows the interval to a width of at most 2^-bits.
    void refine(long bits);
    /// Decided exactly.
    [[nodiscard]] bool is_zero_of(const Polynomial& other) const;

private:
    /// Keeps the side of the point on which the zero lies.
    void split_at(const Rational& point);

    std::shared_ptr<const Polynomial> polynomial_;
    Rational low_;
    Rational high_;
    Ball at_low_;
    Ball at_high_;
    /// How many bits the next secant step is trusted to gain.
    long gain_ = 2;
};

/// The distinct zeros in (-1, 1), in no particular order. The polynomial must not be 0.
std::vector<RealZero> zeros_between_ends(const Polynomial& polynomial);

}  // namespace ttr::method
