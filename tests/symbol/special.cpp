#include <doctest/doctest.h>
#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <complex>
#include <numbers>
#include <optional>
#include <random>
#include <string>
#include <utility>

#include "ttr/doubles.hpp"
#include "ttr/formula/parser.hpp"
#include "ttr/symbol/balance.hpp"
#include "ttr/symbol/precise.hpp"
#include "ttr/symbol/program.hpp"
#include "ttr/symbol/samples.hpp"

using namespace ttr;
using Complex = std::complex<double>;

namespace {

using std::numbers::pi;

formula::Expression in_s(const std::string& text) {
    return formula::parse_expression(text, formula::Dialect::symbol);
}

/// Exact points of sizes 10^low to 10^high in a sector. A third of them lie close to its edges.
symbol::Approximation special_points(double low, double high, double widest_angle) {
    static std::mt19937_64 random(6);
    std::uniform_real_distribution<double> unit;
    symbol::Approximation block;
    block.values.count = 200;
    block.values.is_real = false;
    for (long k = 0; k < block.values.count; ++k) {
        const double share = k % 3 == 0 ? 1 - std::pow(1e-12, unit(random)) : unit(random);
        const double size = std::pow(10.0, low + (high - low) * unit(random));
        block.values.set(k, std::polar(size, (k % 2 == 0 ? share : -share) * widest_angle));
    }
    block.begin(0);
    return block;
}

/// Each finite bound holds against Arb, and most are finite.
void check_bounds(const formula::Node& formula, const symbol::Code& code, const symbol::Approximation& s) {
    const symbol::Approximation computed = code.run(s);
    int bounded = 0;
    double worst = 0;
    Complex worst_at;
    for (long k = 0; k < s.values.count; ++k) {
        if (!std::isfinite(computed.error[k] + computed.size[k])) continue;
        ++bounded;
        const Complex exact = symbol::to_last_bit(formula, s.values[k]);
        const double share = std::abs(computed.values[k] - exact) / (computed.error[k] + eps / 2 * std::abs(exact));
        if (share <= worst) continue;
        worst = share;
        worst_at = s.values[k];
    }
    INFO(formula.span.excerpt(), fmt::format(" at s = {} + {}i", worst_at.real(), worst_at.imag()));
    CHECK(worst <= 1);
    CHECK(bounded > s.values.count / 4);
}

/// How many of the points the program hands to Arb.
int handed_to_arb(const std::string& text, symbol::Approximation block) {
    const symbol::Values s = block.values;
    int count = 0;
    long last = -1;
    symbol::Program{in_s(text)}(block, [&](long k, long precision) {
        count += k == last ? 0 : 1;
        last = k;
        return formula::Point{{s[k], precision}};
    });
    return count;
}

const auto transforms = {"exp(s)*erfc(sqrt(s))",
                         "exp(s^2/4)*erfc(s/2)",
                         "exp(2*s+2)*erfc(sqrt(2)*sqrt(s+1))/s",
                         "exp(s+2*sqrt(s))*erfc(1+s^0.5)",
                         "erf(1/sqrt(s))",
                         "exp(s)*besselk(0,s)",
                         "besselk(0,2*sqrt(s))/besselk(0,sqrt(s))",
                         "besselk(1,s)/besselk(0,s)",
                         "besseli(0,0.5*sqrt(s))/besseli(0,sqrt(s))",
                         "exp(-s)*besseli(0,s)",
                         "besseli(1/3,sqrt(s))*besselk(1/3,sqrt(s))",
                         "1/(sqrt(s)*besseli(1,sqrt(s))+2*besseli(0,sqrt(s)))",
                         "sinh(0.3*sqrt(s))/sinh(sqrt(s))",
                         "1/(s*cosh(sqrt(s)))",
                         "cosh(-sqrt(s)/2)^2/(sqrt(s)*sinh(sqrt(s))+3*cosh(sqrt(s))-1)",
                         "2^sqrt(s)/(1-exp(sqrt(s))*s)",
                         "gamma(s)/gamma(s+1/2)",
                         "gamma(s/3+0.1)/gamma(2+s/3)"};

}  // namespace

