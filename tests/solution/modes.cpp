#include <doctest/doctest.h>
#include <fmt/format.h>

#include <cmath>
#include <random>

#include "ttr/formula/parser.hpp"
#include "ttr/solution/run.hpp"

namespace ttr::solution {
namespace {

Problem stated(const std::string& symbol, const std::string& method, long steps, const Rational& end) {
    return {formula::parse_expression(symbol, formula::Dialect::symbol), Method::named(method), steps, end};
}

/// The errors of all weights together are within the tolerance, and about as large as the estimate.
void hold_to_certified_weights(const Problem& problem, const cq::Modes& found, double tolerance) {
    const certified::Balls exact = certified::weights({problem.symbol, problem.method, problem.steps, problem.dt()});
    double error = 0;
    double scale = 0;
    for (long n = 0; n <= problem.steps; ++n) {
        const double weight = exact[n].to_complex().real();
        error += std::abs(found.weight(n) - weight);
        scale += std::abs(weight);
    }
    CHECK(error <= tolerance * scale);
    CHECK(error <= 2 * found.error_estimate + 1e-14 * scale);
}

TEST_CASE("modes meet their tolerance against certified weights") {
    for (const std::string symbol : {"s^0.5", "s^-0.3", "1/(1+s^0.7)", "exp(-sqrt(s))", "log(s)", "log(1+1/s)"}) {
        for (const auto& [method, tolerance] : {std::pair("bdf2", 1e-10), {"ttr4", 1e-12}, {"ttr24", 1e-6}}) {
            INFO(symbol, " by ", std::string(method));
            const Problem problem = stated(symbol, method, 1500, 5);
            const cq::Modes found = modes(problem, {.tolerance = tolerance});
            REQUIRE(found.is_trustworthy());
            CHECK(found.head.size() < 200);
            hold_to_certified_weights(problem, found, tolerance);
        }
    }
}

TEST_CASE("a pole off the negative axis gets a mode, whether it fades, lasts or grows") {
    for (const std::string symbol : {"1/(1+s^1.5)", "1/(s^2+400)", "1/(sqrt(s)-2)", "1/(s^2-s+9)", "log(s)/(s-1)"}) {
        CAPTURE(symbol);
        const Problem problem = stated(symbol, "ttr4", 1500, 5);
        const cq::Modes found = modes(problem);
        REQUIRE(found.is_trustworthy());
        hold_to_certified_weights(problem, found, 1e-10);
    }
}

TEST_CASE("modes of random symbols with weak poles are right, or say that they are not") {
    std::mt19937 random(12);
    const auto power_of_ten = [&](double low, double high) {
        return std::pow(10, std::uniform_real_distribution(low, high)(random));
    };
    int trusted = 0;
    for (int k = 0; k < 24; ++k) {
        const double exponent = 0.9 - power_of_ten(-1, 0.4);
        const double residue = power_of_ten(-12, 1);
        const double damping = (k % 3 == 0 ? -1 : 1) * power_of_ten(-2, k % 3 == 0 ? 1.3 : 3);
        const std::string symbol =
            fmt::format("s^{:.2f}+{:.2g}/((s+({:.3g}))^2+{:.3g}^2)", exponent, residue, damping, power_of_ten(-1, 4));
        CAPTURE(symbol);
        const Problem problem = stated(symbol, k % 2 == 0 ? "ttr6" : "bdf2", 800, 1);
        const cq::Modes found = modes(problem, {.tolerance = 1e-9});
        if (!found.is_trustworthy()) continue;
        ++trusted;
        hold_to_certified_weights(problem, found, 1e-9);
    }
    CHECK(trusted >= 18);
}

}  // namespace
}  // namespace ttr::solution
