#include "ttr/proof/prover/enclose.hpp"

namespace ttr::proof::symbolic {
namespace {

struct Complex {
    Ball real;
    Ball imaginary;

    friend Complex operator*(const Complex& a, const Complex& b) {
        return {a.real * b.real - a.imaginary * b.imaginary, a.real * b.imaginary + a.imaginary * b.real};
    }
};

Rational constant_of(const Poly& exponent) {
    if (!exponent.is_constant()) throw Unsupported("a value depends on an index");
    return exponent.constant_term();
}

Complex enclose(const Combination& sum, const Rational& n, const Rational& u, long precision) {
    const Rational t = (u + 1 / u) / 2;
    const Ball x = Ball::pi(precision) / Ball(n, precision);
    const auto at_point = [&](const Poly& polynomial) {
        Ball value(0);
        for (long power = polynomial.degree(slot::x); power >= 0; --power) {
            value =
                value * x + Ball(constant_of(polynomial.coefficient(slot::x, power).substitute(slot::t, t)), precision);
        }
        return value;
    };
    Complex total{0, 0};
    for (const auto& [monomial, coefficient] : sum) {
        if (!monomial.is_invertible() || !monomial.powers.empty())
            throw Unsupported("a binomial sum has no closed form");
        Ball size = at_point(coefficient);
        if (!monomial.real.is_zero()) size = size * exp(at_point(monomial.real));
        size = size * pow(Ball(u, precision), Ball(constant_of(monomial.growth), precision));
        const Ball phase = Ball::pi(precision) * Ball(constant_of(monomial.turn + monomial.angle / n), precision) +
                           Ball(constant_of(monomial.frequency) * t, precision);
        total = {total.real + size * cos(phase), total.imaginary + size * sin(phase)};
    }
    return total;
}

}  // namespace

Ball enclose(const Value& value, const Rational& n, const Rational& u, long precision) {
    const Complex above = enclose(value.numerator(), n, u, precision);
    const auto [real, imaginary] = enclose(value.expanded_denominator(), n, u, precision);
    return (above * Complex{real, -imaginary}).real / (real * real + imaginary * imaginary);
}

}  // namespace ttr::proof::symbolic
