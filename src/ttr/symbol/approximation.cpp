#include "ttr/symbol/approximation.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>
#include <stdexcept>

#include "ttr/cq/simd.hpp"
#include "ttr/doubles.hpp"
#include "ttr/symbol/error_function.hpp"
#include "ttr/symbol/trigonometric.hpp"

namespace ttr::symbol {
namespace {

using Complex = std::complex<double>;
using formula::Function;

/// What one underflow can lose, with room so that the bounds themselves stay normal.
constexpr double underflow = 4 * std::numeric_limits<double>::min();
constexpr double reach = Estimate::reach;

void measure(const Values& values, Block<double>& sizes) {
    if (values.is_real) {
        for (long k = 0; k < values.count; ++k) sizes[k] = std::abs(values.real[k]);
    } else {
        for (long k = 0; k < values.count; ++k) sizes[k] = rough_modulus(values.real[k], values.imag[k]);
    }
}

/// Inlined, these copies would become string instructions, which take longer than the bounds themselves.
[[gnu::noinline]] void replace_bounds(Approximation& z, const Block<double>& sizes, const Block<double>& errors) {
    std::copy_n(sizes.begin(), z.values.count, z.size.begin());
    std::copy_n(errors.begin(), z.values.count, z.error.begin());
}

/// After an operation on the values. `bound(k, size)` still sees the size and the error of the operand.
template <class Bound>
void settle(Approximation& z, const Bound& bound) {
    cq::vectorised([&] {
        const long count = z.values.count;
        Block<double> sizes;
        measure(z.values, sizes);
        Block<double> errors;
        for (long k = 0; k < count; ++k) errors[k] = bound(k, sizes[k]);
        replace_bounds(z, sizes, errors);
    });
}

double if_below(double value, double limit, double then, double otherwise) {
    return std::islessequal(value, limit) ? then : otherwise;
}

/// The error of a function's value, given what its argument passed on. An overflow of an accurate argument is certain,
/// and has no error: a quotient may then take it for huge.
double function_error(double passed_on, double size, double argument_error, double ulps = 2) {
    const double bound = if_below(size, std::numeric_limits<double>::max(), passed_on + ulps * eps * size, 0);
    return if_below(argument_error, reach, bound, infinity);
}

/// The values on the two sides of the negative axis differ by far more than a slope says.
void doubt_the_cut(Approximation& z) {
    if (z.values.is_real) return;
    cq::vectorised([&] {
        for (long k = 0; k < z.values.count; ++k) {
            const double distance = if_below(z.values.real[k], 0, std::abs(z.values.imag[k]), infinity);
            z.error[k] = std::isless(distance, z.error[k]) ? infinity : z.error[k];
        }
    });
}

/// Of the operand. It is 0 for an exact zero.
double relative_error(const Approximation& z, long k) {
    return z.error[k] / (z.size[k] + underflow);
}

void settle_power(Approximation& z, double exponent) {
    settle(z, [&](long k, double size) {
        const double passed_on = exponent * relative_error(z, k);
        const double lost = if_below(z.size[k], 0, 0, underflow);
        const double own = function_error(passed_on * size + lost, size, std::max(passed_on, relative_error(z, k)));
        // The operand stood for anything past the largest double.
        return if_below(z.size[k], std::numeric_limits<double>::max(), own, own + (exponent < 1 ? infinity : 0));
    });
}

void settle_sum(Approximation& z, const Approximation& other) {
    settle(z, [&](long k, double size) {
        return z.error[k] + other.error[k] + if_below(size, std::numeric_limits<double>::max(), eps / 2 * size, 0);
    });
}

void exponential(Approximation& z) {
    constexpr double vanishes = -750;
    for (long k = 0; k < z.values.count; ++k) {
        z.error[k] = if_below(z.values.real[k] + z.error[k], vanishes, 0, z.error[k]);
    }
    take_exp(z.values);
    settle(z, [&](long k, double size) { return function_error(size * z.error[k] + underflow, size, z.error[k]); });
}

/// The square of the slope of each of sin, cos, sinh and cosh is at most 1 more than that of the value.
void wave(Approximation& z, void (*function)(Values&)) {
    function(z.values);
    settle(z, [&](long k, double size) { return function_error(std::max(size, 1.0) * z.error[k], size, z.error[k]); });
}

/// The slope is 1 + sign value^2, up to its sign.
void tangent(Approximation& z, void (*function)(Values&), double sign) {
    function(z.values);
    settle(z, [&](long k, double size) {
        const Complex slope = 1.0 + sign * cq::times(z.values[k], z.values[k]);
        return function_error((rough_modulus(slope.real(), slope.imag()) + eps) * z.error[k], size,
                              z.error[k] * (1 + size));
    });
}

void arctangent(Approximation& z) {
    const Values x = z.values;
    take_atan(z.values);
    settle(z, [&](long k, double size) {
        const double y = std::abs(x[k].imag());
        if (y >= 1 && std::abs(x.real[k]) <= z.error[k]) return infinity;
        const double to_branch_point = rough_modulus(x.real[k], y - 1);
        const double change = z.error[k] / to_branch_point;
        return function_error(change / rough_modulus(x.real[k], y + 1), size, change);
    });
}

void error_function(Approximation& z, double (*real)(double), Estimate (*complex)(const Estimate&)) {
    if (!z.values.is_real) return take(complex, z);
    const Block<double> x = z.values.real;
    for (double& point : z.values.used(z.values.real)) point = real(point);
    settle(z, [&](long k, double size) {
        const double slope = 2 * std::numbers::inv_sqrtpi * std::exp(-x[k] * x[k]);
        return function_error(slope * z.error[k] + underflow, size, slope == 0 ? 0 : z.error[k] * (1 + z.size[k]));
    });
}

void gamma_function(Approximation& z) {
    const Values x = z.values;
    take_gamma(z.values);
    settle(z, [&](long k, double size) {
        const double to_pole = std::abs(x[k] - std::min(0.0, std::round(x.real[k])));
        const double change = (std::log(2 + z.size[k]) + 1 / to_pole) * z.error[k];
        return function_error(change * size + underflow, size, change);
    });
}

void step_function(Approximation& z) {
    const Block<double> x = z.values.real;
    take_step(z.values);
    settle(z, [&](long k, double) { return z.error[k] == 0 || std::abs(x[k]) > z.error[k] ? 0 : infinity; });
}

}  // namespace

void Approximation::begin(double relative_error) {
    cq::vectorised([this, relative_error] {
        measure(values, size);
        for (long k = 0; k < values.count; ++k) error[k] = relative_error * size[k];
    });
}

void add(Approximation& z, const Approximation& other) {
    add(z.values, other.values);
    settle_sum(z, other);
}

void subtract(Approximation& z, const Approximation& other) {
    subtract(z.values, other.values);
    settle_sum(z, other);
}

void multiply(Approximation& z, const Approximation& other) {
    multiply(z.values, other.values);
    settle(z, [&](long k, double size) {
        const double lost = if_below(std::min(z.size[k] + z.error[k], other.size[k] + other.error[k]), 0, 0, underflow);
        return z.error[k] * (other.size[k] + other.error[k]) + other.error[k] * z.size[k] + eps * size + lost;
    });
}

void divide(Approximation& z, const Approximation& other) {
    divide(z.values, other.values);
    settle(z, [&](long k, double size) {
        const double lost = if_below(z.size[k] + z.error[k], 0, 0, underflow);
        // An infinite divisor stands for one past the largest double.
        const double overflowed = if_below(other.size[k], std::numeric_limits<double>::max(), 0, z.size[k] * underflow);
        const double bound = (z.error[k] + size * other.error[k]) / other.size[k] + eps * size + lost + overflowed;
        return if_below(relative_error(other, k), reach, bound, infinity);
    });
}

void negate(Approximation& z) {
    negate(z.values);
}

void raise(Approximation& z, const Exponent& exponent) {
    if (exponent.head != std::round(exponent.head.real())) doubt_the_cut(z);
    raise(z.values, exponent);
    settle_power(z, std::abs(exponent.head));
}

void raise(Approximation& z, const Approximation& exponents) {
    doubt_the_cut(z);
    raise(z.values, exponents.values);
    settle(z, [&](long k, double size) {
        const double logarithm = std::abs(std::log(z.size[k] + underflow)) + std::numbers::pi;
        const double change = exponents.size[k] * relative_error(z, k) + exponents.error[k] * logarithm;
        return function_error(change * size + underflow, size, change + relative_error(z, k), 2 + exponents.size[k]);
    });
}

void take(Function function, Approximation& z) {
    switch (function) {
        case Function::sqrt:
            doubt_the_cut(z);
            take_sqrt(z.values);
            return settle_power(z, 0.5);
        case Function::log:
            doubt_the_cut(z);
            take_log(z.values);
            return settle(z, [&](long k, double size) {
                return function_error(relative_error(z, k), size, relative_error(z, k));
            });
        case Function::abs:
            take_abs(z.values);
            return settle(z, [&](long k, double size) { return z.error[k] + eps * size; });
            // clang-format off
        case Function::exp: return exponential(z);
        case Function::sin: return wave(z, take_sin);
        case Function::cos: return wave(z, take_cos);
        case Function::sinh: return wave(z, take_sinh);
        case Function::cosh: return wave(z, take_cosh);
        case Function::tan: return tangent(z, take_tan, 1);
        case Function::cot: return tangent(z, take_cot, 1);
        case Function::tanh: return tangent(z, take_tanh, -1);
        case Function::coth: return tangent(z, take_coth, -1);
        case Function::atan: return arctangent(z);
        case Function::erf: return error_function(z, std::erf, erf);
        case Function::erfc: return error_function(z, std::erfc, erfc);
        case Function::gamma: return gamma_function(z);
        case Function::step: return step_function(z);
        default: throw std::logic_error("not a function of symbols or data");
            // clang-format on
    }
}

void take(const std::function<Estimate(const Estimate&)>& function, Approximation& z) {
    bool stays_real = z.values.is_real;
    z.values.make_complex();
    for (long k = 0; k < z.values.count; ++k) {
        const Estimate result = function({z.values[k], z.error[k]});
        z.values.set(k, result.value);
        z.error[k] = result.error;
        stays_real = stays_real && result.value.imag() == 0;
    }
    z.values.is_real = stays_real;
    settle(z, [&](long k, double size) { return z.error[k] + underflow + 0 * size; });
}

void take_besselk(Approximation& z, const FixedBesselK& function) {
    doubt_the_cut(z);
    function(z.values);
    settle(z, [&](long k, double size) {
        const double change = z.error[k] + (function.order_size() + 1) * relative_error(z, k);
        return function_error(change * size + underflow, size, change, 4);
    });
}

}  // namespace ttr::symbol