TEST_CASE("the error bounds of special functions hold in the whole plane") {
    for (const char* text :
         {"erf(s)", "erfc(s)", "erfc(s/3)", "erf(s/3)", "atan(s/3)", "coth(s/3)", "besseli(0,s)", "besseli(1,s/3)",
          "besseli(-2,s)", "besseli(0.3,s)", "besseli(-0.9,s)", "besseli(1/2,s)", "besseli(7.7,s)", "besseli(32,s)",
          "besselj(0,s/3)", "besselj(-1,s)", "besselj(-1/2,s)", "besselj(2.4,s)", "besselj(20,s)"}) {
        const formula::Expression formula = in_s(text);
        symbol::Code code;
        code.compile(*formula, 0);
        for (const double angle : {pi, pi / 2, 1e-3}) check_bounds(*formula, code, special_points(-0.5, 1.6, angle));
        check_bounds(*formula, code, special_points(-8, 4, pi));
    }
}

TEST_CASE("the error bounds hold where exponential factors are balanced") {
    for (const char* text : transforms) {
        const formula::Expression formula = in_s(text);
        const std::optional<symbol::Code> code = symbol::balanced_code(*formula);
        if (!code) continue;
        check_bounds(*formula, *code, special_points(-2, 3, pi));
        check_bounds(*formula, *code, special_points(-2, 14, pi / 2));
    }
}

TEST_CASE("the transforms of the tables are left to doubles") {
    for (const char* text : transforms) {
        INFO(std::string(text));
        CHECK(handed_to_arb(text, special_points(0, 6, pi / 2)) == 0);
        CHECK(handed_to_arb(text, special_points(6, 14, 1.5)) == 0);
    }
}

TEST_CASE("multiplying out an exponent stops before its terms multiply") {
    std::string nested = "s";
    std::string roots = "1";
    for (int k = 1; k <= 40; ++k) {
        nested = fmt::format("(sqrt({})*(1+s+s^3)/3)^2", nested);
        roots += fmt::format("*sqrt(1+s^(1/{}))", k);
    }
    for (const std::string& exponent : {nested, fmt::format("({})^2/2^40", roots)}) {
        const formula::Expression formula = in_s(fmt::format("exp({})", exponent));
        const symbol::Code code = symbol::balanced_code(*formula).value();
        symbol::Approximation one;
        one.values.count = 1;
        one.values.fill(1);
        one.begin(0);
        CHECK(std::abs(code.run(one).values[0] - std::numbers::e) < 1e-12);
    }
}

TEST_CASE("balls have a finite value for each transform at 2^1024") {
    for (const char* text : transforms) {
        for (const Complex ray : {Complex(1), Complex(1, 1.1), Complex(1e-3, -1)}) {
            INFO(std::string(text), " along ", ray.real(), " + ", ray.imag(), "i");
            const ComplexBall value = value_at(*in_s(text), {ComplexBall(ray, 2304) * power_of_two(1024)}).value;
            CHECK(acb_rel_accuracy_bits(value.raw()) > 60);
        }
    }
}

TEST_CASE("Bessel functions and atan have their tabulated values, and real data stay real") {
    // At t = 5.
    for (const auto& [text, expected] : {std::pair{"besselj(0,t)", -0.177596771314338},
                                         {"besselj(1,-t)", 0.327579137591465},
                                         {"besseli(0,t)*e^-t", 0.183540812609328},
                                         {"besselj(1/2,t)*sqrt(pi*t/2)/sin(t)", 1.0},
                                         {"4*atan(1/t)-atan(1/239)", pi / 4},
                                         {"coth(ln(t))", 26.0 / 24},
                                         {"8*(t<=5)+(t<5)+2*(4<t<6)", 10.0}}) {
        const std::string name = text;
        INFO(name);
        const formula::Expression t = formula::parse_expression("4+t", formula::Dialect::data);
        const symbol::Samples samples =
            symbol::sample(formula::parse_expression(text, formula::Dialect::data, {{"t", t}}), 1, 1);
        CHECK(samples.imag.empty());
        CHECK(std::abs(samples.real[1] - expected) < 1e-14);
    }
}
