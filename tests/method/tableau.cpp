#include "ttr/method/tableau.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <utility>

#include "ttr/method/method.hpp"

namespace ttr::method {
namespace {

using Family = RungeKutta::Family;
using Rows = std::vector<std::vector<Ball>>;

constexpr long bits = 300;

Ball ball(long numerator, long denominator = 1) {
    return {Rational(numerator, denominator), 2 * bits};
}

bool same(const std::vector<Ball>& a, const std::vector<Ball>& b) {
    return std::ranges::equal(a, b, [](const Ball& x, const Ball& y) { return agree(x, y, bits); });
}

void check(RungeKutta method, const std::vector<Ball>& c, const Rows& a) {
    const Tableau found = tableau(method, bits);
    CHECK(same(found.c, c));
    CHECK(same(found.b, a.back()));
    CHECK(std::ranges::equal(found.a, a, same));
}

}  // namespace

TEST_CASE("the tableaux are those of Hairer and Wanner") {
    const Ball one = ball(1);
    check({Family::radau, 2}, {ball(1, 3), one}, {{ball(5, 12), ball(-1, 12)}, {ball(3, 4), ball(1, 4)}});
    const Ball r6 = sqrt(ball(6));
    check({Family::radau, 3}, {(4 - r6) / 10, (4 + r6) / 10, one},
          {{(88 - 7 * r6) / 360, (296 - 169 * r6) / 1800, (-2 + 3 * r6) / 225},
           {(296 + 169 * r6) / 1800, (88 + 7 * r6) / 360, (-2 - 3 * r6) / 225},
           {(16 - r6) / 36, (16 + r6) / 36, one / 9}});
    check({Family::lobatto, 2}, {ball(0), one}, {{one / 2, -one / 2}, {one / 2, one / 2}});
    check({Family::lobatto, 3}, {ball(0), one / 2, one},
          {{one / 6, -one / 3, one / 6}, {one / 6, ball(5, 12), -one / 12}, {one / 6, ball(2, 3), one / 6}});
    const Ball r5 = sqrt(ball(5));
    check({Family::lobatto, 4}, {ball(0), (5 - r5) / 10, (5 + r5) / 10, one},
          {{one / 12, -r5 / 12, r5 / 12, -one / 12},
           {one / 12, one / 4, (10 - 7 * r5) / 60, r5 / 60},
           {one / 12, (10 + 7 * r5) / 60, one / 4, -r5 / 60},
           {one / 12, ball(5, 12), ball(5, 12), one / 12}});
}

TEST_CASE("the weights b integrate exactly the powers below the order, and not the next") {
    for (const Family family : {Family::radau, Family::lobatto}) {
        for (int m = least_stages; m <= most_stages; ++m) {
            const Tableau found = tableau({family, m}, bits);
            const long order = 2 * m - (family == Family::radau ? 1 : 2);
            std::vector<Ball> terms = found.b;
            for (long power = 0; power <= order; ++power) {
                Ball sum;
                for (int i = 0; i < m; ++i) sum += std::exchange(terms[i], terms[i] * found.c[i]);
                CHECK(agree(sum, ball(1, power + 1), bits - 8) == (power < order));
            }
        }
    }
}

TEST_CASE("a Runge-Kutta method is named with or without its stages") {
    CHECK(Method::named("radau").name() == "Radau IIA with 3 stages");
    CHECK(Method::named("Lobatto5").name() == Method::lobatto(5).name());
    CHECK(Method::named("radau2").stages() == 2);
    CHECK(Method::named("bdf2").stages() == 1);
    for (const char* name : {"radau1", "radau6", "lobatto0", "radau-3"})
        CHECK_THROWS_AS(Method::named(name), InputError);
}

}  // namespace ttr::method
