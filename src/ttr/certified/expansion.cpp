#include "ttr/certified/expansion.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <stdexcept>

#include "ttr/formula/point.hpp"
#include "ttr/formula/rational_form.hpp"
#include "ttr/number/series_quotient.hpp"
#include "ttr/number/work_limit.hpp"

namespace ttr::certified {
namespace {

using formula::Function;
using formula::Kind;
using formula::Node;

ComplexBall imaginary_unit() {
    return {0, 1};
}

/// How many leading terms have this many correct bits. A term may be zero, so its neighbours set the scale too.
long accurate_terms(const Series& series, long bits) {
    for (long n = 0; n < series.length(); ++n) {
        const double scale =
            std::max({series[std::max(n - 1, 0L)].log2_lower(), series[n].log2_lower(), series[n + 1].log2_lower()});
        if (series[n].log2_radius() > scale - static_cast<double>(bits)) return n;
    }
    return series.length();
}

/// (exp(u) + sign exp(-u))/2.
Series hyperbolic(const SeriesQuotient& u, int sign) {
    return ComplexBall(std::complex(0.5)) * (exp(u) + ComplexBall(sign) * exp(-u));
}

Series sine(const SeriesQuotient& u) {
    return -imaginary_unit() * hyperbolic(imaginary_unit() * u, -1);
}
Series cosine(const SeriesQuotient& u) {
    return hyperbolic(imaginary_unit() * u, 1);
}

/// The terms of erf(u) after the first.
Series erf_increment(const SeriesQuotient& u) {
    const ComplexBall factor = 2 / sqrt(Ball::pi(u.numerator().precision()));
    return factor * integral(derivative(u.expanded()) * exp(-(u * u)));
}

Series arctangent(const Series& u) {
    return u.constant(atan(u[0])) + integral(derivative(u) / (u.constant(ComplexBall(1)) + u * u));
}

Series bessel(Function function, const ComplexBall& order, const SeriesQuotient& u) {
    // Bessel's equation is singular there.
    const ComplexBall start = u.constant_term();
    if (!std::isfinite(start.log2_lower()) && 2 * start.log2_upper() < -static_cast<double>(start.precision())) {
        throw NotCertified("the argument of a Bessel function vanishes at s = delta(0)/dt; change the time step");
    }
    if (function == Function::besselk) return besselk(order, u);
    return function == Function::besseli ? besseli(order, u) : besselj(order, u);
}

/// The functions that are built on exp.
Series exponential_call(Function function, const SeriesQuotient& u) {
    // clang-format off
    switch (function) {
        case Function::exp: return exp(u);
        case Function::sinh: return hyperbolic(u, -1);
        case Function::cosh: return hyperbolic(u, 1);
        case Function::sin: return sine(u);
        case Function::cos: return cosine(u);
        default: throw std::logic_error("not a function of symbols");
    }
    // clang-format on
}

class Expansion {
public:
    Expansion(const Variable& s, long length, long precision, bool may_sharpen)
        : variable_(s), zero_({}, length, precision), s_(variable()), may_sharpen_(may_sharpen) {}

    SeriesQuotient operator()(const Node& node) const {
        TimeLimit::poll();
        if (is_constant(node)) return zero_.constant(constant_value(node, precision()));
        if (node.kind == Kind::terms || node.kind == Kind::factors) return chain(node);
        if (const auto form = rational_form(node)) return rational(*form);
        return node.kind == Kind::power ? power(node) : call(node);
    }

private:
    [[nodiscard]] long precision() const { return zero_.precision(); }
    [[nodiscard]] Series constant(const Rational& value) const { return zero_.constant(Ball(value, precision())); }

    [[nodiscard]] Delta variable() const {
        const Delta delta = variable_(precision());
        return {{delta.numerator.coefficients(), zero_.length(), precision()},
                {delta.denominator.coefficients(), zero_.length(), precision()}};
    }

    /// With s = p/q, the polynomial at s times q^degree.
    [[nodiscard]] Series homogeneous(const Polynomial& polynomial, long degree) const {
        Series result = constant(polynomial.coefficient(degree));
        Series power = constant(1);
        for (long k = degree; k-- > 0;) {
            power = power * s_.denominator;
            result = result * s_.numerator + constant(polynomial.coefficient(k)) * power;
        }
        return result;
    }

    [[nodiscard]] SeriesQuotient ratio(const formula::Ratio& ratio) const {
        const long degree = std::max(ratio.numerator.degree(), ratio.denominator.degree());
        return {homogeneous(ratio.numerator, degree), homogeneous(ratio.denominator, degree)};
    }

    [[nodiscard]] SeriesQuotient rational(const formula::RationalForm& form) const {
        if (form.imag.numerator.is_zero()) return ratio(form.real);
        return ratio(form.real) + imaginary_unit() * ratio(form.imag);
    }

