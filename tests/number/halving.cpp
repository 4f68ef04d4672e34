#include "ttr/number/halving.hpp"

#include <doctest/doctest.h>

#include <random>
#include <vector>

#include "ttr/number/polynomial.hpp"

namespace ttr {
namespace {

TEST_CASE("a truncated half is the composition over the rationals, cut towards 0") {
    std::mt19937 random(1);
    for (long length = 1; length <= 40; ++length) {
        std::vector<Rational> p(length);
        for (Rational& each : p) each = pow(Rational(static_cast<long>(random() % 20) * 2 - 19), 21);
        p.resize(p.size() + random() % 3);
        for (const long side : {-1, 1}) {
            std::vector<Rational> expected = Polynomial(p)((Polynomial::monomial(1) + side) / 2).coefficients();
            for (Rational& value : expected) value = value.sign() < 0 ? ceil(value) : floor(value);
            CHECK(truncated_half(p, side) == expected);
        }
    }
    CHECK(truncated_half(std::vector<Rational>(3), 1) == std::vector<Rational>(1));
}

}  // namespace
}  // namespace ttr
