#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>

#include "ttr/formula/parser.hpp"
#include "ttr/symbol/quadrature.hpp"

using namespace ttr;

namespace {

formula::Expression symbol_from(const std::string& text) {
    return formula::parse_expression(text, formula::Dialect::symbol);
}

bool is_singular(const cq::Result& result) {
    return std::ranges::count(result.warnings, cq::Warning::Cause::singularity, &cq::Warning::cause) == 1;
}

}  // namespace

TEST_CASE("a singularity behind a tiny residue is reported") {
    for (const char* text : {"exp(-s)/(s-100)",
                             "1+1e-20/(s-100)",
                             "1+1e-20*(s-100)^-2",
                             "1+1e-30/((s-50)^2+900)",
                             "1+1e-20/(s-100-7*i)",
                             "1+1e-20*sqrt(s-100)",
                             "1+1e-20*log(100-s)",
                             "1+1e-20*(s-100)^0.3",
                             "1+1e-20*tan(s/50)",
                             "1+1e-20*besselk(0,s-20)",
                             "1/(1+1e-20/(s-100))",
                             "1+1e-20/(1-1e9*exp(-s))",
                             "1/(s*cosh(s)-50*sinh(s))",
                             "exp(-s)*gamma(30.5-s/10)",
                             "exp(-s)/((s-60)+exp(-s))",
                             "exp(-s)/(1+(s-50)^8)",
                             "exp(-s)/((s+1)*(s-50)+0.01)",
                             "1e-60*exp(-s)/(s-60)",
                             "exp(-s)/(s^2-120*s+3600)",
                             "exp(-s)/(sqrt(s)-8)",
                             "exp(-s)/log(s/60)",
                             "exp(-s)/(1/s-1/(s+1)-1/3000)",
                             "exp(-s)*(1/(s-60)-1/(s-60.000001))",
                             "exp(-s)/(erf(s/50)-0.9)",
                             "exp(-s)/(s^0.7+1e3*s^-0.3-260)"}) {
        for (const auto contour : {cq::Contour::accurate, cq::Contour::textbook}) {
            INFO(std::string(text));
            CHECK(is_singular(symbol::weights(symbol_from(text), Method::ttr(4), {400, 2}, {.contour = contour})));
        }
    }
}

TEST_CASE("when solving, a hidden zero is reported and a pole is not") {
    const cq::Grid grid{400, 2};
    const symbol::Samples data = symbol::sample(formula::parse_expression("t^3", formula::Dialect::data), 400, 2);
    CHECK(is_singular(symbol::solve(symbol_from("1+1e-20/(s-100)"), Method::ttr(4), grid, data)));
    CHECK(symbol::solve(symbol_from("1/(s-100)"), Method::ttr(4), grid, data).warnings.empty());
    CHECK(is_singular(symbol::apply(symbol_from("exp(-s)/(s-100)"), Method::ttr(4), grid, data)));
}

TEST_CASE("a symbol that is analytic inside the contour raises no alarm") {
    for (const char* text : {"s^0.3",
                             "(1-exp(-s))/s",
                             "1/(s^2+1)",
                             "1/(s^2+1)^3",
                             "1/sqrt(s^2+1)",
                             "s/(1-exp(-2*s))",
                             "tanh(s)/s",
                             "1/cosh(sqrt(s))",
                             "log(1+1/s)",
                             "1/(s^8+s^9)",
                             "1/(s-i)",
                             "exp(-sqrt(s+1))",
                             "besselk(1,s+1)/besselk(0,s+1)",
                             "1/(s-0.1)",
                             "log(s)/(s-1)",
                             "(s-2)/(s^2-4)",
                             "1/(1/s-1/(s+1))",
                             "1/(sqrt(s+1)-sqrt(s))",
                             "1/(s*cosh(s)+sinh(s))",
                             "1/(s+1+exp(-s))",
                             "1/(s^2+s^1.5+1)",
                             "besselk(0,sqrt(s))/(besselk(0,sqrt(s))+sqrt(s)*besselk(1,sqrt(s)))",
                             "1/(1+s)^40",
                             "1/log(1+s)"}) {
        for (const char* method : {"ttr4", "bdf2", "tr"}) {
            for (const long steps : {1, 37, 200}) {
                INFO(std::string(text), " by ", std::string(method), " with N = ", steps);
                const cq::Grid grid{steps, 20};
                CHECK(symbol::weights(symbol_from(text), Method::named(method), grid).warnings.size() ==
                      cq::weights(symbol::symbol_of(symbol_from(text)), Method::named(method), grid).warnings.size());
            }
        }
    }
}

TEST_CASE("a cut outside the image of a method that is not A-stable raises no alarm, and one inside does") {
    for (const char* method : {"bdf3", "bdf6"}) {
        CHECK(symbol::weights(symbol_from("s^0.5/(s+1)"), Method::named(method), {300, 2}).is_trustworthy());
        CHECK(is_singular(symbol::weights(symbol_from("1+1e-20*sqrt(100-s)"), Method::named(method), {300, 2})));
    }
    CHECK(symbol::weights(symbol_from("sqrt(1e5-s)"), Method::ttr(4), {300, 2}).warnings.empty());
}

TEST_CASE("a pole that the runner has left outside its contour raises no alarm") {
    // With BDF1 and dt = 1/100, weight j is (1/96.4) (100/96.4)^j. A loose tolerance takes a small circle.
    const cq::Result result =
        symbol::weights(symbol_from("1/(s-3.6)"), Method::named("bdf1"), {200, 2}, {.tolerance = 1e-6});
    CHECK(result.warnings.empty());
    CHECK(result.real.back() == doctest::Approx(std::pow(100 / 96.4, 200) / 96.4).epsilon(1e-6));
}
