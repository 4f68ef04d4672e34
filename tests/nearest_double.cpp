#include "ttr/nearest_double.hpp"

#include <doctest/doctest.h>
#include <fmt/format.h>

#include <bit>
#include <cmath>
#include <cstdint>
#include <limits>
#include <random>

namespace ttr {
namespace {

TEST_CASE("the shortest decimal of a double is read back as that double") {
    std::mt19937_64 random(9);
    for (int trial = 0; trial < 2000; ++trial) {
        const auto value = std::bit_cast<double>(random());
        if (std::isfinite(value)) CHECK(nearest_double(fmt::format("{}", value)) == value);
    }
}

TEST_CASE("a tie goes to the even double, and the last of many digits breaks it") {
    CHECK(nearest_double("9007199254740993") == 0x1p53);
    CHECK(nearest_double("9007199254740993." + std::string(1000, '0') + "1") == 0x1p53 + 2);
    CHECK(nearest_double("2.4703282292062327e-324") == 0);
    CHECK(nearest_double("2.4703282292062328e-324") == std::numeric_limits<double>::denorm_min());
}

TEST_CASE("a decimal out of range keeps its sign") {
    CHECK(nearest_double("-1e309") == -std::numeric_limits<double>::infinity());
    CHECK(std::signbit(nearest_double("-1e-100000000")));
}

}  // namespace
}  // namespace ttr
