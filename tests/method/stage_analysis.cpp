#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <complex>
#include <vector>

#include "ttr/method/analysis.hpp"
#include "ttr/method/input.hpp"
#include "ttr/method/region.hpp"

namespace ttr::method {
namespace {

const Polynomial w = Polynomial::monomial(1);

/// The numerator of the Padé approximant of exp with the degrees (k, j).
Polynomial pade(long k, long j) {
    std::vector<Rational> terms{1};
    for (long i = 0; i < k; ++i) terms.push_back(terms.back() * Rational(k - i, (k + j - i) * (i + 1)));
    return Polynomial(terms);
}

Rational factorial(long n) {
    return n <= 1 ? 1 : n * factorial(n - 1);
}

/// A tableau as it is printed, with rational entries. The last row is b.
ExactTableau typed(const std::vector<const char*>& rows) {
    const long m = std::ssize(rows) - 1;
    Polynomial labels = 1;
    for (long i = 0; i < m; ++i) labels = labels * (w - Rational(i, m));
    std::vector<Polynomial> A(m);
    std::vector<Polynomial> b(m);
    for (long k = 0; k < m; ++k) {
        for (long i = 0; i <= m; ++i) {
            const std::vector<Rational> row = parse_list(rows[i], "row", m);
            Rational sum;
            for (long j = 0; j < m; ++j) sum += row.at(j) * pow(Rational(j, m), k);
            if (i == m) {
                b[k] = sum;
            } else {
                const Polynomial unit = labels / (w - Rational(i, m));
                A[k] += sum / unit(Rational(i, m)) * unit;
            }
        }
    }
    return {labels, StageMap(A), StageMap(b)};
}

StageAnalysis stages_of(const ExactTableau& tableau) {
    return analyse(tableau).runge_kutta.value();
}

TEST_CASE("Radau IIA and Lobatto IIIC have the orders and the Padé approximants of the theory") {
    // The rooted trees of up to 0, 1, 2, ... vertices.
    constexpr std::array trees{0, 1, 2, 4, 8, 17, 37, 85, 200, 486};
    for (int m = least_stages; m <= most_stages; ++m) {
        for (const int gap : {1, 2}) {
            const Analysis analysis = analyse(gap == 1 ? Method::radau(m) : Method::lobatto(m));
            const StageAnalysis found = analysis.runge_kutta.value();
            const int k = m - gap;
            CAPTURE(m);
            CAPTURE(gap);
            CHECK(analysis.order == m + k);
            CHECK(found.conditions.trees == trees.at(m + k));
            CHECK(found.stage_order == k + 1);
            CHECK(found.R.numerator() == pade(k, m));
            CHECK(found.R.denominator() == pade(m, k)(-w));
            CHECK(found.left.E == pow(factorial(k) / factorial(m + k) * pow(w, m), 2));
            const Rational C = factorial(k) * factorial(m) / (factorial(m + k) * factorial(m + k + 1));
            CHECK(analysis.error_constant == round_to_digits(C, default_digits));
            CHECK(analysis.is_a_stable());
            CHECK(found.is_l_stable());
        }
    }
}

TEST_CASE("a typed tableau of two Radau stages has the verdicts of the derived one") {
    const StageAnalysis found = stages_of(typed({"5/12 -1/12", "3/4 1/4", "3/4 1/4"}));
    CHECK(found.conditions.order == 3);
    CHECK(found.stage_order == 2);
    CHECK(found.R.numerator() == pade(1, 2));
    CHECK(found.is_l_stable());
}

TEST_CASE("moving one entry by 1e-60 loses the order") {
    for (const auto family : {RungeKutta::Family::radau, RungeKutta::Family::lobatto}) {
        const ExactTableau right = exact_tableau({family, 4});
        const StageAnalysis before = stages_of(right);
        for (long column = 0; column < 4; ++column) {
            for (long row = 0; row < 4; ++row) {
                std::vector<Polynomial> A = right.A.columns();
                A[column] += pow(Rational(10), -60) * Polynomial::monomial(row);
                const StageAnalysis after = stages_of({right.labels, StageMap(A), right.b});
                CHECK(after.conditions.order < before.conditions.order);
            }
        }
    }
}

TEST_CASE("a weight moved by 1e-60 loses A-stability, on the axis") {
    // With this b, |R(iy)|^2 = 1 + 1e-60 y^2 (1 + o(1)).
    ExactTableau moved = exact_tableau({RungeKutta::Family::radau, 2});
    moved.b = StageMap({1, Rational(1, 2) - pow(Rational(10), -60) / 2});
    const StageAnalysis found = stages_of(moved);
    CHECK_FALSE(analyse(moved).is_a_stable());
    CHECK_FALSE(found.is_l_stable());
    std::vector<Rational> in_square;
    for (long k = 0; k <= found.left.E.degree(); k += 2) in_square.push_back(found.left.E.coefficient(k));
    CHECK(Polynomial(in_square)(found.left.negative_at.value()) < 0);
}

TEST_CASE("the classical explicit method has order 4, and is not A-stable") {
    const ExactTableau classical = typed({"0 0 0 0", "1/2 0 0 0", "0 1/2 0 0", "0 0 1 0", "1/6 1/3 1/3 1/6"});
    const Analysis analysis = analyse(classical, 5);
    CHECK(analysis.order == 4);
    CHECK(analysis.error_constant == round_to_digits(Rational(1, 120), 5));
    CHECK_FALSE(analysis.is_a_stable());
    CHECK_FALSE(analysis.angle);
    CHECK(stages_of(classical).stage_order == 1);
    CHECK(stages_of(classical).R.numerator() == pade(4, 0));
}

TEST_CASE("the order is that of the trees, which may be below that of R") {
    const StageAnalysis found = stages_of(typed({"0 0 0", "1/3 0 0", "0 1/2 0", "0 0 1"}));
    CHECK(found.R.numerator() == pade(3, 0));
    CHECK(found.conditions.order == 2);
    CHECK(found.conditions.failing_tree == "[[][]]");
    CHECK(found.conditions.found == Rational(1, 4));
    CHECK(found.conditions.wanted == Rational(1, 3));
}

TEST_CASE("the trapezoidal rule is A-stable but not L-stable") {
    const StageAnalysis found = stages_of(typed({"0 0", "1/2 1/2", "1/2 1/2"}));
    CHECK(found.left.E.is_zero());
    CHECK(found.left.is_stable());
    CHECK_FALSE(found.is_l_stable());
}

TEST_CASE("a pole on the left fails although the axis is stable, and so does one on the axis") {
    const LeftHalfPlane mirrored = examine_left_half_plane(Quotient(pade(2, 3)(-w), pade(3, 2)));
    CHECK_FALSE(mirrored.negative_at);
    CHECK(mirrored.poles == 3);
    CHECK_FALSE(mirrored.is_stable());
    CHECK(examine_left_half_plane(Quotient(1, 1 + w * w)).negative_at);
}

TEST_CASE("of the Padé approximants, just the diagonal and the two below it are A-stable") {
    for (long j = 0; j <= 8; ++j) {
        for (long k = 0; k <= 8; ++k) {
            CHECK(examine_left_half_plane(Quotient(pade(k, j), pade(j, k)(-w))).is_stable() == (k <= j && j <= k + 2));
        }
    }
}

TEST_CASE("the picture of each method has one unstable patch, whose rim has |R| = 1") {
    for (const char* name : {"radau2", "radau5", "lobatto2", "lobatto5"}) {
        const Method method = Method::named(name);
        const Analysis analysis = analyse(method);
        const Region region = stability_region(method, analysis);
        REQUIRE(region.patches.size() == 2);
        CHECK_FALSE(region.patches.front().is_stable);
        CHECK(region.patches.back().is_stable);
        const Quotient R = analysis.runge_kutta.value().R;
        double worst = 0;
        for (const std::complex<double> point : region.locus) {
            const auto at = [point](const Polynomial& p) {
                std::complex<double> sum;
                for (long k = p.degree(); k >= 0; --k) sum = sum * point + p.coefficient(k).to_double();
                return sum;
            };
            worst = std::max(worst, std::abs(std::abs(at(R.numerator()) / at(R.denominator())) - 1));
        }
        CHECK(worst < 0.03);
    }
}

}  // namespace
}  // namespace ttr::method
