#pragma once

#include "ttr/certified/certified.hpp"
#include "ttr/number/series.hpp"

namespace ttr::certified {

/// The polynomials of a generating function, in balls.
struct Delta {
    Series numerator;
    Series denominator;

    [[nodiscard]] ComplexBall operator()(const ComplexBall& zeta) const { return numerator(zeta) / denominator(zeta); }
};

/// All of scale delta(zeta).
Delta enclose_delta(const Method& method, const Rational& scale, long precision);

/// delta(0)/dt, if the method's coefficients are rational.
std::optional<Rational> exact_start(const Problem& problem);

}  // namespace ttr::certified
