#include "ttr/symbol/symbol.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <random>

#include "ttr/doubles.hpp"
#include "ttr/error.hpp"
#include "ttr/formula/parser.hpp"
#include "ttr/symbol/cancellation.hpp"
#include "ttr/symbol/delays.hpp"
#include "ttr/symbol/growth.hpp"
#include "ttr/symbol/precise.hpp"
#include "ttr/symbol/program.hpp"
#include "ttr/symbol/samples.hpp"

using namespace ttr;
using cq::Complex;

namespace {

using std::numbers::pi;

formula::Expression parsed(const std::string& text) {
    return formula::parse_expression(text, formula::Dialect::symbol);
}

formula::Expression data(const std::string& text) {
    return formula::parse_expression(text, formula::Dialect::data);
}

Complex value(const std::string& text, Complex s) {
    Complex result;
    symbol::symbol_of(parsed(text))({&s, 1}, {&result, 1});
    return result;
}

/// Sizes from 10^low to 10^high, in a sector around the positive axis. Many lie close to its edges, as those of CQ do.
std::vector<Complex> points(double low, double high, double widest_angle, int count = 300) {
    std::mt19937_64 random(4);
    std::uniform_real_distribution<double> unit;
    std::vector<Complex> s;
    for (int k = 0; k < count; ++k) {
        const double share = k % 3 == 0 ? 1 - std::pow(1e-12, unit(random)) : unit(random);
        const double size = std::pow(10.0, low + (high - low) * unit(random));
        s.push_back(std::polar(size, (k % 2 == 0 ? share : -share) * widest_angle));
    }
    return s;
}

/// The error in units of eps times the modulus, or NaN. A value past the range of doubles must not be finite.
double ulps(const formula::Node& formula, Complex point, Complex computed) {
    const Complex exact = symbol::to_last_bit(formula, point);
    if (std::isinf(std::abs(exact))) return std::isfinite(std::abs(computed)) ? 1 / eps : 0;
    return std::abs(computed - exact) / (eps * std::max(std::abs(exact), 1e-290));
}

void check_against_arb(const std::string& text, const std::vector<Complex>& s, double most_ulps) {
    const formula::Expression formula = parsed(text);
    const cq::Symbol compiled = symbol::symbol_of(formula);
    double worst = 0;
    Complex worst_at;
    for (const Complex point : s) {
        Complex computed;
        compiled({&point, 1}, {&computed, 1});
        const double error = ulps(*formula, point, computed);
        if (error <= worst || std::isnan(worst)) continue;
        worst = error;
        worst_at = point;
    }
    INFO(text, " at s = ", worst_at.real(), " + ", worst_at.imag(), "i");
    CHECK(worst <= most_ulps);
}

/// How many of at most 256 points go to Arb.
int count_in_arb(const formula::Expression& formula, const std::vector<Complex>& s) {
    symbol::Approximation block;
    block.values.count = std::ssize(s);
    block.values.is_real = false;
    for (long k = 0; k < block.values.count; ++k) block.values.set(k, s[k]);
    block.begin(0);
    int located = 0;
    symbol::Program{formula}(block, [&](long k, long precision) {
        ++located;
        return formula::Point{{s[k], precision}};
    });
    return located;
}

constexpr std::array cancelling{"1/s-1/(s+1)",     "1-s/(s+0.3)+exp(-s)", "(s+1)^2-s^2",
                                "log(1+1/s)",      "log((s+2)/(s-3))",    "log(1+1/sqrt(s))",
                                "log(s+1)-log(s)", "log(1+s)*log(1+1/s)", "log(s^2+4)-log(s^2+1)",
                                "sqrt(s^2+1)-s",   "1-s/sqrt(s^2+1)",     "sqrt(s+0.5)-(s+0.25)^0.5",
                                "1-exp(-1/s)",     "(1-exp(-s))/s",       "(1+1/s^2)^0.3-1",
                                "1-cos(1/(s+1))",  "cosh(1/(s+1))-1",     "log(cosh(1/(s+1)))"};

}  // namespace

