#include "ttr/certified/certified.hpp"

#include <doctest/doctest.h>

#include <cstddef>
#include <random>
#include <string>
#include <vector>

#include "ttr/certified/contour.hpp"
#include "ttr/certified/expansion.hpp"
#include "ttr/error.hpp"
#include "ttr/formula/parser.hpp"
#include "ttr/number/work_limit.hpp"

namespace ttr::certified {
namespace {

using doctest::Contains;

Rational decimal(const char* text) {
    return Rational::from_decimal(text).value();
}

Problem problem(const std::string& symbol, const char* method, long steps, const Rational& dt) {
    return {formula::parse_expression(symbol, formula::Dialect::symbol), Method::named(method), steps, dt};
}

Balls data(const char* text, long steps, const Rational& dt) {
    return samples(formula::parse_expression(text, formula::Dialect::data), steps, dt);
}

std::string joined(const std::vector<Decimal>& values) {
    std::string text;
    for (const Decimal& value : values) text += (text.empty() ? "" : " ") + value.text();
    return text;
}

std::string real_parts(const char* symbol, const char* method, long steps, const char* dt, int digits) {
    const RoundedWeights rounded = rounded_weights(problem(symbol, method, steps, decimal(dt)), digits);
    CHECK(rounded.imag.empty());
    return joined(rounded.real);
}

/// Whether both are finite and may be equal.
bool overlap(const ComplexBall& a, const ComplexBall& b) {
    return a.is_finite() && b.is_finite() && !abs(a - b).is_positive();
}

template <class Error, class Work>
doctest::String refusal(const Work& work) {
    try {
        work();
    } catch (const Error& error) {
        return error.what();
    }
    return "no refusal";
}

template <class Error>
doctest::String refusal_of(const Problem& given, int digits = 10) {
    return refusal<Error>([&] { rounded_weights(given, digits); });
}

TEST_CASE("the half derivative by TTR4 has the weights that mpmath gives") {
    const auto w = rounded_weights(problem("s^0.5", "ttr4", 1000, {1, 1000}), 20).real;
    CHECK(w[0].text() == "42.979222834992699985");
    CHECK(w[1].text() == "-37.267358203214092706");
    CHECK(w[10].text() == "-0.28105856317644533901");
    CHECK(w[1000].text() == "-0.00028209473373669860180");
}

TEST_CASE("every function of a symbol has the weights that mpmath gives") {
    struct Row {
        const char* symbol;
        const char* real;
        const char* imag;
    };
    // w_5 for BDF2 and dt = 1/2, by Cauchy's integral at 60 digits.
    const std::vector<Row> rows{
        {"besselk(0,s)", "2.8660564783748575017e-1", "0"},
        {"besselk(1/3,sqrt(s))", "1.0195845658429536933e-1", "0"},
        {"exp(-sqrt(s))", "3.2272107127610119516e-2", "0"},
        {"log(s)/s", "-7.3558087826905542615e-1", "0"},
        {"sin(s)+cos(s/2)", "4.9321376738159255856", "0"},
        {"tan(1/s)*cot(2/s)", "-1.3975194692843350815", "0"},
        {"sinh(1/s)/cosh(s)+tanh(s)", "5.4733078143498719457e-1", "0"},
        {"erf(1/s)", "6.4967012735940619071e-2", "0"},
        {"exp(s)*erfc(sqrt(s))", "2.9368665178253573410e-2", "0"},
        {"gamma(s)/gamma(s+1/2)", "2.9470998446360474514e-1", "0"},
        {"2^-s+s^(1/s)", "-9.8678229273592099327e-1", "0"},
        {"(s+pi)^-3", "1.2086817607238704197e-3", "0"},
        {"(s+i)^0.5", "2.7937478571158452354e-2", "2.6116100568690145104e-2"},
        {"besselk(i,s+i)", "1.1248774847760628733e-2", "-8.4360978364060435615e-2"},
        {"(-2)^(1/s)", "-3.8304286925564061254", "-5.7284135855757745070"},
    };
    for (const Row& row : rows) {
        for (const long steps : {5, 80}) {  // Long series take other paths than short ones.
            INFO(std::string(row.symbol), " with N = ", steps);
            const RoundedWeights w = rounded_weights(problem(row.symbol, "bdf2", steps, {1, 2}), 20);
            CHECK(w.real[5].exact() == decimal(row.real));
            CHECK((w.imag.empty() ? 0 : w.imag[5].exact()) == decimal(row.imag));
        }
    }
}

TEST_CASE("powers by BDF1 are binomials, rounded to even at their many ties") {
    for (const int digits : {1, 2, 3, 7, 20, 50}) {
        for (const Rational& exponent : {Rational(1, 2), Rational(-1, 2), Rational(3, 2), Rational(4), Rational(-2)}) {
            const auto w = rounded_weights(problem("s^(" + exponent.to_string() + ")", "bdf1", 60, 100), digits).real;
            const Rational scale = pow(Rational(10), -(2 * exponent).to_long().value());
            for (std::size_t n = 0; n < w.size(); ++n) {
                const Rational exact = scale * binomial(exponent, static_cast<long>(n)) * (n % 2 == 0 ? 1 : -1);
                REQUIRE(w[n] == round_to_digits(exact, digits));
            }
        }
    }
}

TEST_CASE("a delay by BDF1 has Poisson's weights, however small they are") {
    const auto w = rounded_weights(problem("exp(-s)", "bdf1", 2000, {1, 300}), 30).real;
    Ball poisson = exp(Ball(-300, 256));
    for (std::size_t n = 0; n < w.size(); ++n) {
        REQUIRE(w[n] == round_to_digits(poisson, 30));
        poisson = poisson * 300 / static_cast<long>(n + 1);
    }
}

TEST_CASE("Bessel functions of half-integer order have the digits of their closed forms") {
    for (const char* method : {"ttr4", "tr", "ttr100"}) {
        CHECK(real_parts("besselk(1/2, s)", method, 400, "0.01", 25) ==
              real_parts("sqrt(pi/(2*s)) * exp(-s)", method, 400, "0.01", 25));
        CHECK(real_parts("besselk(3/2, sqrt(s))", method, 400, "0.01", 25) ==
              real_parts("sqrt(pi/2) * s^-0.25 * exp(-sqrt(s)) * (1 + s^-0.5)", method, 400, "0.01", 25));
    }
}

TEST_CASE("besseli, besselj, atan and coth have the digits of other forms of them") {
    for (const auto& [symbol, other] :
         {std::pair{"besseli(1/2, sqrt(s))", "sqrt(2/pi) * s^-0.25 * sinh(sqrt(s))"},
          {"besselj(-1/2, 1/s)", "sqrt(2*s/pi) * cos(1/s)"},
          {"besseli(0,s)*besselk(1,s) + besseli(1,s)*besselk(0,s) + e^-s", "1/s + exp(-s)"},
          {"besselj(0, -1/s) + besselj(2, -1/s)", "2*s*besselj(1, 1/s)"},
          {"atan(1/s)", "i/2 * (ln(s-i) - ln(s+i))"},
          {"coth(s)", "(1 + exp(-2*s))/(1 - exp(-2*s))"}}) {
        const std::string name = symbol;
        for (const long steps : {5, 90}) {
            INFO(name, " with N = ", steps);
            const Balls weights = expand(problem(symbol, "bdf2", steps, {1, 4}), steps + 1, 1024);
            const Balls expected = expand(problem(other, "bdf2", steps, {1, 4}), steps + 1, 1024);
            CHECK(missing_bits(weights, 200) <= 0);
            CHECK(missing_bits(expected, 200) <= 0);
            for (std::size_t n = 0; n < weights.size(); ++n) REQUIRE(overlap(weights[n], expected[n]));
        }
    }
    CHECK(real_parts("1/besseli(1/2, sqrt(s))", "ttr4", 200, "0.01", 20) ==
          real_parts("sqrt(pi/2) * s^0.25 / sinh(sqrt(s))", "ttr4", 200, "0.01", 20));
}

TEST_CASE("zeros and ties are decided") {
    CHECK(real_parts("s", "bdf2", 4, "0.1", 1) == "2e+1 -2e+1 5 0 0");
    CHECK(real_parts("s^2/s", "bdf2", 4, "10", 1) == "0.2 -0.2 0.05 0 0");
    CHECK(real_parts("1/s", "tr", 3, "0.7", 1) == "0.4 0.7 0.7 0.7");
    CHECK(real_parts("1/s", "tr", 3, "0.45", 1) == "0.2 0.4 0.4 0.4");
    CHECK(real_parts("s + 1/s", "tr", 3, "2", 2) == "2.0 0.0 4.0 0.0");
    CHECK(real_parts("s - s", "ttr4", 2, "0.1", 1) == "0 0 0");
    CHECK(real_parts("pi * s^2/s", "ttr4", 7, "1", 1).ends_with(" 0 0"));
    CHECK(real_parts("s", "ttr2", 4, "10", 2) == "0.17 -0.25 0.10 -0.017 0.0");
    CHECK(real_parts("s", "ttr3", 3, "20", 1).ends_with(" -0.02"));  // p_3 = -1/2.
    CHECK(real_parts("log(s)", "bdf1", 4, "0.3", 1) == "1 -1 -0.5 -0.3 -0.2");
    CHECK(real_parts("exp(-s/10)", "tr", 2, "0.2", 2) == "0.37 0.74 0.0");  // A Laguerre polynomial vanishes.
    CHECK(real_parts("(s^2)^0.5", "bdf2", 3, "7", 2) == "0.21 -0.29 0.071 0.0");
    CHECK(real_parts("(s - 15)^40", "bdf2", 2, "0.1", 1) == "0 0 0");
}

TEST_CASE("a real or an imaginary part may be exactly zero") {
    const RoundedWeights rotated = rounded_weights(problem("i * s^0.5", "ttr4", 3, {1, 10}), 5);
    CHECK(joined(rotated.real) == "0.0000 0.0000 0.0000 0.0000");
    CHECK(joined(rotated.imag) == real_parts("s^0.5", "ttr4", 3, "0.1", 5));
    CHECK(real_parts("1/(s+i) + 1/(s-i)", "ttr4", 9, "0.1", 9) == real_parts("2*s/(s^2+1)", "ttr4", 9, "0.1", 9));
    const RoundedWeights spiral = rounded_weights(problem("1/(s/10+i)", "bdf1", 3, {1, 10}), 1);  // (1+i)^-(n+1)
    CHECK(joined(spiral.real) == "0.5 0 -0.2 -0.2");
    CHECK(joined(spiral.imag) == "-0.5 -0.5 -0.2 0");
}

TEST_CASE("what cannot be decided or afforded is refused") {
    CHECK(refusal_of<NotCertified>(problem("sin(s)^2 + cos(s)^2", "bdf2", 3, 1)) ==
          Contains("weight 1 cannot be told from zero"));
    CHECK(refusal_of<NotCertified>(problem("s + sin(pi)", "bdf2", 3, 1), 1) == Contains("tie"));
    CHECK(refusal_of<NotCertified>(problem("exp(-s)", "bdf2", 3, decimal("1e-12"))) == Contains("too small"));
    CHECK(refusal_of<NotCertified>(problem("besselj(0, s-15)", "bdf2", 3, {1, 10})) == Contains("vanishes"));
    CHECK(refusal_of<NotCertified>(problem("besselk(s, 1)", "bdf2", 3, 1)) == Contains("order"));
    CHECK(refusal_of<NotCertified>(problem("s^0.5", "bdf2", 100'000, 1), 100'000) == Contains("memory"));
    CHECK(refusal_of<NotCertified>(problem("s^0.5", "bdf2", 1L << 26, 1)) == Contains("too many"));
    CHECK(refusal_of<NotCertified>(problem("gamma(s)", "bdf2", 10'000, 1)) == Contains("gamma"));
    CHECK_THROWS_AS(weights(problem("sin(s)^2 + cos(s)^2 - 1", "bdf2", 3, 1)), NotCertified);
    const TimeLimit no_time(0);
    CHECK(refusal_of<NotCertified>(problem("s^0.5", "bdf2", 100, 1)) == Contains("time limit"));
}

TEST_CASE("a singularity at delta(0)/dt is bad input, and is named") {
    for (const std::string part : {"1/(s-15)", "sqrt(s-15)", "log(1-s)", "(-s)^0.5", "besselk(0,-s)", "gamma(15-s)",
                                   "besseli(0.5,-s)", "atan(i*s)", "coth(s-15)", "(1-s)^s", "cot(pi*s)"}) {
        const Problem singular = problem("s + " + part, "bdf2", 3, {1, 10});
        CHECK(refusal_of<InputError>(singular) == Contains(("= 15, '" + part + "'").c_str()));
        CHECK_THROWS_AS(weights(singular), InputError);
    }
    Problem euler = problem("s", "bdf1", 3, 1);
    euler.method = Method::from_delta("(1-z)/z");
    CHECK(refusal_of<InputError>(euler) == Contains("explicit"));
    CHECK(refusal_of<InputError>(problem("s", "bdf1", 0, 1)) == Contains("steps"));
    CHECK(refusal_of<InputError>(problem("s", "bdf1", 3, 0)) == Contains("positive"));
}

TEST_CASE("the contour and the power series enclose the same weights") {
    std::mt19937 random(4);
    for (const char* symbol :
         {"s^0.5", "s^-1.5", "s^3", "1/(s^2+9)", "1/(s-2)", "exp(-s)", "exp(-sqrt(s))", "log(s)/s", "besselk(0,s)",
          "besselk(1,sqrt(s))", "(s+i)^0.5", "(-2)^(1/(s+1))", "1/(1-exp(-s)/2)"}) {
        for (const char* method : {"bdf2", "tr", "ttr4", "ttr150"}) {
            const auto steps = static_cast<long>(64 + random() % 70);
            const auto bits = static_cast<long>(20 + random() % 100);
            INFO(std::string(symbol), " by ", std::string(method), " with N = ", steps);
            const Problem given = problem(symbol, method, steps, {2, steps});
            const Balls contour = contour_weights(given, bits).value();
            const Balls series = expand(given, steps + 1, 1024);
            CHECK(missing_bits(contour, bits) <= 0);
            CHECK(missing_bits(series, 400) <= 0);
            for (std::size_t n = 0; n < series.size(); ++n) REQUIRE(overlap(contour[n], series[n]));
        }
    }
}

TEST_CASE("the series takes over where no contour is proved") {
    // A pole or a cut far to the right, and a method whose delta leaves the half plane.
    for (const Problem& given :
         {problem("1/(s-100)", "bdf2", 100, {1, 100}), problem("log((s-149)^2-0.5)", "bdf2", 100, {1, 100}),
          problem("1/(s+1)", "bdf6", 100, {1, 100})}) {
        CHECK_FALSE(contour_weights(given, 64).has_value());
        CHECK(missing_bits(weights(given), 64) <= 0);
    }
    const Balls w = weights(problem("1/(s-99)", "bdf1", 100, {1, 100}));
    CHECK(overlap(w[100], Ball(pow(Rational(100), 100), 256)));
}

TEST_CASE("apply gives the half derivative of a Gaussian with the error that mpmath finds") {
    const Balls result = certified::apply(problem("s^0.5", "ttr4", 100, {1, 100}), data("exp(-t^2/2)", 100, {1, 100}));
    CHECK(result[100].real().to_double() - 0.02446618345027552 == doctest::Approx(-1.413e-3).epsilon(4e-4).scale(0));
    CHECK(missing_bits(result, 56) <= 0);
}

TEST_CASE("solve undoes apply, for complex doubles") {
    std::mt19937 random(5);
    std::vector<double> real;
    std::vector<double> imag;
    for (int n = 0; n <= 200; ++n) {
        real.push_back(static_cast<double>(random()) / 3);
        imag.push_back(static_cast<double>(random()) / 7);
    }
    const Problem given = problem("s^0.5 + i", "ttr7", 200, {1, 30});
    const Balls g = samples(real, imag);
    const Balls back = solve(given, certified::apply(given, g, 100), 100);
    CHECK(missing_bits(back, 80) <= 0);
    for (std::size_t n = 0; n < g.size(); ++n) REQUIRE(overlap(back[n], g[n]));
    CHECK_THROWS_AS(certified::apply(given, Balls(3)), InputError);
}

TEST_CASE("data are exact at a jump, and may span any range") {
    const Balls g = data("step(t - 0.3) + abs(t - 0.3)^2.5 * 0", 4, {1, 10});
    CHECK(g[2].is_zero());
    CHECK(overlap(g[3], ComplexBall(1)));
    CHECK(missing_bits(g, 64) <= 0);
    const Balls pulse = data("exp(-1e6 * t^2)", 100, {1, 100});
    const Balls same = convolve(weights(problem("1", "tr", 100, 1)), pulse);
    for (std::size_t n = 0; n < pulse.size(); ++n) REQUIRE(overlap(same[n], pulse[n]));
    CHECK(refusal<InputError>([] { data("1/(t - 0.2)", 4, {1, 10}); }) == Contains("t = 0.2"));
}

TEST_CASE("delta and the symbol are enclosed at a point") {
    const Balls zeta{ComplexBall(Ball(-1, 128)), root_of_unity({1, 8}, 128)};
    CHECK(round_to_digits(delta_at(Method::ttr(50), zeta)[0].real(), 30).value().text() ==
          "82.7042346039302363465369747343");
    CHECK(delta_at(Method::ttr(1024), zeta)[1].log2_radius() < -100);
    CHECK(overlap(delta_at(Method::named("tr"), zeta)[1], ComplexBall(0, 2 - sqrt(Ball(8, 128)))));
    CHECK_FALSE(delta_at(Method::named("tr"), zeta)[0].is_finite());
    const ComplexBall root = symbol_at(problem("s^0.5", "tr", 1, 1).symbol, ComplexBall(Ball(3, 128), -4));
    CHECK(overlap(root, ComplexBall(2, -1)));
    CHECK(root.log2_radius() < -120);
}

}  // namespace
}  // namespace ttr::certified
