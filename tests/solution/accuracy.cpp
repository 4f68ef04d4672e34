#include "ttr/solution/accuracy.hpp"

#include <doctest/doctest.h>

#include <cmath>
#include <numbers>

using namespace ttr;
using cq::Complex;

namespace {

constexpr double pi = std::numbers::pi;

/// Relative to the largest finite value. An infinite one must be met exactly.
double error_of(const solution::Answer& answer, cq::Grid grid, const solution::Signal& exact) {
    INFO(answer.obstacle);
    REQUIRE(answer.is_trustworthy());
    double size = 0;
    double error = 0;
    for (long n = 0; n <= grid.steps; ++n) {
        const Complex right = exact(grid.time(n));
        if (std::isinf(right.real())) {
            CHECK(std::isinf(answer.real[n]));
            continue;
        }
        size = std::max(size, std::abs(right));
        error = std::max(error, std::abs(answer[n] - right));
    }
    return error / size;
}

double after(double t, double start) {
    return std::max(t - start, 0.0);
}

const auto half_integral = [](Complex s) { return 1.0 / std::sqrt(s); };
const auto unit_step = [](double) { return 1.0; };

}  // namespace

TEST_CASE("callables give the half integral of any power, at the first time too") {
    const cq::Grid grid{50, 2};
    for (const double gamma : {-0.9, -0.5, 0.0, 0.3, 2.0}) {
        INFO("t^", gamma);
        const auto exact = [gamma](double t) {
            return std::tgamma(gamma + 1) / std::tgamma(gamma + 1.5) * std::pow(t, gamma + 0.5);
        };
        CHECK(error_of(solution::apply(
                           half_integral, [gamma](double t) { return std::pow(t, gamma); }, grid),
                       grid, exact) < 1e-8);
    }
}

TEST_CASE("jumps and kinks of a callable are found, on the grid and off it") {
    const cq::Grid grid{20, 2};
    const auto feedthrough = [](Complex s) { return 1.0 + 1.0 / std::sqrt(s); };
    for (const double start : {0.5, 0.7, 0.7123, 1.0, 2.0}) {
        INFO("from ", start);
        const auto jump = [start](double t) { return t < start ? 1.0 : 3.0; };
        const auto of_jump = [&](double t) {
            return jump(t) + 2 * (std::sqrt(t) + 2 * std::sqrt(after(t, start))) / std::sqrt(pi);
        };
        CHECK(error_of(solution::apply(feedthrough, jump, grid), grid, of_jump) < 1e-8);
        const auto of_kink = [&](double t) {
            return (2 * std::sqrt(t) + std::pow(after(t, start), 1.5) * 4 / 3) / std::sqrt(pi);
        };
        CHECK(error_of(solution::apply(
                           half_integral, [start](double t) { return 1 + after(t, start); }, grid),
                       grid, of_kink) < 1e-8);
    }
}

TEST_CASE("callables give impulse responses that grow, oscillate, come late or are complex") {
    const cq::Grid grid{40, 10};
    const auto error = [&](const cq::Symbol& symbol, const solution::Signal& exact, double delay = 0) {
        return error_of(solution::impulse_response(symbol, grid, {.delay = delay}), grid, exact);
    };
    CHECK(error([](Complex s) { return 1.0 / (s - 3.0); }, [](double t) { return std::exp(3 * t); }) < 1e-8);
    CHECK(error([](Complex s) { return s / (s * s + 900.0); }, [](double t) { return std::cos(30 * t); }) < 1e-8);
    CHECK(error([](Complex s) { return 1.0 / (s - Complex(0, 2)); }, [](double t) { return std::polar(1.0, 2 * t); }) <
          1e-8);
    CHECK(error(half_integral, [](double t) { return 1 / std::sqrt(pi * t); }) < 1e-8);
    CHECK(error([](Complex s) { return 1.0 / (s + 1.0); }, [](double t) { return t < 2 ? 0 : std::exp(2 - t); }, 2) <
          1e-8);
}

TEST_CASE("callables solve an equation of the first kind to ten digits") {
    const cq::Grid grid{100, 5};
    const auto symbol = [](Complex s) { return 1.0 / s + 1.0 / (s + 1.0); };
    const solution::Answer u = solution::solve(symbol, [](double t) { return t; }, grid, {.accuracy = 1e-10});
    CHECK(error_of(u, grid, [](double t) { return 1 - std::exp(-t / 2) / 2; }) < 1e-10);
}

TEST_CASE("what callables hide is not passed for an answer") {
    const cq::Grid grid{10, 1};
    const auto obstacle = [&](const cq::Symbol& symbol) { return solution::apply(symbol, unit_step, grid).obstacle; };
    CHECK(obstacle([](Complex s) { return 1.0 / (s + 1.0) + 1e-5 * 1e14 / (s * s + 1e14); }).find("oscillation") !=
          std::string::npos);
    CHECK(obstacle([](Complex s) { return std::exp(-0.5 * s); }).find("not reached") != std::string::npos);
    CHECK(obstacle([](Complex s) { return std::exp(0.01 * s); }).find("causal") != std::string::npos);
    CHECK(!solution::apply(
               half_integral, [](double t) { return 1 / t; }, grid)
               .is_trustworthy());
}

TEST_CASE("an accuracy or a delay that makes no sense is refused") {
    for (const solution::AccuracyOptions options :
         {solution::AccuracyOptions{1e-15}, {1}, {std::nan("")}, {1e-8, -1}}) {
        CHECK_THROWS_AS(solution::apply(half_integral, unit_step, {10, 1}, options), InputError);
    }
}
