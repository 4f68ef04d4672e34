#include <algorithm>
#include <cmath>
#include <complex>
#include <cstddef>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

#include "ttr/audit/foreign/effects.hpp"
#include "ttr/cq/fft.hpp"
#include "ttr/number/series.hpp"
#include "ttr/theory/rounded.hpp"

namespace ttr::audit::foreign {
namespace {

/// A run of N steps feels delta on the circle of radius exp(-1/N). This is a common N.
constexpr long usual_steps = 1000;

/// Enough for the errors of a file, which may be large and cancel.
long precision_for(const Balls& errors) {
    const double largest = std::ranges::max_element(errors, {}, &ComplexBall::log2_upper)->log2_upper();
    return 128 + std::lround(std::clamp(largest, 0.0, 1e5));
}

/// delta is affine in its coefficients, so their errors are those of a polynomial. It is given in powers of zeta.
Balls in_powers(const Balls& errors, int order, Basis basis) {
    if (basis == Basis::power) return errors;
    const Series half_d(Balls{Ball(1) / 2, Ball(-1) / 2}, order + 2L, precision_for(errors));
    const std::span<const ComplexBall> after_c2 = std::span(errors).subspan(1);
    Series sum = half_d.zero();
    if (basis == Basis::fejer) {
        sum = Series(after_c2, sum.length(), sum.precision());
    } else {
        for (std::size_t l = after_c2.size(); l > 0; --l) sum = sum * half_d + sum.constant(Ball(2) * after_c2[l - 1]);
    }
    return ((sum * half_d + sum.constant(Ball(2) * errors.front())) * half_d * half_d * half_d).coefficients();
}

/// The values of a polynomial around the circle, from the positive axis on.
cq::Buffer on_circle(const std::vector<Complex>& coefficients, long steps) {
    const cq::Fft transform(cq::fast_length(4 * steps));
    cq::Buffer values = transform.buffer();
    std::ranges::fill(values.values(), 0);
    for (long m = 0; m < std::ssize(coefficients); ++m) {
        values[m] = coefficients[m] * std::exp(-static_cast<double>(m) / static_cast<double>(steps));
    }
    transform(values);
    return values;
}

}  // namespace

std::vector<Effect> effects_of_coefficients(const Balls& errors, int order, Basis basis) {
    constexpr long precision = ComplexBall::least_precision;
    if (basis == Basis::c) {
        // Here the c_l cancel most. If no digit is left, the change of basis, which costs J^2, can be spared.
        const ComplexBall miss = Ball(2) * std::accumulate(errors.begin(), errors.end(), ComplexBall());
        const Ball delta(Rational::from_double(double_summary(order).delta_at_minus_one), precision);
        Effect effect{"delta", "in delta(-1), relative to it", largest_of({&miss, 1}) / delta,
                      largest_radius({&miss, 1}) / delta};
        if ((effect.error + effect.doubt - 1).is_positive()) return {std::move(effect)};
    }
    const Balls polynomial = in_powers(errors, order, basis);
    const long steps = std::max(usual_steps, order + 2L);
    // delta is least next to its zero at 1, where it is about 1/steps.
    Effect effect{.id = "delta",
                  .description = "in delta on the contour, relative to its value",
                  .doubt = largest_radius(polynomial) * std::ssize(polynomial) * steps};
    const Ball unit = largest_of(polynomial);
    if (!unit.is_positive()) return {std::move(effect)};

    std::vector<Complex> scaled;
    for (const ComplexBall& p : polynomial) scaled.push_back((p / unit).to_complex());
    const cq::Buffer misses = on_circle(scaled, steps);
    const cq::Buffer deltas = on_circle(joined(double_values(order, Basis::power), {}), steps);
    const auto error_at = [&](long k) { return std::abs(misses[k] / deltas[k]); };
    long worst = 0;
    for (long k = 1; k < std::ssize(deltas.values()); ++k) {
        if (error_at(k) > error_at(worst)) worst = k;
    }
    effect.error = unit * Ball(Rational::from_double(error_at(worst)), precision);
    if (worst == 0) effect.description = "in delta next to 1, where it sets consistency and order";
    return {std::move(effect)};
}

}  // namespace ttr::audit::foreign
