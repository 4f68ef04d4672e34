#pragma once

#include <optional>

#include "ttr/number/decimal.hpp"
#include "ttr/number/polynomial.hpp"

namespace ttr::method {

/// The largest alpha <= 90 degrees such that delta takes no value with |arg(-delta)| < alpha in the open unit disk.
struct Angle {
    /// Correctly rounded. It is a plain 0 if no sector is stable.
    Decimal degrees;
    /// Set if an angle below 90 degrees rounds to 90: the difference, to about three digits.
    std::optional<Decimal> shortfall{};
};

/// For delta = P/Q in lowest terms, with Re delta < 0 somewhere on the unit circle. A TimeLimit can bound the work.
Angle stability_angle(const Polynomial& P, const Polynomial& Q, int digits);

}  // namespace ttr::method
