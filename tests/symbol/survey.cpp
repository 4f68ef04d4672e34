#include "ttr/symbol/survey.hpp"

#include <doctest/doctest.h>
#include <fmt/format.h>

#include <random>

#include "ttr/formula/parser.hpp"
#include "ttr/symbol/precise.hpp"

using namespace ttr;
using Complex = std::complex<double>;

TEST_CASE("no box is called clear that holds a pole") {
    // f(s) - f(a) vanishes at a, so each enclosure of f is held to Arb's value there.
    std::mt19937_64 random(9);
    std::uniform_real_distribution<double> unit;
    int clear_elsewhere = 0;
    for (const char* f : {"#^3-2*#",
                          "sqrt(#)",
                          "log(#)",
                          "#^-0.7",
                          "#^#",
                          "exp(-2*#)+1/#",
                          "sin(#)",
                          "cos(#/3)",
                          "tan(#)",
                          "cot(#)",
                          "sinh(#)/cosh(2*#)",
                          "#*cosh(#)+sinh(#)",
                          "tanh(sqrt(#))",
                          "erf(#/9)",
                          "erfc(#/9)",
                          "erf(sqrt(#)/2)",
                          "gamma(#/9)",
                          "besselk(0,#)",
                          "besselk(2.5,2*#)/besselk(1,#)",
                          "sqrt(#^2+1)",
                          "2^(i*#)",
                          "coth(#)",
                          "atan(#)",
                          "atan(1/#)",
                          "besseli(0,#)",
                          "besseli(-0.7,#)",
                          "besseli(3,-#)",
                          "besseli(0.3,i*#)",
                          "besselj(-1,#)",
                          "besselj(1.5,#)",
                          "besseli(1,#)/besseli(0,#)"}) {
        const auto at = [f](const std::string& s) {
            std::string text;
            for (const char* c = f; *c != 0; ++c) text += *c == '#' ? s : std::string(1, *c);
            return text;
        };
        for (int trial = 0; trial < 40; ++trial) {
            const Complex a = std::polar(std::pow(10.0, 3 * unit(random) - 1.5), 4.4 * unit(random) - 2.2);
            const std::string text =
                fmt::format("1/({}-({}))", at("s"), at(fmt::format("({}+{}*i)", a.real(), a.imag())));
            const symbol::Survey survey(formula::parse_expression(text, formula::Dialect::symbol));
            const auto reach = [&, size = std::abs(a) * std::pow(10.0, 0.5 - 6 * unit(random))] {
                return size * unit(random);
            };
            const symbol::Box box{{a.real() - reach(), a.real() + reach()}, {a.imag() - reach(), a.imag() + reach()}};
            INFO(text);
            CHECK(survey.doubt(box) != nullptr);
            clear_elsewhere += survey.doubt(symbol::Box::around(a + 0.3)) == nullptr ? 1 : 0;
        }
    }
    CHECK(clear_elsewhere > 1050);
}

TEST_CASE("a usual symbol is proved analytic on a wide half plane in a few boxes") {
    for (const char* text :
         {"s^0.3", "1/(1+s^0.7)", "tanh(s)/s", "1/(1-exp(-2*s))", "1/cosh(sqrt(s))", "1/(s^2+25)", "1/sqrt(s^2+1)",
          "besselk(0,2*sqrt(s))/besselk(0,sqrt(s))", "1/(s^2+s^1.5+1)", "coth(s)/s", "1/atan(1/s)", "1/atan(s)",
          "1/besseli(0,sqrt(s))", "1/besseli(2.5,s)", "1/besselj(0,i*sqrt(s))", "1/erf(1/sqrt(s))", "1/erf(sqrt(s))",
          "1/(sqrt(s)*besseli(1,sqrt(s))+2*besseli(0,sqrt(s)))"}) {
        INFO(std::string(text));
        const symbol::Survey survey(formula::parse_expression(text, formula::Dialect::symbol));
        long budget = 400;
        CHECK(!symbol::Cover(survey, {{0.01, 1e9}, {-1e9, 1e9}}, 0.01).proceed(budget));
    }
}
