#pragma once

#include <optional>

#include "ttr/formula/expression.hpp"
#include "ttr/number/complex_ball.hpp"

/// Symbols and data at one value of their variable.
namespace ttr::formula {

bool is_constant(const Node& node);

/// The constant operands of a sum or a product, as one.
Node constant_part(const Node& chain);

/// A function of one argument.
ComplexBall call(Function function, const ComplexBall& z);

bool is_bessel(const Node& node);
/// One of the three Bessel functions.
ComplexBall call(Function function, const ComplexBall& order, const ComplexBall& z);
/// Whether it is a call of a function that is cut along (-infinity, 0] in its last argument.
bool has_negative_cut(const Node& node);

/// The value, if rational arithmetic on numbers of a moderate size gives it.
std::optional<Rational> exact_value(const Node& node, const std::optional<Rational>& variable = std::nullopt);

struct Point {
    /// It sets the precision.
    ComplexBall ball;
    /// The same value, if it is rational. It decides step(t - 0.3) at t = 0.3.
    std::optional<Rational> exact{};
    /// A branch cut then counts as a singularity, so that a finite value proves the formula analytic on the ball.
    bool must_be_analytic = false;
    /// A part that half of the precision cannot tell from zero then counts as zero, as in step(sin(pi*t)) at t = 1.
    bool takes_tiny_for_zero = false;
};

struct PointValue {
    ComplexBall value;
    /// If the value is not finite, the innermost part of the formula that is not.
    const Node* culprit = nullptr;
};

PointValue value_at(const Node& node, const Point& point);

/// The value of a formula without a variable.
ComplexBall constant_value(const Node& node, long precision);

/// True only if K(conj s) = conj K(s) wherever no branch cut is met.
bool has_real_kernel(const Node& symbol);

}  // namespace ttr::formula
