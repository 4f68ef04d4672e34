#include "ttr/number/cosine_zeros.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <random>
#include <set>

using namespace ttr;

namespace {

/// The cosine series of `lift` plus the product of (cos theta - root).
std::vector<Ball> with_roots(const std::vector<Rational>& roots, const Rational& lift = 0) {
    std::vector<Rational> a{1};
    for (const Rational& root : roots) {
        std::vector<Rational> product(a.size() + 1);
        for (long k = 0; k < std::ssize(a); ++k) {
            product[k] -= root * a[k];
            product[k + 1] += a[k] / 2;
            product[std::abs(k - 1)] += a[k] / 2;
        }
        a = product;
    }
    a[0] += lift;
    std::vector<Ball> balls(a.size());
    std::ranges::transform(a, balls.begin(), [](const Rational& value) { return Ball(value, 128); });
    return balls;
}

}  // namespace

TEST_CASE("a cosine series has as many zeros as it has roots between -1 and 1") {
    std::mt19937 random(3);  // NOLINT(cert-msc32-c,cert-msc51-cpp): the test must repeat.
    for (int trial = 0; trial < 200; ++trial) {
        std::set<Rational> roots;
        for (int k = 0; k <= trial % 6; ++k) roots.emplace(2 * static_cast<long>(random() % 20) - 19, 14);
        std::erase_if(roots, [](const Rational& root) { return abs(root) == Rational(1, 2); });  // at pi/3, 2 pi/3
        CAPTURE(trial);
        const long inside = std::ranges::count_if(roots, [](const Rational& root) { return abs(root) < 1; });
        CHECK(count_cosine_zeros(with_roots({roots.begin(), roots.end()})).value_or(-1) == inside);
    }
}

TEST_CASE("cos(m theta) - 1/3 has m zeros") {
    for (const long m : {1, 2, 7, 60}) {
        std::vector<Ball> a(m + 1);
        a[0] = Ball(Rational(-1, 3), 128);
        a[m] = 1;
        CHECK(count_cosine_zeros(a).value_or(-1) == m);
    }
}

TEST_CASE("a near miss, a double zero and two close zeros are told apart") {
    const std::vector<Rational> twice{{1, 3}, {1, 3}};
    CHECK(count_cosine_zeros(with_roots(twice, {1, 1'000'000})).value_or(-1) == 0);
    CHECK(count_cosine_zeros(with_roots(twice, {-1, 1'000'000})).value_or(-1) == 2);
    CHECK_FALSE(count_cosine_zeros(with_roots(twice)).has_value());
    CHECK(count_cosine_zeros(with_roots(twice, -pow(Rational(10), -30))).value_or(2) == 2);
}

TEST_CASE("zeros are not counted for the zero series, at an end, or from balls that say nothing") {
    CHECK_FALSE(count_cosine_zeros({}).has_value());
    CHECK_FALSE(count_cosine_zeros({0, 0}).has_value());
    CHECK_FALSE(count_cosine_zeros(with_roots({1})).has_value());
    CHECK_FALSE(count_cosine_zeros({Ball(1, 64) / Ball(0, 64), 1}).has_value());
}
