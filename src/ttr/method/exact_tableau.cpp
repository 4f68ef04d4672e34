#include "ttr/method/exact_tableau.hpp"

#include <algorithm>
#include <cstddef>

#include "ttr/method/real_zeros.hpp"
#include "ttr/number/polynomial_values.hpp"

namespace ttr::method {
namespace {

Polynomial x_to(long power) {
    return Polynomial::monomial(power);
}

Polynomial remainder(Polynomial p, const Polynomial& divisor) {
    const long m = divisor.degree();
    while (p.degree() >= m) p -= p.coefficient(p.degree()) / divisor.coefficient(m) * x_to(p.degree() - m) * divisor;
    return p;
}

/// The integrals of 1, x, ..., x^(count-1) from 0 to `end`.
std::vector<Polynomial> integrals(long count, const Polynomial& end) {
    std::vector<Polynomial> result;
    for (long k = 1; k <= count; ++k) result.push_back(pow(end, k) / k);
    return result;
}

std::vector<Ball> zeros_of(Polynomial labels, long precision) {
    std::vector<Ball> points;
    for (const long end : {0, 1}) {
        if (!labels(Rational(end)).is_zero()) continue;
        points.emplace_back(end, precision);
        labels = labels / (x_to(1) - end);
    }
    for (RealZero& zero : zeros_between_ends(labels)) {
        zero.refine(precision);
        points.push_back(hull(Ball(zero.low(), precision), Ball(zero.high(), precision)));
    }
    std::ranges::sort(points, {}, &Ball::to_double);
    return points;
}

}  // namespace

ExactTableau exact_tableau(RungeKutta method) {
    const long m = method.stages;
    const Polynomial nodes = node_polynomial(method);
    const StageMap b(integrals(m, 1));
    std::vector<Polynomial> A = integrals(m, x_to(1));
    if (method.family == RungeKutta::Family::radau) {
        // Collocation: A integrates every polynomial of degree below m.
        A.back() = remainder(A.back(), nodes);
    } else {
        // A integrates those of degree below m - 1, and each entry of its first column is b_1.
        const Polynomial first_stage = nodes / x_to(1);
        A.back() += (b(first_stage) - StageMap(A)(first_stage)) / first_stage.coefficient(m - 1);
    }
    return {nodes, StageMap(A), b};
}

Polynomial ExactTableau::product(const Polynomial& u, const Polynomial& v) const {
    return remainder(u * v, labels);
}

StageBasis::StageBasis(const Polynomial& labels, long precision) : points_(zeros_of(labels, precision)) {
    for (const Ball& point : points_) {
        // Synthetic division of the labels by x - point.
        const Ball slope = evaluate(derivative(labels), point);
        std::vector<Ball>& unit = units_.emplace_back(points_.size());
        Ball carry;
        for (long k = labels.degree(); k > 0; --k) {
            carry = carry * point + Ball(labels.coefficient(k), precision);
            unit.at(k - 1) = carry / slope;
        }
    }
}

std::vector<Ball> StageBasis::entries(const Polynomial& vector) const {
    std::vector<Ball> values;
    values.reserve(points_.size());
    for (const Ball& point : points_) values.push_back(evaluate(vector, point));
    return values;
}

std::vector<Ball> StageBasis::entries(const StageMap& matrix) const {
    const std::size_t m = points_.size();
    std::vector<Ball> values(m * m);
    for (std::size_t k = 0; k < m; ++k) {
        const std::vector<Ball> image = entries(matrix.columns()[k]);
        for (std::size_t i = 0; i < m; ++i) {
            for (std::size_t j = 0; j < m; ++j) values[i * m + j] += image[i] * units_[j][k];
        }
    }
    return values;
}

}  // namespace ttr::method
