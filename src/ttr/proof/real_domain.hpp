#pragma once

#include <map>
#include <optional>

#include "ttr/formula/expression.hpp"
#include "ttr/number/real.hpp"
#include "ttr/proof/optimum.hpp"

namespace ttr::proof {

/// Thrown by exact evaluation for a value that it cannot hold, such as sin(1).
class NoExactForm : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// What exact and ball evaluation share. In both, rationals stay exact.
class RealDomain {
public:
    using Value = Real;

    static Real number(const Rational& value) { return value; }
    static bool is_zero(const Real& value) { return value.is_zero(); }
    /// Empty if the value is certainly no integer.
    static std::optional<Rational> to_integer(const Real& value);
    /// For a whole exponent of at least 0.
    static Real power(const Real& base, const Rational& exponent);
    /// Empty if the caller has to multiply it out.
    static std::optional<Real> binomial(const Real& top, long bottom);
    static Real floor(const Real& value);

protected:
    /// Empty for a positive base. Throws Undefined for a negative base, and for a negative power of zero.
    static std::optional<Real> degenerate_power(const formula::Node& node, const Real& base, const Real& exponent);
};

/// Evaluation in cyclotomic fields with square roots, pi, exponentials, and t as a variable.
class ExactDomain : public RealDomain {
public:
    explicit ExactDomain(long order) : order_(order) {}

    static Real pi() { return TrigPolynomial::pi(); }
    static Real t() { return TrigPolynomial::t(); }
    Real cos(const Real& angle);
    Real sin(const Real& angle);
    static Real exp(const Real& exponent);
    static Real abs(const formula::Node& node, const Real& value);
    Real fractional_power(const formula::Node& node, const Real& base, const Real& exponent);
    Optimum<Algebraic>& optimum();

private:
    /// cos(angle + shift * pi).
    Real shifted_cos(const Real& angle, const Rational& shift);
    const Real& cos_pi(const Rational& turn);

    long order_;
    std::optional<Optimum<Algebraic>> optimum_;
    std::map<Rational, Real> cosines_;
    SquareRoots square_roots_;
};

/// Evaluation in balls at one value of t.
class BallDomain : public RealDomain {
public:
    BallDomain(long order, long precision, Rational t);

    [[nodiscard]] Real pi() const { return Ball::pi(precision_); }
    [[nodiscard]] Real t() const { return t_; }
    [[nodiscard]] Real cos(const Real& angle) const { return ttr::cos(ball(angle)); }
    [[nodiscard]] Real sin(const Real& angle) const { return ttr::sin(ball(angle)); }
    [[nodiscard]] Real exp(const Real& exponent) const { return ttr::exp(ball(exponent)); }
    [[nodiscard]] Real abs(const formula::Node& node, const Real& value) const;
    [[nodiscard]] Real fractional_power(const formula::Node& node, const Real& base, const Real& exponent) const;
    Optimum<Ball>& optimum() { return optimum_; }

private:
    [[nodiscard]] Ball ball(const Real& value) const { return value.enclose(t_, precision_); }

    long precision_;
    Rational t_;
    Optimum<Ball> optimum_;
};

}  // namespace ttr::proof