TEST_CASE("each elementary function is right to a few ulps, from 1e-300 to 1e300") {
    for (const char* text :
         {"sqrt(s)", "exp(s)", "log(s)", "sin(s)", "cos(s)", "tan(s)", "cot(s)", "sinh(s)", "cosh(s)", "tanh(s)", "1/s",
          "s^2", "s^-3", "s^0.3", "s^-0.5", "s^1.5", "s^(-2/3)", "s^(0.3+0.1*i)"}) {
        check_against_arb(text, points(-2, 3, pi), 4);
        check_against_arb(text, points(-300, 300, pi), 4);
    }
}

TEST_CASE("a power loses no more than its exponent forces") {
    check_against_arb("s^16", points(-15, 15, pi), 16);
    check_against_arb("s^-7.7", points(-30, 30, pi), 16);
    check_against_arb("s^(2*i)", points(-300, 300, pi), 8);
    check_against_arb("s^s", points(-3, 0.3, pi), 8);
}

TEST_CASE("a power of a positive number is right to two ulps, on either side of where its algorithm changes") {
    for (const char* text : {"s^0.3125", "s^-1.9375", "s^1.9375", "s^2.0625", "s^(2^-20)"}) {
        check_against_arb(text, points(-1, 1, 0), 2);
        check_against_arb(text, points(-155, 155, 0), 2);
    }
}

TEST_CASE("the logarithm keeps its digits near 1") {
    std::vector<Complex> s = points(-14, 0, pi);
    for (Complex& point : s) point += 1;
    check_against_arb("log(s)", s, 4);
}

TEST_CASE("besselk is right to a few ulps in the right half-plane, and beyond it") {
    for (const char* order : {"0", "1", "2", "1/2", "-3/2", "0.3", "2/3", "0.499", "1e-9", "1.0000001"}) {
        const std::string text = std::string("besselk(") + order + ", s)";
        check_against_arb(text, points(-1, 1.7, pi / 2), 8);
        check_against_arb(text, points(-100, 100, pi / 2, 100), 8);
    }
    check_against_arb("besselk(32, s)", points(-3, 3, pi / 2, 100), 40);
    for (const char* text : {"besselk(0, s)", "besselk(40.1, s)", "besselk(i, s)", "besselk(s, 2)"}) {
        check_against_arb(text, points(-1, 2, pi, 20), 8);
    }
}

TEST_CASE("special functions have their tabulated values") {
    const auto is_near = [](Complex a, Complex b) { return std::abs(a - b) <= 4 * eps * std::abs(b); };
    CHECK(is_near(value("besselk(0, s)", 1), 0.42102443824070833));
    CHECK(is_near(value("besselk(1, s)", 2), 0.13986588181652243));
    CHECK(is_near(value("erf(s)", {1, 1}), {1.3161512816979476, 0.19045346923783469}));
    CHECK(is_near(value("erfc(s)", 1), 0.15729920705028513));
    CHECK(is_near(value("gamma(s)", {0, 1}), {-0.15494982830181069, -0.49801566811835604}));
}

TEST_CASE("far out, a function gives its limit") {
    for (const Complex s : {Complex(1e20, 3e19), Complex(1e300, -1e299), Complex(1e7, 1e3)}) {
        for (const char* text : {"besselk(0, s)", "besselk(50, s)", "exp(-sqrt(s))", "erfc(s)", "erfc(sqrt(s))",
                                 "1/cosh(s)", "1/(1+exp(s))", "exp(-s^2)"}) {
            INFO(std::string(text));
            CHECK(value(text, s) == 0.0);
        }
        CHECK(value("tanh(s)", s) == 1.0);
        CHECK(value("erf(s)", s) == 1.0);
        CHECK(value("cot(i*s)", s) == Complex(0, -1));
    }
}

TEST_CASE("a value in range is found although its parts are not") {
    for (const char* text : {"besselk(1,s)/besselk(0,s)", "exp(s)*besselk(0,s)", "sinh(s)/cosh(s)", "1/log(cosh(s))",
                             "exp(s)*exp(-s)", "sqrt(exp(-s))*exp(s/2)"}) {
        check_against_arb(text, {{690, 1}, {705, 2}, {712, 1}, {730, 1}, {760, -3}, {1400, 1}, {1e5, 1}}, 8);
    }
}

