#include "ttr/certified/contour.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "ttr/certified/bound.hpp"
#include "ttr/certified/circle.hpp"
#include "ttr/certified/delta.hpp"
#include "ttr/certified/matrix_weights.hpp"
#include "ttr/doubles.hpp"
#include "ttr/formula/point.hpp"
#include "ttr/number/work_limit.hpp"

namespace ttr::certified {
namespace {

/// An A-stable delta maps |zeta| <= (r - 1)/(r + 1) into the disk whose diameter runs from delta(0)/r to delta(0) r,
/// by Schwarz's lemma.
std::optional<Disk> scalar_disk(const Problem& problem, long r) {
    constexpr long coarse = 128;
    const ComplexBall start = enclose_delta(problem.method, 1 / problem.dt, coarse)(ComplexBall::zero(coarse));
    if (!start.real().is_positive()) return std::nullopt;
    const auto bound = log2_bound(*problem.symbol, start, static_cast<double>(r));
    if (!bound) return std::nullopt;
    return Disk{Rational(r - 1, r + 1), *bound};
}

Balls scalar_weights(const Problem& problem, const Circle& circle) {
    const bool is_real = has_real_kernel(*problem.symbol);
    const long precision = circle.precision();
    const Delta delta = enclose_delta(problem.method, 1 / problem.dt, precision);
    const Delta finer = enclose_delta(problem.method, 1 / problem.dt, 3 * precision);
    const Balls denominators = circle.values_of(delta.denominator);
    Balls values = circle.values_of(delta.numerator);
    for (long k = 0; k < circle.distinct(is_real); ++k) {
        TimeLimit::poll();
        values[k] = symbol_at(problem.symbol, values[k] / denominators[k]);
        // Formulas cancel at some points, as do Arb's series for besselk before its asymptotic one takes over.
        if (circle.is_too_wide(values[k])) {
            values[k] = symbol_at(problem.symbol, finer(circle.point(k, 3 * precision))).with_precision(precision);
        }
    }
    return circle.coefficients(std::move(values), is_real);
}

/// The disk reaches to about 2/r from the unit circle. A smaller r leaves out singularities to the right of the
/// imaginary axis.
std::optional<Disk> find_disk(const Problem& problem) {
    auto r = static_cast<long>(std::bit_floor(static_cast<unsigned long>(problem.steps)));
    for (int tries = 0; tries < 4 && r >= 2; ++tries, r /= 4) {
        if (auto disk = problem.method.stages() > 1 ? matrix_disk(problem, r) : scalar_disk(problem, r)) return disk;
    }
    return std::nullopt;
}

}  // namespace

std::optional<Balls> contour_weights(const Problem& problem, long bits) {
    constexpr long most_guard = 2048;
    if (!problem.method.is_a_stable()) return std::nullopt;
    const auto disk = find_disk(problem);
    if (!disk) return std::nullopt;
    const double growth = -static_cast<double>(problem.steps) * std::log2(disk->radius.to_double());
    for (long guard = 48 + std::lround(growth); guard <= most_guard;) {
        const Circle circle(problem.steps, *disk, bits + guard);
        Balls weights = problem.method.stages() > 1 ? matrix_weights(problem, circle) : scalar_weights(problem, circle);
        const double missing = missing_bits(weights, bits);
        if (missing <= 0) return weights;
        guard += missing < infinity ? std::lround(missing) + 16 : 3 * guard;
    }
    return std::nullopt;
}

double missing_bits(const Balls& values, long bits) {
    double radius = -infinity;
    double size = -infinity;
    for (const ComplexBall& value : values) {
        radius = std::max(radius, value.log2_radius());
        size = std::max(size, value.log2_lower());
    }
    return radius == -infinity ? 0 : radius - size + static_cast<double>(bits);
}

}  // namespace ttr::certified
