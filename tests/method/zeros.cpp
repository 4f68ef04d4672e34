#include <doctest/doctest.h>

#include <algorithm>
#include <random>

#include "ttr/method/disk_zeros.hpp"
#include "ttr/method/negative_point.hpp"

namespace ttr::method {
namespace {

long pick(std::mt19937& random, long least, long most) {
    return least + static_cast<long>(random() % static_cast<unsigned long>(most - least + 1));
}

TEST_CASE("a negative point is found exactly when the planted zeros leave one") {
    const Polynomial t = Polynomial::monomial(1);
    std::mt19937 random(4);
    int negative = 0;
    for (int trial = 0; trial < 600; ++trial) {
        // Zeros at the ends, at points of bisection, and very near to them or to each other.
        Polynomial p = pick(random, 0, 5) == 0 ? -1 : 1;
        std::vector<Rational> breaks{-1, 1};
        for (long count = pick(random, 0, 4); count > 0; --count) {
            const Rational tiny = pow(Rational(3), -pick(random, 1, 150));
            Rational zero(pick(random, -5, 5), 4);
            zero += pick(random, -1, 1) * tiny;
            const long kind = pick(random, 0, 7);
            if (kind == 0) p = p * (pow(t - zero, 2) + tiny);
            if (kind == 1) p = p * (pow(t - zero, 2) - tiny * tiny);
            if (kind > 1) p = p * pow(t - zero, kind - 1);
            for (const long side : {-1, 0, 1}) breaks.push_back(std::clamp<Rational>(zero + side * tiny, -1, 1));
        }
        std::ranges::sort(breaks);
        const auto is_negative_between = [&p](const Rational& a, const Rational& b) { return p((a + b) / 2) < 0; };
        const auto point = find_negative_point(p);
        CAPTURE(trial);
        CHECK(point.has_value() == (std::ranges::adjacent_find(breaks, is_negative_between) != breaks.end()));
        if (!point) continue;
        ++negative;
        CHECK(abs(*point) < 1);
        CHECK(p(*point) < 0);
    }
    CHECK(negative > 150);
    CHECK(negative < 450);
}

TEST_CASE("planted zeros are counted, however near to the circle") {
    const Polynomial z = Polynomial::monomial(1);
    std::mt19937 random(8);
    for (int trial = 0; trial < 200; ++trial) {
        long inside = pick(random, 0, 1);
        Polynomial p = pow(z, inside);
        for (long count = pick(random, 0, 4); count > 0; --count) {
            const long side = 2 * pick(random, 0, 1) - 1;
            const Rational radius = 1 + side * pow(Rational(3), -pick(random, 1, 60));
            const Rational cosine(pick(random, -4, 4), 4);
            const long multiplicity = pick(random, 1, 2);
            p = p * pow(z * z - 2 * radius * cosine * z + radius * radius, multiplicity);
            if (side < 0) inside += 2 * multiplicity;
        }
        CAPTURE(trial);
        CHECK(count_zeros_in_disk(p) == inside);
    }
}

}  // namespace
}  // namespace ttr::method
