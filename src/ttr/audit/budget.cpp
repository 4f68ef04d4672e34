#include "ttr/audit/budget.hpp"

#include <cmath>
#include <numeric>

#include "ttr/cq/circle.hpp"
#include "ttr/formula/point.hpp"

namespace ttr::audit::budget {
namespace {

using formula::Function;
using formula::Kind;
using formula::Node;

/// In ulps: a factor zeta, 1 - zeta or 1 + zeta with its product and sum, and a complex division.
constexpr double per_factor = 14;
constexpr double per_division = 3;

struct Sum {
    Complex value;
    /// In units of eps.
    double error = 0;
};

Sum by_horner(std::span<const double> coefficients, Complex point) {
    Sum sum;
    const double size = std::abs(point);
    for (std::size_t k = coefficients.size(); k-- > 0;) {
        sum.value = sum.value * point + coefficients[k];
        sum.error = sum.error * size + (per_factor * static_cast<double>(k) + 1) * std::abs(coefficients[k]);
    }
    return sum;
}

Sum by_transform(std::span<const double> coefficients, Complex point, long points) {
    const double norm =
        std::sqrt(std::inner_product(coefficients.begin(), coefficients.end(), coefficients.begin(), 0.0));
    return {by_horner(coefficients, point).value, (6 + 2 * std::log2(static_cast<double>(points))) * norm};
}

struct Rounded {
    ComplexBall value;
    /// Absolute. As a ball it neither overflows nor underflows.
    Ball error;
};

Ball times_eps(double ulps, const Ball& size) {
    return ComplexBall(Complex(ulps * std::numeric_limits<double>::epsilon())).real() * size;
}

/// Through the midpoint, since the radius of a modulus near 0 is of no interest here.
double size_of(const ComplexBall& value) {
    return std::abs(value.to_complex());
}

ComplexBall combine(const Node& node, const Balls& operands) {
    if (node.kind == Kind::power) return pow(operands[0], operands[1]);
    if (is_bessel(node)) return formula::call(node.function, operands[0], operands[1]);
    if (node.kind == Kind::call) return formula::call(node.function, operands[0]);
    ComplexBall result(node.kind == Kind::terms ? 0 : 1);
    for (std::size_t k = 0; k < operands.size(); ++k) {
        if (node.kind == Kind::terms) {
            result = node.inverted[k] ? result - operands[k] : result + operands[k];
        } else {
            result = node.inverted[k] ? result / operands[k] : result * operands[k];
        }
    }
    return result;
}

/// What the operation adds, were its operands exact.
Ball own_error(const Node& node, const Balls& operands, const ComplexBall& value) {
    const auto count = static_cast<double>(operands.size());
    if (node.kind == Kind::terms) {
        Ball total;
        for (const ComplexBall& operand : operands) total += abs(operand);
        return times_eps((count - 1) / 2, total);
    }
    if (node.kind == Kind::factors) return times_eps(per_division * count, abs(value));
    constexpr double per_function = 8;
    if (node.kind == Kind::power) return times_eps(per_function + 10 * size_of(operands[1]), abs(value));
    if (node.is(Function::besselk)) return times_eps(2 * per_function + 2 * size_of(operands[0]), abs(value));
    if (is_bessel(node)) {
        // Near a zero, the error is a share of the height of the wave, which the next order has there.
        const Ball height = abs(value) + abs(formula::call(node.function, operands[0] + ComplexBall(1), operands[1]));
        return times_eps(4 * per_function + 2 * size_of(operands[0]), height);
    }
    return times_eps(per_function, abs(value));
}

/// A constant exponent or order is held in two doubles.
bool is_held_exactly(const Node& node, std::size_t operand) {
    const bool is_parameter = node.kind == Kind::power ? operand == 1 : is_bessel(node) && operand == 0;
    return is_parameter && formula::is_constant(node[operand]);
}

Rounded propagate(const Node& node, const ComplexBall& s) {
    if (formula::is_constant(node)) {
        const ComplexBall value = formula::constant_value(node, s.precision());
        return {value, times_eps(coefficient, abs(value))};
    }
    if (node.kind == Kind::name) return {s, 0};
    Balls values;
    std::vector<Ball> errors;
    for (std::size_t k = 0; k < node.operands.size(); ++k) {
        auto [value, error] = propagate(node[k], s);
        values.push_back(std::move(value));
        errors.push_back(is_held_exactly(node, k) ? Ball() : std::move(error));
    }
    Rounded result{combine(node, values), 0};
    result.error = own_error(node, values, result.value);
    // Each operation is analytic, so the direction of an operand's error does not matter.
    for (std::size_t k = 0; k < values.size(); ++k) {
        if (errors[k].sign() == 0) continue;
        Balls moved = values;
        moved[k] = moved[k] + errors[k];
        result.error += abs(combine(node, moved) - result.value);
    }
    return result;
}

}  // namespace

double delta(const cq::GeneratingFunction& form, Complex zeta, long points) {
    const Complex d = 1.0 - zeta;
    const Sum head = by_horner(form.head, d);
    const Sum tail =
        form.tail.size() <= cq::longest_horner ? by_horner(form.tail, zeta) : by_transform(form.tail, zeta, points);
    const double error = head.error + std::pow(std::abs(d), 3) * (3 * per_factor * std::abs(tail.value) + tail.error);
    double ulps = error / std::abs(head.value + d * d * d * tail.value) + per_factor * form.zeros +
                  (per_factor + per_division) * form.poles;
    if (!form.denominator.empty()) {
        const Sum below = by_horner(form.denominator, zeta);
        ulps += below.error / std::abs(below.value) + per_division;
    }
    return ulps;
}

double symbol(const Node& formula, const ComplexBall& s) {
    return propagate(formula, s).error.to_double();
}

double shared_error_of_s(const cq::GeneratingFunction& form) {
    const double roundings = 5 + (form.stages() > 1 ? condition_of_eigenvalue : 3);
    return roundings / 2 * std::numeric_limits<double>::epsilon();
}

double scattered_error_of_s(const cq::GeneratingFunction& form) {
    if (form.stages() > 1) return 2 * scatter_of_eigenvalue * std::numeric_limits<double>::epsilon();
    return (8 + std::sqrt(static_cast<double>(form.tail.size()))) * std::numeric_limits<double>::epsilon();
}

Balls sensitivity(const certified::Problem& problem, const Balls& weights) {
    // The quotient is right to first order for a condition number up to 10^10, and 64 bits leave it 24.
    constexpr long bits = 40;
    certified::Problem nearby = problem;
    nearby.dt = problem.dt / (1 + Rational(1, 1L << bits));
    Balls change = certified::weights(nearby);
    for (std::size_t j = 0; j < change.size(); ++j) change[j] = (change[j] - weights[j]) * power_of_two(bits);
    return change;
}

}  // namespace ttr::audit::budget
