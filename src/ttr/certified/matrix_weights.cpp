#include "ttr/certified/matrix_weights.hpp"

#include <algorithm>
#include <bit>
#include <utility>
#include <vector>

#include "ttr/certified/bound.hpp"
#include "ttr/certified/expansion.hpp"
#include "ttr/certified/matrix_delta.hpp"
#include "ttr/formula/point.hpp"
#include "ttr/method/stability_function.hpp"
#include "ttr/number/work_limit.hpp"

namespace ttr::certified {
namespace {

/// Whether every eigenvalue has Re z >= left, for |zeta| <= radius. At one of them, |zeta moving/fixed| = 1.
bool keeps_right_of(const Rational& left, const MatrixDelta& delta, const Rational& radius) {
    const Polynomial shifted = Polynomial::monomial(1) + left;
    const method::Quotient ratio(radius * delta.moving()(shifted), delta.fixed()(shifted));
    // A common zero would be an eigenvalue that the ratio does not show.
    return ratio.degree() == delta.fixed().degree() && method::examine_left_half_plane(ratio).is_stable();
}

Balls moments_at(const Problem& problem, const Balls& eigenvalues) {
    Balls moments(eigenvalues.size());
    for (const ComplexBall& z : eigenvalues) {
        ComplexBall slope(1);
        for (const ComplexBall& other : eigenvalues) {
            if (&other != &z) slope = slope * (z - other);
        }
        ComplexBall term = symbol_at(problem.symbol, z * Ball(1 / problem.dt, z.precision())) / slope;
        for (ComplexBall& moment : moments) {
            moment = moment + term;
            term = term * z;
        }
    }
    return moments;
}

}  // namespace

std::optional<Disk> matrix_disk(const Problem& problem, long r) {
    const MatrixDelta delta(problem.method);
    const Rational radius(r, r + 2);
    if (!keeps_right_of(Rational(1, r), delta, radius)) return std::nullopt;

    // The eigenvalues have |z| <= Z, and so keep 1/(2r) from the rim of the box 1/(2r) <= Re z <= 2Z, |Im z| <= 2Z.
    const long log2_Z = method::log2_reach(delta.fixed(), delta.moving());
    const long log2_ratio = log2_Z + std::countr_zero(static_cast<unsigned long>(r)) + 2;
    const long spread = 1L << ((log2_ratio + 1) / 2);
    constexpr long coarse = 128;
    const Ball start(Rational(spread, 2 * r) / problem.dt, coarse);
    // A formula such as 1/(1/s^3) needs many small boxes, and they cost far less than the power series.
    constexpr int patience = 32;
    const auto bound = log2_bound(*problem.symbol, start, static_cast<double>(spread), patience);
    if (!bound) return std::nullopt;
    // That rim is shorter than 2 pi 2Z, and on it |z| < 4Z and |chi| >= (2r)^-m. So |mu_k| < (8Zr)^m max|K|.
    return Disk{radius, *bound, problem.method.stages() * (log2_ratio + 1)};
}

Balls matrix_weights(const Problem& problem, const Circle& circle) {
    const MatrixDelta delta(problem.method);
    const bool is_real = has_real_kernel(*problem.symbol);
    const long precision = circle.precision();
    const Balls points = circle.values_of(Series(Balls{ComplexBall(0), ComplexBall(1)}, 2, precision));
    std::vector<Balls> moments(problem.method.stages());
    Balls eigenvalues;
    for (long k = 0; k < circle.distinct(is_real); ++k) {
        TimeLimit::poll();
        eigenvalues = delta.eigenvalues(points[k], eigenvalues);
        Balls values = moments_at(problem, eigenvalues);
        if (std::ranges::any_of(values, [&circle](const ComplexBall& value) { return circle.is_too_wide(value); })) {
            values = moments_at(problem, delta.eigenvalues(circle.point(k, 3 * precision), eigenvalues));
        }
        for (std::size_t j = 0; j < moments.size(); ++j) moments[j].push_back(values[j].with_precision(precision));
    }
    for (Balls& moment : moments) moment = circle.coefficients(std::move(moment), is_real);
    return delta.matrices(moments, precision);
}

Balls expand_matrices(const Problem& problem, long precision) {
    const MatrixDelta delta(problem.method);
    const long length = problem.steps + 1;
    const Series zero({}, length, precision);
    std::vector<Series> sums(problem.method.stages(), zero);
    for (const ComplexBall& start : delta.eigenvalues(ComplexBall::zero(precision))) {
        const Series z = delta.eigenvalue(start, length, precision);
        const auto s = [&](long bits) {
            return Delta{Ball(1 / problem.dt, bits) * (bits == precision ? z : delta.eigenvalue(start, length, bits)),
                         zero.constant(ComplexBall(1))};
        };
        Series term = expand(*problem.symbol, s, length, precision) / delta.slope(z);
        for (Series& sum : sums) {
            sum = sum + term;
            term = term * z;
        }
    }
    const bool is_real = has_real_kernel(*problem.symbol);
    std::vector<Balls> moments;
    moments.reserve(sums.size());
    for (const Series& sum : sums) moments.push_back((is_real ? real_part(sum) : sum).coefficients());
    return delta.matrices(moments, precision);
}

}  // namespace ttr::certified
