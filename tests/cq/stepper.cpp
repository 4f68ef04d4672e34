#include "ttr/cq/stepper.hpp"

#include <doctest/doctest.h>

#include <cmath>
#include <random>

#include "ttr/error.hpp"

namespace ttr::cq {
namespace {

const Symbol abel = [](Complex s) { return 1.0 / std::sqrt(s); };

std::vector<double> noise(long steps, unsigned seed) {
    std::mt19937 random(seed);
    std::uniform_real_distribution<double> uniform(-1, 1);
    std::vector<double> values(steps + 1);
    for (double& value : values) value = uniform(random);
    return values;
}

TEST_CASE("stepping agrees with apply and solve, for any N") {
    for (const long steps : {1, 255, 256, 257, 512, 1023, 5003}) {
        for (const bool correct_start : {false, true}) {
            CAPTURE(steps);
            const Grid grid{steps, 1};
            const Options options{.correct_start = correct_start};
            const std::vector<double> g = noise(steps, 1);
            const Result applied = cq::apply(abel, Method::ttr(4), grid, g, options);
            const Result solved = solve(abel, Method::ttr(4), grid, g, options);
            Stepper applying(abel, Method::ttr(4), grid, options);
            Stepper solving(reciprocal(abel), Method::ttr(4), grid, options);
            for (std::size_t n = 0; n < g.size(); ++n) {
                REQUIRE(std::abs(applying.step(g[n]) - applied.real[n]) < 1e-14);
                REQUIRE(std::abs(solving.step(g[n]) - solved.real[n]) < 1e-14 * std::sqrt(steps));
            }
            CHECK(applying.result().error_estimate == applied.error_estimate);
            CHECK(applying.result().warnings.size() == applied.warnings.size());
        }
    }
}

TEST_CASE("a complex stepper takes complex kernels and data") {
    const Symbol rotating = [](Complex s) { return 1.0 / (s - Complex(0, 9)); };
    const Grid grid{1500, 1};
    const std::vector<double> real = noise(grid.steps, 2);
    const std::vector<double> imag = noise(grid.steps, 3);
    for (const Symbol& symbol : {rotating, abel}) {
        const Result whole = Plan(symbol, Method::ttr(4), grid).apply(real, imag);
        Stepper<Complex> stepper(symbol, Method::ttr(4), grid);
        for (std::size_t n = 0; n < real.size(); ++n)
            REQUIRE(std::abs(stepper.step({real[n], imag[n]}) - whole[n]) < 1e-14);
    }
    CHECK_THROWS_AS(Stepper(rotating, Method::ttr(4), grid), InputError);
}

/// u + (d/dt)^(-1/2) u^2 = f has the solution u = t^2 for this f.
double volterra_error(long steps) {
    const Grid grid{steps, 1};
    Stepper stepper(abel, Method::ttr(4), grid);
    double error = 0;
    for (long n = 0; n <= steps; ++n) {
        const double t = grid.time(n);
        const double rest = t * t + 24 / std::tgamma(5.5) * std::pow(t, 4.5) - stepper.history();
        const double u = 2 * rest / (1 + std::sqrt(1 + 4 * stepper.weight() * rest));
        stepper.step(u * u);
        error = std::max(error, std::abs(u - t * t));
    }
    CHECK(stepper.result().warnings.empty());
    return error;
}

TEST_CASE("a nonlinear Volterra equation is solved at order 2") {
    const double coarse = volterra_error(1000);
    CHECK(coarse < 1e-6);
    CHECK(std::abs(coarse / volterra_error(2000) - 4) < 0.05);
}

TEST_CASE("a bad sample changes nothing, and there is no step past the end") {
    Stepper stepper(abel, Method::ttr(4), {1, 1});
    CHECK_THROWS_AS(stepper.step(std::nan("")), InputError);
    CHECK(stepper.step(0) == 0);
    CHECK(stepper.step(1) == stepper.weight());
    CHECK_THROWS_AS(stepper.step(1), InputError);
    CHECK(stepper.result().real.size() == 2);
}

TEST_CASE("a stepper refuses weights that are not causal") {
    CHECK_THROWS_AS(Stepper([](Complex s) { return 1.0 / (s - 100.0); }, Method::ttr(4), {200, 1}), InputError);
}

}  // namespace
}  // namespace ttr::cq
