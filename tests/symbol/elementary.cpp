#include "ttr/symbol/elementary.hpp"

#include <doctest/doctest.h>

#include <cmath>
#include <limits>
#include <random>
#include <vector>

namespace elementary = ttr::symbol::elementary;

namespace {

/// In units of the last place of a double.
double ulps_off(double value, long double exact) {
    return static_cast<double>(std::abs(value - exact) / std::ldexp(1.0L, std::ilogb(exact) - 52));
}

/// Of either sign, with sizes from e^-spread to e^spread. The last vector is not full.
std::vector<double> random_numbers(double spread, unsigned seed) {
    std::mt19937_64 random(seed);
    std::uniform_real_distribution<double> unit(-1, 1);
    std::vector<double> numbers(10'003);
    for (double& number : numbers) {
        number = std::exp(spread * unit(random));
        number = std::copysign(number, unit(random));
    }
    return numbers;
}

constexpr bool has_no_reference = std::numeric_limits<long double>::digits < 64;

}  // namespace

TEST_CASE("an argument is right to an ulp in every octant" * doctest::skip(has_no_reference)) {
    for (const double spread : {1, 20, 350}) {
        const std::vector<double> x = random_numbers(spread, 1);
        const std::vector<double> y = random_numbers(spread, 2);
        std::vector<double> angles = y;
        elementary::atan2(angles, x, angles);
        long wrong = 0;
        for (std::size_t k = 0; k < x.size(); ++k) wrong += ulps_off(angles[k], atan2l(y[k], x[k])) <= 1 ? 0 : 1;
        CHECK(wrong == 0);
    }
}

TEST_CASE("a real power is right to two ulps" * doctest::skip(has_no_reference)) {
    for (const double spread : {1, 350}) {
        std::vector<double> x = random_numbers(spread, 3);
        for (double& base : x) base = std::abs(base);
        for (const double exponent : {0.3, -2.0 / 3, 1.99, -2.01}) {
            std::vector<double> powers = x;
            elementary::pow(powers, exponent, powers);
            long wrong = 0;
            for (std::size_t k = 0; k < x.size(); ++k) wrong += ulps_off(powers[k], powl(x[k], exponent)) <= 2 ? 0 : 1;
            CHECK(wrong == 0);
        }
    }
}
