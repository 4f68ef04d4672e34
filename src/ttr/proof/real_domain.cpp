#include "ttr/proof/real_domain.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "ttr/proof/undefined.hpp"

namespace ttr::proof {

std::optional<Rational> RealDomain::to_integer(const Real& value) {
    if (auto rational = value.to_rational()) return rational->is_integer() ? rational : std::nullopt;
    // A function of t can still be a constant, as t/t is. A sample gives the only candidate.
    constexpr long max_precision = 1L << 16;
    for (long precision = 64; precision <= max_precision; precision *= 4) {
        const Ball ball = value.enclose(Rational(precision + 1, 997), precision);
        if (!ball.may_be_integer()) return std::nullopt;
        if (const auto candidate = ball.only_integer())
            return (value - *candidate).is_zero() ? candidate : std::nullopt;
    }
    throw Undecided("it is not clear whether a value is an integer");
}

Real RealDomain::power(const Real& base, const Rational& exponent) {
    if (exponent.is_zero()) return 1;
    const auto rational = base.to_rational();
    if (rational && (rational->is_zero() || abs(*rational) == 1)) return mod(exponent, 2) == 1 ? base : base * base;
    const auto small = exponent.to_long();
    if (!small) throw TooExpensive("a power is too high");
    if (!rational) return integer_power(base, *small);
    require_affordable_bits(static_cast<double>(rational->bits() - 2) * static_cast<double>(*small));
    return pow(*rational, *small);
}

std::optional<Real> RealDomain::binomial(const Real& top, long bottom) {
    const auto rational = top.to_rational();
    if (!rational || !rational->is_integer()) return std::nullopt;
    if (rational->sign() >= 0 && *rational - bottom < bottom) {
        if (*rational < bottom) return 0;
        bottom = (*rational - bottom).to_long().value_or(bottom);
    }
    require_affordable_bits(static_cast<double>(bottom) *
                            (static_cast<double>(rational->bits()) + std::log2(static_cast<double>(bottom) + 1)));
    return ttr::binomial(*rational, bottom);
}

Real RealDomain::floor(const Real& value) {
    if (const auto rational = value.to_rational()) return ttr::floor(*rational);
    if (value.depends_on_t()) throw NoExactForm("a floor or a ceiling depends on t");
    constexpr long max_precision = 1L << 16;
    for (long precision = 64; precision <= (value.is_exact() ? max_precision : 64); precision *= 4) {
        const Ball ball = value.enclose(0, precision);
        for (const long side : {-3, 3}) {
            // The only integer in an interval is less than 1 away from each of its points.
            if (const auto near = hull(ball, ball + Ball(Rational(side, 4), precision)).only_integer()) {
                return (value - *near).sign() < 0 ? *near - 1 : *near;
            }
        }
    }
    throw Undecided("a floor or a ceiling is taken of too large a number");
}

std::optional<Real> RealDomain::degenerate_power(const formula::Node& node, const Real& base, const Real& exponent) {
    const int sign = base.sign();
    if (sign < 0) throw Undefined(node, "takes a root of a negative number");
    if (sign > 0) return std::nullopt;
    if (exponent.sign() < 0) throw Undefined(node, "divides by zero");
    return 0;
}

const Real& ExactDomain::cos_pi(const Rational& turn) {
    const Rational reduced = ttr::abs(mod(turn + 1, 2) - 1);
    const auto found = cosines_.find(reduced);
    return found != cosines_.end() ? found->second
                                   : cosines_.emplace(reduced, Algebraic::cos_pi(reduced)).first->second;
}

Real ExactDomain::shifted_cos(const Real& angle, const Rational& shift) {
    const auto parts = angle.to_linear();
    if (!parts || !parts->offset.is_zero()) throw NoExactForm("an angle is no rational multiple of pi and t");
    const Rational turn = parts->turn + shift;
    if (parts->frequency.is_zero()) return cos_pi(turn);
    return cos_pi(turn) * TrigPolynomial::cos(parts->frequency) +
           cos_pi(turn + Rational(1, 2)) * TrigPolynomial::sin(parts->frequency);
}

Real ExactDomain::cos(const Real& angle) {
    return shifted_cos(angle, 0);
}

Real ExactDomain::sin(const Real& angle) {
    return shifted_cos(angle, Rational(-1, 2));
}

Real ExactDomain::exp(const Real& exponent) {
    auto polynomial = exponent.to_polynomial();
    if (!polynomial) throw NoExactForm("the argument of an exponential has pi, t or an exponential in a denominator");
    return TrigPolynomial::exp(*std::move(polynomial));
}

Real ExactDomain::abs(const formula::Node& node, const Real& value) {
    const auto sign = value.steady_sign();
    if (!sign) throw NoExactForm(node.span.excerpt() + " has no exact form");
    return *sign < 0 ? -value : value;
}

Real ExactDomain::fractional_power(const formula::Node& node, const Real& base, const Real& exponent) {
    if (const auto inner = base.to_polynomial().value_or(0).to_exponent()) return exp(Real(*inner) * exponent);
    const auto fraction = exponent.to_rational();
    auto root = base.to_algebraic();
    if (!fraction || !root) throw NoExactForm(node.span.excerpt() + " has no exact form");
    if (auto degenerate = degenerate_power(node, base, exponent)) return *std::move(degenerate);
    long degree = fraction->denominator().to_long().value_or(0);
    if (const auto rational = root->to_rational(); rational && degree > 0) {
        if (const auto whole_root = exact_root(*rational, degree)) {
            root = *whole_root;
            degree = 1;
        }
    }
    if (!std::has_single_bit(static_cast<unsigned long>(degree))) {
        throw NoExactForm(node.span.excerpt() + " has no exact form");
    }
    for (; degree > 1; degree /= 2) root = square_roots_(*root);
    const Real result = power(TrigPolynomial(*root), ttr::abs(fraction->numerator()));
    return fraction->sign() < 0 ? result.inverse() : result;
}

Optimum<Algebraic>& ExactDomain::optimum() {
    if (!optimum_) optimum_.emplace(order_, Algebraic::cos_pi(Rational(1, order_ + 1)));
    return *optimum_;
}

BallDomain::BallDomain(long order, long precision, Rational t)
    : precision_(precision), t_(std::move(t)), optimum_(order, ttr::cos_pi(Rational(1, order + 1), precision)) {}

Real BallDomain::fractional_power(const formula::Node& node, const Real& base, const Real& exponent) const {
    if (auto degenerate = degenerate_power(node, base, exponent)) return *std::move(degenerate);
    // A root that is rational stays exact, since a floor asks on which side of an integer it lies.
    const auto radicand = base.to_rational();
    const auto fraction = exponent.to_rational();
    const auto degree = fraction ? fraction->denominator().to_long() : std::nullopt;
    if (const auto root = radicand && degree ? exact_root(*radicand, *degree) : std::nullopt;
        root && ttr::abs(*fraction) < 2) {
        return power(fraction->sign() < 0 ? 1 / *root : *root, ttr::abs(fraction->numerator()));
    }
    return pow(ball(base), ball(exponent));
}

Real BallDomain::abs(const formula::Node& node, const Real& value) const {
    return value.is_exact() ? ExactDomain::abs(node, value) : Real(ttr::abs(ball(value)));
}

}  // namespace ttr::proof
