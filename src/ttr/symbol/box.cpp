#include "ttr/symbol/box.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace ttr::symbol {
namespace {

using limits = std::numeric_limits<double>;
using std::numbers::pi;

/// For ends that are right to two ulps, or have overflowed.
Interval outward(double low, double high) {
    constexpr double slack = 2 * limits::epsilon();
    low = std::min(low, limits::max());
    high = std::max(high, -limits::max());
    return {low - slack * std::abs(low), high + slack * std::abs(high)};
}

/// Zero times an infinite end is zero, and an underflow is not.
Interval product(double a, double b) {
    if (a == 0 || b == 0) return {};
    const double value = a * b;
    if (std::abs(value) >= limits::min()) return {value, value};
    return std::signbit(value) ? Interval{-limits::min(), 0} : Interval{0, limits::min()};
}

/// A sine or a cosine, with a maximum at `peak`.
Interval wave(Interval a, double (*function)(double), double peak) {
    const double slack = 8 * limits::epsilon() * (abs(a).high + 1);
    if (!(a.width() + slack < 2 * pi)) return {-1, 1};
    const auto passes = [&](double angle) {
        return std::floor((a.high + slack - angle) / (2 * pi)) >= std::ceil((a.low - slack - angle) / (2 * pi));
    };
    const auto [least, most] = std::minmax({function(a.low), function(a.high)});
    return intersection(outward(passes(peak + pi) ? -1 : least, passes(peak) ? 1 : most), {-1, 1});
}

/// Of a box that does not touch the cut. Its extremes are at corners.
Interval argument(const Box& z) {
    const auto [least, most] = std::minmax({std::atan2(z.imag.low, z.real.low), std::atan2(z.imag.low, z.real.high),
                                            std::atan2(z.imag.high, z.real.low), std::atan2(z.imag.high, z.real.high)});
    return outward(least, most);
}

}  // namespace

Interval Interval::around(double value) {
    return outward(value, value);
}

Interval operator+(Interval a, Interval b) {
    return outward(a.low + b.low, a.high + b.high);
}

Interval operator-(Interval a) {
    return {-a.high, -a.low};
}

Interval operator*(Interval a, Interval b) {
    Interval hull = product(a.low, b.low);
    for (const Interval corner : {product(a.low, b.high), product(a.high, b.low), product(a.high, b.high)}) {
        hull = {std::min(hull.low, corner.low), std::max(hull.high, corner.high)};
    }
    return outward(hull.low, hull.high);
}

Interval abs(Interval a) {
    return {std::max({a.low, -a.high, 0.0}), std::max(-a.low, a.high)};
}

Interval exp(Interval a) {
    const double least = std::exp(a.low);
    return outward(least < limits::min() ? 0 : least, std::max(std::exp(a.high), limits::min()));
}

Interval sinh(Interval a) {
    return outward(std::sinh(a.low), std::sinh(a.high));
}

Interval cosh(Interval a) {
    return outward(std::cosh(abs(a).low), std::cosh(abs(a).high));
}

Interval sin(Interval a) {
    return wave(a, std::sin, pi / 2);
}

Interval cos(Interval a) {
    return wave(a, std::cos, 0);
}

Interval intersection(Interval a, Interval b) {
    return {std::max(a.low, b.low), std::min(a.high, b.high)};
}

Box operator+(const Box& a, const Box& b) {
    return {a.real + b.real, a.imag + b.imag};
}

Box operator-(const Box& a) {
    return {-a.real, -a.imag};
}

Box operator*(const Box& a, const Box& b) {
    return {a.real * b.real + -(a.imag * b.imag), a.real * b.imag + a.imag * b.real};
}

Box exp(const Box& z) {
    const Interval modulus = exp(z.real);
    return {modulus * cos(z.imag), modulus * sin(z.imag)};
}

Box log(const Box& z) {
    const Interval x = abs(z.real);
    const Interval y = abs(z.imag);
    const Interval modulus = outward(std::hypot(x.low, y.low), std::hypot(x.high, y.high));
    const Interval size = outward(std::log(modulus.low), std::log(std::max(modulus.high, limits::min())));
    if (z.contains_zero()) return {size, outward(-pi, pi)};
    return {size, z.touches_cut() ? argument(-z) + Interval::around(pi) : argument(z)};
}

Box intersection(const Box& a, const Box& b) {
    return {intersection(a.real, b.real), intersection(a.imag, b.imag)};
}

}  // namespace ttr::symbol