TEST_CASE("a part that underflows is not lost when it is magnified") {
    const std::vector<double> times = symbol::times_of(700, 1400);
    for (const char* text : {"sqrt(exp(-t))*exp(t/2)", "exp(-t)^0.01", "exp(-t)*exp(t/2)*exp(t/2)",
                             "1+sin(exp(-t))*exp(t/2)*exp(t/2)", "exp(-t)/exp(-t/2)", "(exp(-t/2)*exp(-t/2))^0.25",
                             "(exp(-t/4)^4)^0.25", "exp(t/2)*(1/cosh(t))", "log(exp(-t))", "erfc(t/32)^0.125",
                             "(2^-t)^(1/(t+1))", "abs(exp(i-t))^0.125", "step(-exp(-t))", "1e200*exp(-t)"}) {
        const formula::Expression formula = data(text);
        const symbol::Samples samples = symbol::sample(formula, 700, 1400);
        CHECK(samples.imag.empty());
        int wrong = 0;
        for (std::size_t n = 1; n < times.size(); ++n) {
            const double exact = symbol::to_last_bit(*formula, times[n]).real();
            wrong += std::abs(samples.real[n] - exact) <= 1e-12 * std::abs(exact) + 1e-286 ? 0 : 1;
        }
        INFO(std::string(text));
        CHECK(wrong == 0);
    }
    CHECK(symbol::sample(data("sqrt(exp(-t))*exp(t/2)"), 1, 800).real[1] == 1);
    CHECK(symbol::sample(data("sqrt(exp(-1/t))"), 10000, 1).real[0] == 0);
    check_against_arb("exp(-s)*exp(s/2)*exp(s/2)", {{700, 1}, {740, 2}, {760, -3}, {1400, 1}}, 8);
}

