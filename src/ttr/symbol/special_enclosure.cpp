#include "ttr/symbol/special_enclosure.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <numbers>
#include <optional>

#include "ttr/doubles.hpp"
#include "ttr/formula/point.hpp"

namespace ttr::symbol {
namespace {

using Complex = std::complex<double>;
using formula::Function;

using std::numbers::pi;
/// The logarithm of a size of which we know only that it is neither zero nor infinite.
constexpr Interval some_size{-1e290, 1e290};

/// Arb is of use on a small box only.
std::optional<ComplexBall> ball_of(const Box& z) {
    if (!(z.radius() < std::min(0.25, std::abs(z.middle()) / 16))) return std::nullopt;
    const auto part = [](Interval x) {
        return hull(ComplexBall(Complex(x.low)).real(), ComplexBall(Complex(x.high)).real());
    };
    return ComplexBall(part(z.real), part(z.imag)).with_precision(128);
}

Box box_of(const ComplexBall& z) {
    constexpr double widest = 1000;
    if (!(z.log2_upper() < widest)) return Box::whole();
    const double radius = std::exp2(std::max(z.log2_radius(), -widest));
    return Box::around(z.to_complex()) + Box{{-radius, radius}, {-radius, radius}};
}

Box bessel_by_arb(Function function, const Box& order, bool is_integer, const Box& z) {
    const std::optional<ComplexBall> ball = ball_of(z);
    if (!ball || !(order.radius() < 1e-9)) return Box::whole();
    ComplexBall exact_order(is_integer ? std::round(order.real.middle()) : order.middle(), 128);
    if (!is_integer) exact_order.widen(ComplexBall(Complex(order.radius())).real());
    return box_of(formula::call(function, exact_order, *ball));
}

/// For ends that come from a few operations in double.
Interval padded(double low, double high) {
    constexpr double slack = 1e-12;
    low = std::min(low, std::numeric_limits<double>::max());
    return {low - slack * (1 + std::abs(low)), high + slack * (1 + std::abs(high))};
}

Interval square(Interval x) {
    return abs(x) * abs(x);
}

Interval square_modulus(const Box& z) {
    return square(z.real) + square(z.imag);
}

Box times(double factor, const Box& z) {
    return Box::around(factor) * z;
}

/// Holds a logarithm of each number whose modulus is at most exp(limit).
Box log_at_most(double limit) {
    return {padded(-infinity, limit), Interval::whole()};
}

/// Holds a logarithm of each number within this distance of 1.
Box log_near_one(double distance) {
    distance = padded(0, distance).high;
    if (!(distance < 1)) return log_at_most(std::log1p(distance));
    return {padded(std::log1p(-distance), std::log1p(distance)), padded(-std::asin(distance), std::asin(distance))};
}

/// For positive x. The function is convex, and least at 1.4616.
Interval log_gamma(Interval x) {
    const auto at = [](double point) {
        int sign = 0;
        return lgamma_r(point, &sign);  // std::lgamma writes to a global.
    };
    return padded(at(std::clamp(1.4616321449683623, x.low, x.high)), std::max(at(x.low), at(x.high)));
}

/// Gamma(x)/sqrt(cosh(pi y)) <= |Gamma(x + iy)| <= Gamma(x) for x >= 1/2 (DLMF 5.6.6-7), and the recurrence leads
/// there.
Interval log_size_of_gamma(Box z) {
    constexpr double leftmost = -200;
    if (z.real.low < leftmost) return some_size;
    Interval divisor;
    for (; z.real.low < 0.5; z = z + Box::exactly(1)) divisor = divisor + log(z).real;
    return intersection(log_gamma(z.real) + padded(-pi / 2 * abs(z.imag).high, 0) + -divisor, some_size);
}

Enclosure enclose_erfc(const Enclosure& argument) {
    const Box& z = argument.value();
    // The box of sqrt(s) has forgotten that its square lies in the right half plane, but its logarithm has not.
    const Box exponent = intersection({square(z.imag) + -square(z.real), Interval::whole()}, -pow(argument, 2).value());
    // In the right half plane exp(z^2) erfc(z) has a positive real part, and a modulus of 1/(2 + 2|z|) to 1.
    // It is also at most 1/|z|.
    const Box scaled{{-std::log(2 + 4 * (std::abs(z.middle()) + z.radius())), std::min(0.0, -log(z).real.low)},
                     Interval{-pi, pi} * Interval::around(0.5)};
    if (z.real.low >= 0) return exponential(scaled + exponent);
    // erfc(z) = 2 - erfc(-z).
    const double size = exp(exponent.real).high;
    return Box{{z.real.high < 0 ? 2.0 : 0.0, 2}, {}} + Box{{-size, size}, {-size, size}};
}

/// Bounds |sqrt(2z/pi) exp(z) K(z) - 1| for |arg z| <= pi (DLMF 10.40.11-12).
double hankel_remainder(Interval order, const Box& z) {
    const double m = pi / 2 * abs(square(order) + Interval{-0.25, -0.25}).high * exp(-log(z).real).high;
    return z.contains_zero() ? infinity : m * std::exp(m);
}

/// A logarithm of the power series of besseli or besselj, for an order above -1.
Box log_by_series(Interval order, const Box& z) {
    const Interval next = order + Interval{1, 1};
    const Box first_term = Box{order, {}} * log(times(0.5, z)) - Box{log_gamma(next), {}};
    return first_term + log_near_one(std::expm1(square_modulus(z).high / (4 * next.low)));
}

/// A logarithm of exp(-z) I(z) for Re z >= 0, from K(z) and K(-z) (DLMF 10.34.3).
Box log_by_hankel(Interval order, const Box& z) {
    const double remainder = hankel_remainder(order, z);
    if (std::isinf(remainder)) return Box::whole();
    return log_near_one(remainder + std::exp(-2 * z.real.low) * (1 + remainder)) - times(0.5, log(times(2 * pi, z)));
}

/// Bounds log |I(z)|, which is the same in each quadrant (DLMF 10.14.3-4).
double most_log_size(Interval order, bool is_integer, const Box& z) {
    const Box folded{abs(z.real), abs(z.imag)};
    double scaled = std::min(is_integer ? 0 : infinity, log_by_hankel(order, folded).real.high);
    if (order.low >= -0.5) {
        scaled = std::min(scaled, (order * log(times(0.5, z)).real + -log_gamma(order + Interval{1, 1})).high);
    }
    return padded(0, scaled).high + folded.real.high;
}

}  // namespace

Enclosure special_function(Function function, const Enclosure& argument) {
    const Box& z = argument.value();
    const std::optional<ComplexBall> ball = ball_of(z);
    const Box value = ball ? box_of(formula::call(function, *ball)) : Box::whole();
    if (function == Function::gamma) return exponential({log_size_of_gamma(z), Interval::whole()}).within(value);
    if (function == Function::erfc) return enclose_erfc(argument).within(value);
    if (const double size = square_modulus(z).high; size < 0.25) {
        return exponential(log(times(2 * std::numbers::inv_sqrtpi, z)) + log_near_one(size / 2)).within(value);
    }
    return sum(std::array{Enclosure(Box::exactly(1)), enclose_erfc(argument) * Box::exactly(-1)}).within(value);
}

bool may_meet_cut_of_atan(const Box& z) {
    return z.real.contains(0) && abs(z.imag).high >= 1;
}

Enclosure enclose_atan(const Enclosure& z) {
    const Box& w = z.value();
    if (may_meet_cut_of_atan(w)) return {};
    // Twice the real part is the angle of (1 + iz) conj(1 - iz), so it has the sign of Re z.
    const Box product{Interval{1, 1} + -square_modulus(w), Interval{2, 2} * w.real};
    const Interval angle = product.touches_cut() ? Interval{-4, 4} : log(product).imag;
    const Box i = Box::exactly({0, 1});
    const Box value = times(0.5, {angle, log(w + i).real + -log(w - i).real});
    const double size = square_modulus(w).high;
    if (!(size < 0.5)) return value;
    return (z * exponential(log_near_one(size / (3 * (1 - size))))).within(value);
}

Enclosure enclose_bessel(Function function, const Box& order, bool is_integer, Phase z) {
    const Box argument = z.box();
    Box value = bessel_by_arb(function, order, is_integer, argument);
    if (order.imag.low != 0 || order.imag.high != 0) return value;
    const Interval nu = is_integer ? abs(order.real) : order.real;
    const bool is_j = function == Function::besselj;

    // The function is exp(i pi nu quarters/2) I(z/i^quarters), times (-1)^nu for J of a negative integer order.
    const int quarters = is_j ? (argument.imag.middle() < 0 ? -1 : 1)
                              : (argument.real.middle() > 0 ? 0 : (argument.imag.middle() < 0 ? -2 : 2));
    z.factor *= is_j ? Complex(0, -quarters) : Complex(quarters == 0 ? 1 : -1);
    const Box sign{{}, is_j && is_integer && order.real.high < 0 ? nu * Interval::around(pi) : Interval{}};
    const Box turn = sign + Box{{}, nu * Interval::around(quarters * pi / 2)};
    const Box w = z.box();

    value = intersection(value, exp(log_at_most(most_log_size(nu, is_integer, w))));
    if (!is_integer && argument.touches_cut()) return value;
    if (const Box scaled = w.real.low > 0 ? log_by_hankel(nu, w) : Box::whole(); std::isfinite(scaled.real.low)) {
        return Enclosure(z, scaled + turn).within(value);
    }
    if (!(nu.low > -1)) return value;
    Box logarithm = log_by_series(nu, argument) + sign;
    // For these orders the zeros of I lie on the imaginary axis.
    if (w.real.low > 0) logarithm.real = intersection(logarithm.real, some_size);
    return exponential(logarithm).within(value);
}

Enclosure enclose_besselk(const Box& order, Phase z) {
    const Box w = z.box();
    const Box value = bessel_by_arb(Function::besselk, order, false, w);
    if (w.touches_cut() || order.imag.low != 0 || order.imag.high != 0) return value;
    // A logarithm of exp(z) K(z).
    Box scaled = log_near_one(hankel_remainder(order.real, w)) - times(0.5, log(times(2 / pi, w)));
    z.factor = -z.factor;
    if (w.real.low <= 0) return Enclosure(z, scaled).within(value);

    // Here K has no zero. It is exp(-z)/sqrt(z) times a positive mean of (1 + u/z)^(|order| - 1/2) over u > 0.
    const Interval angle = log(w).imag;
    const Interval from_zero{std::min(angle.low, 0.0), std::max(angle.high, 0.0)};
    const Interval turn = -(from_zero * (abs(order.real) + Interval{-0.5, -0.5}));
    if (turn.width() < pi) scaled.imag = intersection(scaled.imag, turn + angle * Interval{-0.5, -0.5});
    scaled.real = intersection(scaled.real, some_size);
    // |K(z)| <= K(Re z), which grows with the order, and x^order K(x) falls from its limit at 0.
    const Interval nu = Interval::around(std::max(abs(order.real).high, 0.5));
    const Interval limit = log_gamma(nu) + -(nu * log(times(0.5, {w.real, {}})).real);
    return Enclosure(z, scaled).within(intersection(value, exp(log_at_most(limit.high))));
}

}  // namespace ttr::symbol