    [[nodiscard]] SeriesQuotient chain(const Node& node) const {
        const formula::SplitFormula split = split_chain(node);
        SeriesQuotient result = rational(split.rational);
        for (const std::size_t k : split.others) {
            const SeriesQuotient next = (*this)(node[k]);
            if (node.kind == Kind::terms) {
                result = result + (node.inverted[k] ? -next : next);
            } else {
                result = node.inverted[k] ? result / next : result * next;
            }
        }
        return result;
    }

    [[nodiscard]] SeriesQuotient power(const Node& node) const {
        if (is_constant(node[0])) {
            return sharpened(
                [&node](const Expansion& at) { return log(constant_value(node[0], at.precision())) * at(node[1]); },
                [](const SeriesQuotient& u) { return exp(u); });
        }
        const SeriesQuotient base = (*this)(node[0]);
        if (!is_constant(node[1])) return exp((*this)(node[1]).expanded() * log(base.expanded()));
        const auto exponent = exact_value(node[1]);
        const auto integer = exponent && exponent->bits() < 60 ? exponent->to_long() : std::nullopt;
        if (!integer) return pow(base.expanded(), constant_value(node[1], precision()));

        // Squaring keeps a polynomial's zeros exact, and allows a base that vanishes at zeta = 0.
        SeriesQuotient result = constant(1);
        SeriesQuotient square = *integer < 0 ? result / base : base;
        for (long rest = std::abs(*integer); rest > 0; rest /= 2) {
            if (rest % 2 == 1) result = result * square;
            if (rest > 1) square = square * square;
        }
        return result;
    }

    [[nodiscard]] Series call(const Node& node) const {
        const Node& argument = *node.operands.back();
        const auto inner = [&argument](const Expansion& at) { return at(argument); };
        const auto of = [&](Function function) {
            return sharpened(inner, [function](const SeriesQuotient& u) {
                Series result = exponential_call(function, u);
                return is_real(u.numerator()) && is_real(u.denominator()) ? real_part(std::move(result)) : result;
            });
        };
        switch (node.function) {
            case Function::sqrt:
                return pow(inner(*this).expanded(), ComplexBall(std::complex(0.5)));
            case Function::log:
                return log(inner(*this).expanded());
            case Function::gamma:
                return gamma(inner(*this).expanded());
            case Function::tan:
                return of(Function::sin) / of(Function::cos);
            case Function::cot:
                return of(Function::cos) / of(Function::sin);
            case Function::tanh:
                return of(Function::sinh) / of(Function::cosh);
            case Function::coth:
                return of(Function::cosh) / of(Function::sinh);
            case Function::atan:
                return arctangent(inner(*this).expanded());
            case Function::erf:
            case Function::erfc:
                return error_function(node);
            case Function::besseli:
            case Function::besselj:
            case Function::besselk:
                if (!is_constant(node[0]))
                    throw NotCertified("certified weights need a Bessel function's order without s");
                return sharpened(inner, [&node](const SeriesQuotient& u) {
                    return bessel(node.function, constant_value(node[0], u.numerator().precision()), u);
                });
            default:
                return of(node.function);
        }
    }

    [[nodiscard]] Series error_function(const Node& node) const {
        const SeriesQuotient u = (*this)(node[0]);
        const Series increment = erf_increment(u);
        if (node.is(Function::erf)) return zero_.constant(erf(u.constant_term())) + increment;
        return zero_.constant(erfc(u.constant_term())) - increment;
    }

    /// The outer function of the inner one. A recurrence may lose a few bits for each term, so it alone runs at the
    /// precision that makes up for that, and the fast products around it stay cheap.
    template <class Inner, class Outer>
    [[nodiscard]] Series sharpened(const Inner& inner, const Outer& outer) const {
        if (const SeriesQuotient u = inner(*this); !may_sharpen_ || !u.is_short()) return outer(u);
        const long length = zero_.length();
        for (long guard = 128;;) {
            const Series result = outer(inner(Expansion(variable_, length, precision() + guard, false)));
            const long reached = accurate_terms(result, precision());
            guard = more_guard(guard, reached, length);
            if (reached == length || guard > 1024 + 16 * length) return result.with_precision(precision());
        }
    }

    const Variable& variable_;
    Series zero_;
    Delta s_;
    /// False inside a sharpened function, or the work would multiply with each level of nesting.
    bool may_sharpen_;
};

}  // namespace

Balls expand(const Problem& problem, long length, long precision) {
    const auto s = [&problem](long bits) { return enclose_delta(problem.method, 1 / problem.dt, bits); };
    return expand(*problem.symbol, s, length, precision).coefficients();
}

Series expand(const formula::Node& symbol, const Variable& s, long length, long precision) {
    if (!series_fits(length, precision)) throw TooExpensive("the memory limit was reached");
    return Expansion(s, length, precision, true)(symbol).expanded();
}

long more_guard(long guard, long reached, long length) {
    const double shortfall = static_cast<double>(length) / static_cast<double>(reached + 1);
    return static_cast<long>(static_cast<double>(guard) * (shortfall > 12 ? 4 : std::max(1.5, 1.1 * shortfall)));
}

}  // namespace ttr::certified
