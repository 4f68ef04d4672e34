#pragma once

#include <cmath>
#include <complex>
#include <limits>

/// Interval arithmetic in double, for wide sets. A ball cannot hold 1e-9..1e9 apart from zero, and costs far more.
/// Each result contains the exact one. An end may be infinite, and is never NaN.
namespace ttr::symbol {

struct Interval {
    double low = 0;
    double high = 0;

    static constexpr Interval whole() {
        return {-std::numeric_limits<double>::infinity(), std::numeric_limits<double>::infinity()};
    }
    /// A double that was rounded from the value meant.
    static Interval around(double value);

    [[nodiscard]] double width() const { return high - low; }
    [[nodiscard]] double middle() const { return low / 2 + high / 2; }
    [[nodiscard]] bool contains(double value) const { return low <= value && value <= high; }
};

Interval operator+(Interval a, Interval b);
Interval operator-(Interval a);
Interval operator*(Interval a, Interval b);
Interval abs(Interval a);
Interval exp(Interval a);
Interval sinh(Interval a);
Interval cosh(Interval a);
Interval sin(Interval a);
Interval cos(Interval a);
/// Of two intervals that hold the same value.
Interval intersection(Interval a, Interval b);

/// A rectangle of the complex plane.
struct Box {
    Interval real;
    Interval imag;

    static constexpr Box whole() { return {Interval::whole(), Interval::whole()}; }
    static Box exactly(std::complex<double> z) { return {{z.real(), z.real()}, {z.imag(), z.imag()}}; }
    static Box around(std::complex<double> z) { return {Interval::around(z.real()), Interval::around(z.imag())}; }

    [[nodiscard]] std::complex<double> middle() const { return {real.middle(), imag.middle()}; }
    /// From the middle to a corner.
    [[nodiscard]] double radius() const { return std::hypot(real.width(), imag.width()) / 2; }
    [[nodiscard]] bool contains_zero() const { return real.contains(0) && imag.contains(0); }
    /// Whether it meets (-infinity, 0].
    [[nodiscard]] bool touches_cut() const { return real.low <= 0 && imag.contains(0); }
};

Box operator+(const Box& a, const Box& b);
Box operator-(const Box& a);
inline Box operator-(const Box& a, const Box& b) {
    return a + -b;
}
Box operator*(const Box& a, const Box& b);
Box exp(const Box& z);
/// The principal branch, or one that is continuous across the cut. The real part starts at -infinity if z may be zero.
Box log(const Box& z);
Box intersection(const Box& a, const Box& b);

}  // namespace ttr::symbol
