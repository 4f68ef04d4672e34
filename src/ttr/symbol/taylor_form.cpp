#include "ttr/symbol/taylor_form.hpp"

#include <cmath>
#include <complex>
#include <utility>

#include "ttr/formula/algebra.hpp"
#include "ttr/formula/point.hpp"
#include "ttr/number/polynomial_values.hpp"

namespace ttr::symbol {
namespace {

using formula::Node;

constexpr std::size_t most_order = 9;
/// A zero of the highest order, at the least distance that doubles tell.
constexpr long precision = 64 * most_order;

bool is_step_or_abs(const Node& node) {
    return node.is(formula::Function::step) || node.is(formula::Function::abs);
}

Ball exactly(double value) {
    return ComplexBall(std::complex<double>(value), precision).real();
}

Ball ball_of(Interval x) {
    return hull(exactly(x.low), exactly(x.high));
}

Interval interval_of(const Ball& x) {
    if (x.sign() == 0) return {};
    const double radius = Interval::around(radius_above(x)).high;
    return Interval::around(x.to_double()) + Interval{-radius, radius};
}

}  // namespace

TaylorForm::TaylorForm(formula::Expression data)
    : derivatives_{std::move(data)}, has_switch_(any_node(*derivatives_[0], is_step_or_abs)) {}

const Node* TaylorForm::derivative(std::size_t order) {
    constexpr std::size_t most_text = 2000;
    while (derivatives_.size() <= order) {
        const formula::Expression last = derivatives_.back();
        if (!last || last->span.text().size() > most_text) return nullptr;
        derivatives_.push_back(formula::derivative(last, formula::Name::t).value_or(nullptr));
    }
    return derivatives_[order].get();
}

Box TaylorForm::apart_from_zero(const Box& t) {
    // The terms of a linear formula hide nothing.
    if (has_switch_ || derivative(1) == nullptr || is_constant(*derivative(1))) return Box::whole();
    const formula::Point all{.ball = ComplexBall(ball_of(t.real), ball_of(t.imag)), .must_be_analytic = true};
    const formula::Point middle{{t.middle(), precision}};
    const ComplexBall offset = all.ball - middle.ball;
    ComplexBall polynomial;
    ComplexBall power(1);
    for (std::size_t order = 0; order <= most_order && derivative(order) != nullptr; ++order) {
        // The remainder is a mean of this derivative over the box, and a rectangle is convex.
        const ComplexBall highest = value_at(*derivative(order), all).value;
        if (!highest.is_finite()) break;
        const ComplexBall values = polynomial + power * highest;
        if (std::isfinite(values.log2_lower())) return {interval_of(values.real()), interval_of(values.imag())};
        polynomial = polynomial + power * value_at(*derivative(order), middle).value;
        if (!std::isfinite(polynomial.log2_lower())) break;
        power = power * offset / ComplexBall(static_cast<long>(order) + 1);
    }
    return Box::whole();
}

const Node& TaylorForm::with_simple_zero(Interval t) {
    // At a distance d from a zero of order m, Newton's step for derivative k is d/(m - k). At a pole the steps shrink.
    const formula::Point near{{std::complex<double>(t.high + t.width()), 2 * precision}};
    ComplexBall lower = value_at(*derivatives_[0], near).value;
    double last_step = 0;
    for (std::size_t order = 1; order <= most_order && derivative(order) != nullptr; ++order) {
        const ComplexBall higher = value_at(*derivative(order), near).value;
        const ComplexBall quotient = std::exchange(lower, higher) / higher;
        const double step = std::abs(quotient.to_complex());
        if (!quotient.is_finite() || step > 64 * t.width()) return *derivatives_[order < 2 ? 0 : order - 2];
        if (step < std::exchange(last_step, step)) break;
    }
    return *derivatives_[0];
}

}  // namespace ttr::symbol
