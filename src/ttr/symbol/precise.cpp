#include "ttr/symbol/precise.hpp"

#include <cmath>
#include <limits>

#include "ttr/error.hpp"
#include "ttr/formula/tokens.hpp"
#include "ttr/number/decimal.hpp"

namespace ttr::symbol {
namespace {

using Complex = std::complex<double>;
using formula::Node;

/// Enough to tell an inexact zero from the least double, and to reduce the largest one modulo pi.
constexpr long most_bits = 4096;

/// A tie that is never exact, such as sqrt(1 + 2^-53)^2, is decided by no precision.
std::optional<double> round_part(const Ball& part, const ComplexBall& whole, long precision) {
    if (const std::optional<double> rounded = round_to_double(part)) return *rounded + 0.0;
    if (precision == most_bits && whole.log2_radius() < whole.log2_lower() - 200) return part.to_double();
    return std::nullopt;
}

}  // namespace

Exponent fold(const Node& constant) {
    const auto refuse = [&](std::string_view why) { return InputError(formula::point_at(constant.span, why)); };
    for (long precision = 128; precision <= most_bits; precision *= 2) {
        const ComplexBall value = constant_value(constant, precision);
        if (!value.is_finite()) continue;
        const std::optional<double> real = round_part(value.real(), value, precision);
        const std::optional<double> imag = round_part(value.imag(), value, precision);
        if (!real || !imag) continue;
        const Complex head(*real, *imag);
        if (std::isinf(*real) || std::isinf(*imag) ||
            (std::abs(head) < std::numeric_limits<double>::min() && std::isfinite(value.log2_lower()))) {
            throw refuse("a constant here is outside the range of doubles, 1e-308 to 1e308; rescale the problem");
        }
        const ComplexBall tail = value - ComplexBall(head, precision);
        return {head, std::isfinite(tail.log2_lower()) ? tail.to_complex() : 0};
    }
    throw refuse("a constant here has no finite value; look for a division by zero, a pole or an overflow");
}

Complex to_last_bit(const std::function<ComplexBall(long precision)>& value) {
    constexpr double log2_least = -1076;
    constexpr double log2_most = 1024;
    for (long precision = 80; precision <= most_bits; precision *= 2) {
        const ComplexBall ball = value(precision);
        if (!ball.is_finite()) continue;
        if (ball.log2_upper() < log2_least) return 0;
        if (ball.log2_lower() >= log2_most) return std::numeric_limits<double>::infinity();
        if (ball.log2_radius() < ball.log2_lower() - 56) return ball.to_complex();
    }
    return std::numeric_limits<double>::quiet_NaN();
}

Complex to_last_bit(const Node& node, Complex point) {
    return to_last_bit([&](long precision) { return formula::value_at(node, {ComplexBall(point, precision)}).value; });
}

Complex precise_value(const Node& node, const std::function<formula::Point(long precision)>& locate, Complex rough) {
    const Complex value = to_last_bit([&](long precision) {
        formula::Point point = locate(precision);
        point.takes_tiny_for_zero = 2 * precision > most_bits;
        return value_at(node, point).value;
    });
    if (!std::isnan(value.real()) || !is_finite(rough)) return value;
    for (const long side : {1, -1}) {
        const Complex nearby = to_last_bit(
            [&](long precision) { return value_at(node, {locate(precision).ball + side * power_of_two(-600)}).value; });
        if (std::abs(nearby - rough) <= 1e-14 * std::abs(rough) + 1e-60) return rough;
    }
    return value;
}

}  // namespace ttr::symbol
