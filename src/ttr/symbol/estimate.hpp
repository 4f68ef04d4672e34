#pragma once

#include <algorithm>
#include <cmath>
#include <complex>
#include <limits>
#include <numbers>

#include "ttr/cq/blocks.hpp"

namespace ttr::symbol {

/// From 1 to 1.09 times the modulus.
inline double rough_modulus(double x, double y) {
    const double a = std::abs(x);
    const double b = std::abs(y);
    return (std::numbers::sqrt2 - 1) * (a + b) + (2 - std::numbers::sqrt2) * (a > b ? a : b);
}

inline double rough_modulus(std::complex<double> z) {
    return rough_modulus(z.real(), z.imag());
}

/// One value with a bound on its error, which leaves out underflow. Special functions take one and give one.
struct Estimate {
    static constexpr double eps = std::numeric_limits<double>::epsilon();
    /// A slope holds while the error is below this share of the distance over which the slope changes.
    static constexpr double reach = 1.0 / 64;

    std::complex<double> value;
    double error = 0;

    /// Where a method does not apply.
    static Estimate unknown() {
        return {std::numeric_limits<double>::quiet_NaN(), std::numeric_limits<double>::infinity()};
    }
    static Estimate rounded(std::complex<double> value, double ulps) {
        return {value, ulps * eps * rough_modulus(value)};
    }

    [[nodiscard]] double size() const { return rough_modulus(value); }
};

inline Estimate operator-(const Estimate& z) {
    return {-z.value, z.error};
}

inline Estimate operator+(const Estimate& a, const Estimate& b) {
    return {a.value + b.value, a.error + b.error + Estimate::eps / 2 * rough_modulus(a.value + b.value)};
}

inline Estimate operator*(const Estimate& a, const Estimate& b) {
    const std::complex<double> product = cq::times(a.value, b.value);
    return {product, a.error * (b.size() + b.error) + b.error * a.size() + Estimate::eps * rough_modulus(product)};
}

inline Estimate times_i(const Estimate& z) {
    return {{-z.value.imag(), z.value.real()}, z.error};
}

inline Estimate exp(const Estimate& z) {
    constexpr double vanishes = -750;
    const double highest = z.value.real() + z.error;
    if (highest < vanishes) return {};
    if (!(z.error < Estimate::reach)) return {0, std::exp(highest)};
    const double size = std::exp(z.value.real());
    return {{size * std::cos(z.value.imag()), size * std::sin(z.value.imag())},
            size * ((1 + Estimate::reach) * z.error + 2 * Estimate::eps)};
}

}  // namespace ttr::symbol
