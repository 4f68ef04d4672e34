#include "ttr/cq/stages.hpp"

#include <doctest/doctest.h>

#include <cmath>
#include <numbers>
#include <random>

#include "ttr/formula/parser.hpp"
#include "ttr/symbol/quadrature.hpp"
#include "ttr/symbol/stage_image.hpp"

namespace ttr::symbol {
namespace {

using cq::Complex;

std::vector<double> sampled(const char* method, const std::string& data, long steps, const Rational& end = 1) {
    return sample_for(Method::named(method), formula::parse_expression(data, formula::Dialect::data), steps, end).real;
}

Result weights_of(const std::string& symbol, const char* method) {
    return weights(formula::parse_expression(symbol, formula::Dialect::symbol), Method::named(method), {100, 2});
}

}  // namespace

TEST_CASE("stages are sampled at their exact times") {
    const std::vector<double> t = sampled("radau5", "t", 300, Rational(7, 10));
    const std::vector<double> times = cq::sample_times(Method::radau(5), {300, 0.7});
    REQUIRE(t.size() == times.size());
    for (std::size_t k = 0; k < t.size(); ++k) CHECK(std::abs(t[k] / times[k] - 1) < 1e-15);
    // The first node is (4 - sqrt 6)/10, and no double is that close to it.
    CHECK(std::abs(sampled("radau3", "sin(1e12*(t-(4-sqrt(6))/10))", 1)[0]) < 1e-12);
}

TEST_CASE("at a jump between two steps, each takes its own side") {
    for (const char* rise : {"step(t-0.3)", "(t>0.3)", "(t>=0.3)", "1-(t<=0.3)", "step(-cos(pi*t/0.6))"}) {
        CAPTURE(rise);
        CHECK(sampled("lobatto2", rise, 2, Rational(3, 5)) == std::vector<double>{0, 0, 1, 1});
        CHECK(sampled("radau2", rise, 2, Rational(3, 5)) == std::vector<double>{0, 0, 1, 1});
    }
    CHECK(sampled("lobatto2", "(t>0)*(1+t^0.001)", 1) == std::vector<double>{1, 2});
}

TEST_CASE("only Lobatto IIIC needs a value at t = 0") {
    CHECK(sampled("radau2", "1/t", 1)[0] == doctest::Approx(3));
    CHECK_THROWS_AS(sampled("lobatto2", "log(t)", 1), InputError);
}

TEST_CASE("the bounds on the eigenvalues hold throughout the disk") {
    std::mt19937_64 random(1);
    const auto uniform = [&] { return std::ldexp(static_cast<double>(random()), -64); };
    for (int run = 0; run < 4000; ++run) {
        const int m = 2 + run % 4;
        const cq::StageMatrix& matrix = *cq::StageMatrix::of(run % 8 < 4 ? Method::radau(m) : Method::lobatto(m));
        const double decay = 8 * std::pow(1e-5, uniform());
        const double angle = std::numbers::pi * std::pow(2 * uniform() - 1, 3);
        const cq::PerStage z = matrix.eigenvalues(1.0 - std::exp(Complex(-decay / std::sqrt(uniform()), angle)));
        const Box box = eigenvalue_bounds(matrix, decay, 1);
        for (int k = 0; k < m; ++k) {
            CHECK(z[k].real() >= box.real.low);
            CHECK(std::abs(z[k]) <= box.real.high);
            CHECK_FALSE(distance_from_eigenvalues(matrix, decay, z[k]).has_value());
            const Complex other = z[k] + std::polar(std::pow(1e-4, uniform()), 7 * uniform());
            CHECK(distance_from_eigenvalues(matrix, decay, other).value_or(0) <= std::abs(other - z[k]));
        }
    }
}

TEST_CASE("a hidden singularity is found on each branch of the eigenvalues") {
    for (const char* method : {"radau2", "radau5", "lobatto3"}) {
        CAPTURE(method);
        for (const char* hidden : {"exp(-s)/(s-100)", "1+1e-20/((s-100)^2+70^2)", "1+1e-20*sqrt(s-100)"}) {
            CAPTURE(hidden);
            CHECK_FALSE(weights_of(hidden, method).is_trustworthy());
        }
        // The last two are singular right of the imaginary axis, but outside the image.
        for (const char* sound : {"1/sqrt(s^2+1)", "1/(s+exp(-s))", "1/(1/s-1/(s+1))", "sqrt(s-1)", "1/(s-1e5)"}) {
            CAPTURE(sound);
            CHECK(weights_of(sound, method).is_trustworthy());
        }
    }
}

}  // namespace ttr::symbol
