#pragma once

#include <array>
#include <complex>
#include <vector>

#include "ttr/method/method.hpp"

namespace ttr::cq {

/// delta in doubles, as d^zeros (head(d) + d^3 tail(zeta)) / ((1 + zeta)^poles denominator(zeta)) with d = 1 - zeta.
/// For a TTR this is the Fejér form. It keeps its relative accuracy near 1 and -1, if d and 1 + zeta have theirs.
/// Each coefficient is correctly rounded, and each list starts with its constant term.
struct GeneratingFunction {
    /// Throws InputError for a method that CQ cannot use, such as an explicit one.
    explicit GeneratingFunction(const Method& method);

    /// At any point, without care for cancellation in 1 - zeta.
    [[nodiscard]] std::complex<double> operator()(std::complex<double> zeta) const;

    int zeros = 0;
    int poles = 0;
    std::array<double, 3> head{};
    std::vector<double> tail;
    /// Empty if it is 1.
    std::vector<double> denominator;
};

}  // namespace ttr::cq
