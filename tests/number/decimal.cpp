#include "ttr/number/decimal.hpp"

#include <doctest/doctest.h>
#include <fmt/format.h>

#include <cmath>
#include <cstdlib>
#include <limits>
#include <random>
#include <stdexcept>

namespace ttr {
namespace {

Rational typed(std::string_view text) {
    return Rational::from_decimal(text).value_or(0);
}

std::string rounded(std::string_view text, int digits) {
    return round_to_digits(typed(text), digits).text();
}

TEST_CASE("a decimal tie goes to the even digit, whether or not it has a binary form") {
    CHECK(rounded("2.5", 1) == "2");
    CHECK(rounded("-3.5", 1) == "-4");
    CHECK(rounded("0.15", 1) == "0.2");
    CHECK(rounded("0.45", 1) == "0.4");
    CHECK(rounded("9.95", 2) == "10");
    CHECK(rounded("1.25e-400", 2) == "1.2e-400");
}

TEST_CASE("a number a hair off a tie goes to the nearer side") {
    const Rational hair = typed("1e-500");
    CHECK(round_to_digits(typed("0.45") + hair, 1).text() == "0.5");
    CHECK(round_to_digits(typed("-0.45") - hair, 1).text() == "-0.5");
    CHECK(round_to_digits(typed("0.15") - hair, 1).text() == "0.1");
}

TEST_CASE("powers of ten and their neighbours keep the number of digits") {
    for (long exponent = -40; exponent <= 40; ++exponent) {
        for (const long side : {-1, 0, 1}) {
            const Rational value = pow(Rational(10), exponent) * (1 + side * typed("1e-90"));
            CHECK(round_to_digits(value, 3) == Decimal{.digits = "100", .exponent = exponent});
        }
    }
}

TEST_CASE("the text shows exactly the significant digits") {
    CHECK(rounded("0", 3) == "0.00");
    CHECK(rounded("-0.0012", 3) == "-0.00120");
    CHECK(rounded("0.0000012", 2) == "1.2e-6");
    CHECK(rounded("1200", 4) == "1200");
    CHECK(rounded("1200", 5) == "1200.0");
    CHECK(rounded("1200", 1) == "1e+3");
    const Decimal large = round_to_digits(Rational(-1234), 2);
    CHECK(large.plain() == "-1200");
    CHECK(large.latex() == "-1.2 \\times 10^{3}");
    CHECK(large.exact() == -1200);
    CHECK_THROWS_AS(rounded("1", 0), std::invalid_argument);
}

TEST_CASE("doubles round to digits as fmt rounds them") {
    std::mt19937_64 random(1);
    for (int trial = 0; trial < 3000; ++trial) {
        // Short significands make ties common.
        const auto integer = static_cast<double>(random() >> (11 + random() % 50));
        const double value = std::ldexp(integer, static_cast<int>(random() % 40) - 30);
        const int digits = 1 + static_cast<int>(random() % 25);
        const Rational exact = Rational::from_double(value);
        const Decimal decimal = round_to_digits(exact, digits);
        REQUIRE(decimal.exact() == typed(fmt::format("{:.{}e}", value, digits - 1)));
        REQUIRE(typed(decimal.plain()) == decimal.exact());
        REQUIRE(typed(decimal.scientific()) == decimal.exact());
        REQUIRE(round_to_digits(Ball(exact, 53), digits) == decimal);
    }
}

TEST_CASE("a ball of any precision is undecided or rounds as its value does") {
    std::mt19937_64 random(2);
    int decided = 0;
    constexpr int trials = 3000;
    for (int trial = 0; trial < trials; ++trial) {
        const Rational value(static_cast<long>(random() % 20001) - 10000, 1 + static_cast<long>(random() % 1000));
        const Ball ball(value, 2 + static_cast<long>(random() % 100));
        const int digits = 1 + static_cast<int>(random() % 20);
        if (const auto decimal = round_to_digits(ball, digits)) {
            REQUIRE(*decimal == round_to_digits(value, digits));
            ++decided;
        }
        if (const auto nearest = round_to_double(ball)) REQUIRE(*nearest == round_to_double(value));
    }
    CHECK(decided > trials / 2);
    CHECK(decided < trials);
}

TEST_CASE("a ball around zero or a tie, or one that is not finite, is undecided") {
    const Ball tie(typed("0.15"), 1000);
    CHECK_FALSE(round_to_digits(tie, 1));
    CHECK(round_to_digits(tie, 3) == Decimal{.digits = "150", .exponent = -1});
    const Ball around_zero = tie - Ball(typed("0.15"), 900);
    CHECK_FALSE(round_to_digits(around_zero, 1));
    CHECK_FALSE(round_to_digits(tie / around_zero, 1));
    CHECK_FALSE(round_to_double(tie / around_zero));
    CHECK_FALSE(round_to_digits(exp(Ball(typed("1e30"), 1000)), 1));
    CHECK_FALSE(round_to_digits(exp(Ball(typed("-1e30"), 1000)), 1));
}

TEST_CASE("decimals round to the double that strtod reads, from underflow to overflow") {
    std::mt19937_64 random(3);
    for (int trial = 0; trial < 3000; ++trial) {
        const std::string text = fmt::format("-{}e{}", random(), static_cast<int>(random() % 660) - 355);
        REQUIRE(round_to_double(typed(text)) == std::strtod(text.c_str(), nullptr));
    }
}

TEST_CASE("a tie between doubles goes to the even one, and is rounded only once") {
    const Rational hair = pow(Rational(2), -2000);
    const Rational tie = 1 + pow(Rational(2), -53);
    CHECK(round_to_double(tie) == 1);
    CHECK(round_to_double(tie + hair) == std::nextafter(1.0, 2.0));
    CHECK(round_to_double(pow(Rational(2), -1075)) == 0);
    CHECK(round_to_double(pow(Rational(2), -1075) + hair) == std::numeric_limits<double>::denorm_min());
}

}  // namespace
}  // namespace ttr
