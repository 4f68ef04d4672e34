#include "ttr/certified/matrix_weights.hpp"

#include <doctest/doctest.h>

#include <string>

#include "ttr/certified/contour.hpp"
#include "ttr/error.hpp"
#include "ttr/formula/parser.hpp"
#include "ttr/method/definition.hpp"

namespace ttr::certified {
namespace {

constexpr long bits = 64;

Problem stage_problem(const char* symbol, const std::string& method, long steps, const Rational& dt) {
    return {formula::parse_expression(symbol, formula::Dialect::symbol), Method::named(method), steps, dt};
}

/// Whether the first list is narrow, and each of its balls meets that of the second, which is narrow too.
bool match(const Balls& a, const Balls& b) {
    if (a.size() != b.size() || missing_bits(a, bits) > 0 || missing_bits(b, bits - 16) > 0) return false;
    for (std::size_t k = 0; k < a.size(); ++k) {
        if (abs(a[k] - b[k]).is_positive()) return false;
    }
    return true;
}

method::Tableau tableau_of(const Problem& given) {
    return method::tableau(given.method.definition().runge_kutta.value(), 256);
}

/// The weights of the product of two symbols.
Balls product(const Balls& a, const Balls& b, long m) {
    Balls c(a.size());
    for (long n = 0; n < std::ssize(c) / (m * m); ++n) {
        for (long j = 0; j <= n; ++j) {
            for (long entry = 0; entry < m * m; ++entry) {
                ComplexBall& sum = c[n * m * m + entry];
                for (long k = 0; k < m; ++k) {
                    sum = sum + a[(j * m + entry / m) * m + k] * b[((n - j) * m + k) * m + entry % m];
                }
            }
        }
    }
    return c;
}

TEST_CASE("the matrix weights of 1/s are dt A and then dt 1 b^T, by either route") {
    const Rational dt(1, 8);
    for (const char* family : {"radau", "lobatto"}) {
        for (int m = 2; m <= 5; ++m) {
            for (const long steps : {1, 9, 64}) {
                const Problem integral = stage_problem("1/s", family + std::to_string(m), steps, dt);
                const method::Tableau tableau = tableau_of(integral);
                Balls expected;
                for (long row = 0; row < (steps + 1) * m; ++row) {
                    for (const Ball& entry : row < m ? tableau.a[row] : tableau.b) expected.emplace_back(entry / 8);
                }
                CAPTURE(integral.method.name());
                CHECK(match(steps < 64 ? weights(integral) : contour_weights(integral, bits).value(), expected));
            }
        }
    }
}

TEST_CASE("the contour and the power series give the same matrices") {
    for (const char* symbol : {"s^1.5", "exp(-s)", "1/(s-7*i)", "log(s)/s", "besselk(0,s)", "1/(s-0.1)", "atan(1/s)",
                               "coth(sqrt(s))", "besseli(1,s)*exp(-s)"}) {
        for (const char* method : {"radau3", "lobatto2"}) {
            const Problem given = stage_problem(symbol, method, 40, {1, 10});
            CAPTURE(std::string(symbol));
            CHECK(match(contour_weights(given, bits).value(), expand_matrices(given, 600)));
        }
    }
}

TEST_CASE("two half integrals make one, as matrices") {
    for (const long steps : {12, 70}) {
        const Balls half = weights(stage_problem("s^-0.5", "radau4", steps, {1, 7}));
        CHECK(match(weights(stage_problem("1/s", "radau4", steps, {1, 7})), product(half, half, 4)));
    }
}

TEST_CASE("the sums of a pole are the steps of the method on its differential equation") {
    // y' = lambda y + g, with a pole on either side of the axis. The stages are found by a contraction.
    const Rational dt(1, 16);
    for (const auto& [symbol, lambda] : {std::pair("1/(s+1)", -1L), std::pair("1/(s-1)", 1L)}) {
        const Problem given = stage_problem(symbol, "lobatto3", 70, dt);
        const method::Tableau tableau = tableau_of(given);
        Balls data;
        Balls expected(1);
        for (long n = 0; n < given.steps; ++n) {
            for (long i = 0; i < 3; ++i) data.emplace_back(Ball(Rational((n * n + 5 * i) % 7 - 3), 256));
            Balls stages(3);
            for (int sweep = 0; sweep < 40; ++sweep) {
                Balls next(3, expected.back());
                for (long i = 0; i < 3; ++i) {
                    for (long j = 0; j < 3; ++j) {
                        next[i] = next[i] + tableau.a[i][j] / 16 * (Ball(lambda) * stages[j] + data[3 * n + j]);
                    }
                }
                stages = next;
            }
            // Each sweep gains four bits.
            stages.back().widen(power_of_two(-140));
            expected.push_back(stages.back());
        }
        CHECK(match(certified::apply(given, data, bits + 16), expected));
    }
}

TEST_CASE("a symbol that needs many boxes still has a disk") {
    CHECK(matrix_disk(stage_problem("1/(1/s^3)", "radau5", 1000, {1, 1000}), 512));
}

TEST_CASE("a pole to the right of every disk leaves the matrices to the power series") {
    const Problem given = stage_problem("1/(s-1)", "radau2", 64, 1);
    CHECK_FALSE(contour_weights(given, bits));
    // The last rows add up to (R - 1) R^n at z = 1, where R = 8/3.
    const Balls found = weights(given);
    const ComplexBall sum = found[64 * 4 + 2] + found[64 * 4 + 3];
    CHECK(agree(sum.real(), Ball(Rational(5, 3) * pow(Rational(8, 3), 64), 128), 56));
}

TEST_CASE("matrix weights are refused at a singular eigenvalue, and as digits") {
    // Those of two Lobatto stages are 1 + i and 1 - i.
    CHECK_THROWS_WITH_AS(weights(stage_problem("1/(s-1+i)", "lobatto2", 4, 1)), doctest::Contains("s = 1-1i"),
                         InputError);
    CHECK_THROWS_WITH_AS(rounded_weights(stage_problem("1/s", "radau2", 4, 1), 20), doctest::Contains("--digits"),
                         InputError);
}

}  // namespace
}  // namespace ttr::certified
