#include "ttr/formula/algebra.hpp"

#include <doctest/doctest.h>

#include "ttr/formula/parser.hpp"
#include "ttr/formula/point.hpp"

using namespace ttr;

namespace {

formula::Expression data(std::string_view text) {
    return formula::parse_expression(text, formula::Dialect::data);
}

ComplexBall at(const formula::Expression& formula, const Rational& t) {
    return value_at(*formula, {Ball(t, 512)}).value;
}

}  // namespace

TEST_CASE("a derivative equals the difference quotient, and so does its text when read again") {
    const Rational t(7, 10);
    const Rational h = pow(Rational(2), -100);
    for (const char* text : {"t^3-2/t", "-t*exp(-t^2)/(1+t)", "t^t", "2^-t", "sqrt(1+t)*log(t)", "sin(t)*cos(2*t)",
                             "tan(t)+cot(t)", "sinh(t)/cosh(3*t)", "tanh(t)*coth(2*t)", "atan(3*t)", "erf(t)*erfc(2*t)",
                             "abs(t-1)*step(t-0.5)", "besselk(0.3,t)", "besseli(1,t^2)", "besselj(0,t)", "exp(i*t)"}) {
        INFO(std::string(text));
        const formula::Expression f = data(text);
        const std::optional<formula::Expression> slope = derivative(f, formula::Name::t);
        REQUIRE(slope);
        const ComplexBall quotient = (at(f, t + h) - at(f, t - h)) * power_of_two(99);
        CHECK((at(*slope, t) - quotient).log2_upper() < -180);
        CHECK((at(data((*slope)->span.text()), t) - quotient).log2_upper() < -180);
    }
    for (const char* text : {"gamma(t)", "besselk(t,1)", "abs(t+i)"}) CHECK(!derivative(data(text), formula::Name::t));
}

TEST_CASE("a substitution keeps the brackets that it needs") {
    const formula::Expression moved = substituted(data("-t^2/t-1/t^2"), formula::Name::t, data("1-t"));
    CHECK(exact_value(*moved, Rational(3)) == Rational(7, 4));
    CHECK(exact_value(*data(moved->span.text()), Rational(3)) == Rational(7, 4));
}