TEST_CASE("a formula that cancels is right all the same") {
    for (const char* text : {"sqrt(s+1e-9)-sqrt(s)", "1/s-1/(s+1e-12)", "log(1+1e-20/s)", "(1+1/s^2)^0.3-1",
                             "1-cos(1/s)", "1/s+1e30*(sqrt(s+1e-30)-sqrt(s))", "1/(exp(1e-9/s)-1)", "s*tanh(1/s)-1"}) {
        check_against_arb(text, points(-2, 9, pi / 2, 60), 1024);
    }
    // By the first terms of their series.
    CHECK(symbol::sample(data("1-cos(t)"), 1, Rational(1, 1'000'000'000)).real[1] == 5e-19);
    CHECK(symbol::sample(data("6*(t-sin(t))"), 1, Rational(1, 1'000'000'000)).real[1] == 1e-27);
    CHECK(symbol::sample(data("sin(t)^2+cos(t)^2-1"), 3, 1).real == std::vector<double>(4));
}

TEST_CASE("the usual kinds of cancellation stay in doubles") {
    for (const char* text : cancelling) {
        INFO(std::string(text));
        for (const std::vector<Complex>& s : {points(2, 14, 1.5, 30), points(-14, -2, 1.5, 30)}) {
            if (std::abs(s[0]) < 1 && std::string(text) == "1-exp(-1/s)") continue;  // Its phase is huge there.
            CHECK(count_in_arb(parsed(text), s) == 0);
            check_against_arb(text, s, 1024);
        }
    }
    const std::vector<Complex> near_pole{{1.001, 0.001}, {1, 1e-2}};
    CHECK(count_in_arb(parsed("1/(s^3-3*s^2+3*s-1)"), near_pole) == 0);
    check_against_arb("1/(s^3-3*s^2+3*s-1)", near_pole, 16);
}

TEST_CASE("a symbol without its cancellation has the same values on every branch") {
    for (const char* text : cancelling) {
        for (const symbol::Place place : {symbol::Place::far_out, symbol::Place::near_zero}) {
            const formula::Expression formula = parsed(text);
            const formula::Expression rewritten = symbol::without_cancellation(formula, place);
            INFO(rewritten->span.text());
            for (const Complex s : points(-1, 1, 3.1, 20))
                CHECK(ulps(*formula, s, symbol::to_last_bit(*rewritten, s)) <= 2);
        }
    }
}

TEST_CASE("boxes see through a divisor that cancels") {
    CHECK(symbol::abscissa(parsed("1/(s^3-3*s^2+3*s-1)"), 10).value() == doctest::Approx(1).epsilon(1e-8));
    for (const char* text : {"1/(1/s-1/(s+1))", "1/(sqrt(s+1)-sqrt(s))"}) {
        CHECK(symbol::abscissa(parsed(text), 10) == 0);
    }
    CHECK(symbol::is_quiet_above(parsed("1/(1/s-1/(s+1))"), 3));
    CHECK_FALSE(symbol::is_quiet_above(parsed("1/(1/s-s/(s^2+100))+1/(s^4+200*s^2+1e4)"), 3));
}

TEST_CASE("gamma functions of unlike arguments leave a delay, and the rest stays in doubles") {
    const auto echoes = symbol::echoes_of(parsed("gamma(s)^2/gamma(2*s)"), 10).value();
    REQUIRE(echoes.size() == 1);
    CHECK(echoes[0].delay.to_double() == doctest::Approx(std::log(4)).epsilon(1e-15));
    const std::vector<Complex> s = points(-1, 12, 1.5, 30);
    CHECK(count_in_arb(echoes[0].symbol, s) == 0);
    for (const Complex point : s) {
        Complex computed;
        symbol::symbol_of(echoes[0].symbol)({&point, 1}, {&computed, 1});
        // By Legendre's duplication formula.
        CHECK(ulps(*parsed("2*sqrt(pi)*gamma(s)/gamma(s+1/2)"), point, computed) <= 256);
    }
}

TEST_CASE("a formula that is as accurate as its argument allows is left to doubles") {
    for (const char* text : {"exp(-2.3*s)", "s^0.3/(1+s^2)", "tanh(3*s)/s", "1/cosh(sqrt(s))", "besselk(0,s/3)"}) {
        INFO(std::string(text));
        std::vector<Complex> s(200);
        for (long k = 0; k < 200; ++k) s[k] = {0.75, 5000.0 * static_cast<double>(k)};
        CHECK(count_in_arb(parsed(text), s) == 0);
    }
}

TEST_CASE("data are taken at the exact times, where rounding those would show") {
    const symbol::Samples wave = symbol::sample(data("sin(1e7*pi*t)"), 10, 1);
    CHECK(wave.real == std::vector<double>(11));
    CHECK(symbol::sample(data("step(sin(pi*t))"), 8, 4).real == std::vector<double>{1, 1, 1, 0, 1, 1, 1, 0, 1});
    CHECK_THROWS_AS(symbol::sample(data("1/cos(pi*t)"), 2, 1), InputError);
}

TEST_CASE("the cut belongs to its upper side") {
    for (const Complex s : {Complex(4, 0), Complex(4, -0.0)}) {
        CHECK(value("sqrt(-s)", s) == Complex(0, 2));
        CHECK(value("log(-s)", s).imag() == pi);
        CHECK(value("(-s)^0.3", s).imag() > 0);
    }
}

TEST_CASE("constants are folded exactly, and rounded once") {
    CHECK(value("0.1+0.2", 1) == 0.3);
    CHECK(value("1e20+s-1e20", 1) == 1.0);
    CHECK(value("sin(pi)*s", 1) == 0.0);
    CHECK(value("exp(i*pi)", 1) == -1.0);
    CHECK(value("1e400*s/1e399", 1) == 10.0);
    for (const char* text :
         {"s/0", "s+gamma(0)", "1e400*s", "1e-400*s", "s^(10^10^10^10)", "s*tan(pi/2)", "besselk(1e9,s)"}) {
        INFO(std::string(text));
        CHECK_THROWS_AS(symbol::symbol_of(parsed(text)), InputError);
    }
}

TEST_CASE("a symbol is declared real exactly when its kernel is") {
    for (const char* text : {"s^0.3", "2^-s", "1/(s+i)+1/(s-i)", "i*i*s", "cos(i*sqrt(s))", "exp(i*pi)*s", "0"}) {
        INFO(std::string(text));
        CHECK(symbol::symbol_of(parsed(text)).has_real_kernel() == true);
    }
    for (const char* text : {"i*s", "s^i", "(-2)^(1/s)", "sqrt(-2)/s", "1+1e-100*i/s", "besselk(1/s, -1)", "i"}) {
        INFO(std::string(text));
        CHECK(symbol::symbol_of(parsed(text)).has_real_kernel() == false);
    }
}

TEST_CASE("a symbol takes any number of points, at any depth of brackets") {
    std::string text = "s";
    for (int depth = 0; depth < 200; ++depth) text.insert(0, "s-(").push_back(')');
    const std::vector<Complex> s = points(-1, 1, pi, 1000);
    std::vector<Complex> values(s.size());
    symbol::symbol_of(parsed(text))(s, values);
    CHECK(values == s);
}

TEST_CASE("real data are right to a few ulps, and stay real") {
    const std::vector<double> times = symbol::times_of(300, Rational(75, 8));
    for (const char* text : {"sqrt(t)", "exp(-t)", "sin(t)", "cos(t)", "tan(t)", "sinh(t)", "cosh(t)", "tanh(t)",
                             "erf(t)", "erfc(t)", "t^0.3", "(-t)^5", "(-t)^21", "2^t", "abs(i*t)", "t^t"}) {
        const formula::Expression formula = data(text);
        const symbol::Samples samples = symbol::sample(formula, 300, Rational(75, 8));
        CHECK(samples.imag.empty());
        int wrong = 0;
        for (std::size_t n = 0; n < times.size(); ++n) wrong += ulps(*formula, times[n], samples.real[n]) <= 4 ? 0 : 1;
        INFO(std::string(text));
        CHECK(wrong == 0);
    }
}

TEST_CASE("data are complex only if a sample is") {
    const symbol::Samples root = symbol::sample(data("sqrt(4-t)"), 2, 8);
    CHECK(root.real == std::vector<double>{2, 0, 0});
    CHECK(root.imag == std::vector<double>{0, 0, 2});
    const symbol::Samples cut_off = symbol::sample(data("step(4-t)*(4-t)^0.5"), 2, 8);
    CHECK(cut_off.real == std::vector<double>{2, 0, 0});
    CHECK(cut_off.imag.empty());
}

TEST_CASE("times are correctly rounded, so a step falls on its point of the grid") {
    const Rational end(9, 10);
    const std::vector<double> times = symbol::times_of(900, end);
    for (long n = 0; n <= 900; ++n) REQUIRE(times[n] == (end * n / 900).to_double());
    for (const char* text : {"step(t-0.3)", "step(3*t-0.9)", "step(t/0.1-3)"}) {
        const symbol::Samples samples = symbol::sample(data(text), 900, end);
        CHECK(samples.real[299] == 0);
        CHECK(samples.real[300] == 1);
    }
}

TEST_CASE("a smooth bump has a value where its exponent has none") {
    const symbol::Samples bump = symbol::sample(data("step(1-t)*exp(-1/(t*(1-t)))"), 4000, 2);
    CHECK(bump.real[0] == 0);
    CHECK(bump.real[1000] == doctest::Approx(std::exp(-4.0)).epsilon(1e-15));
    CHECK(std::all_of(bump.real.begin() + 2000, bump.real.end(), [](double g) { return g == 0; }));
}

TEST_CASE("the first time without a value is named, on any number of threads") {
    for (const int threads : {1, 3}) {
        CHECK_THROWS_WITH_AS(symbol::sample(data("1/(t-0.25)+log(0.75-t)"), 100000, 1, 1e-12, threads),
                             doctest::Contains("at t = 0.25."), InputError);
    }
}
