#include "ttr/theory/rounded.hpp"

#include <doctest/doctest.h>

#include <array>
#include <random>
#include <string>

#include "ttr/error.hpp"
#include "ttr/theory/limits.hpp"
#include "ttr/theory/paper.hpp"

namespace ttr {
namespace {

constexpr std::array bases{Basis::c, Basis::power, Basis::fejer};

std::string listed(int order, Basis basis, int digits) {
    std::string text;
    for (const Decimal& value : rounded_values(order, basis, digits)) text += (text.empty() ? "" : " ") + value.text();
    return text;
}

/// From the paper's formulas, at far more precision than they lose.
std::vector<Ball> literal_values(int order, Basis basis, int digits) {
    auto c = paper::optimal_c(order, cos_pi(Rational(1, order + 1), 8L * (order + digits) + 400));
    if (basis == Basis::c) return c;
    if (basis == Basis::power) return paper::power_coefficients(c);
    auto fejer = paper::cosine_coefficients(c);
    fejer.insert(fejer.begin(), c.front());
    return fejer;
}

TEST_CASE("thirty digits equal those that mpmath gives for the paper's formulas") {
    struct Row {
        int order;
        std::string first, last_but_one, last, area, delta;
    };
    const std::vector<Row> rows{
        {4, "0.894427190999915878563669467493", "0.683281572999747635691008402478", "0.611145618000168242872661065015",
         "68.4774782706990103655473806418", "8.37770876399966351425467786997"},
        {7, "0.960433870103419965245283312044", "-0.185418418262407998209785672283", "1.21792747981941190194906896965",
         "174.345140827932417181702857714", "13.1370711845440901778293965529"},
        {20, "0.994384050353809658641511146708", "-3637.51665627067703144499657150", "557.701312388552891664251751647",
         "1203.53851969103701220086389960", "34.1074808782590815128760265575"},
        {50, "0.999050764174365914876059189244", "-900402617680.065451471594818625", "41871803887.7089099720369432049",
         "7102.47126737230168628436900376", "82.7042346039302363465369747343"}};
    for (const Row& row : rows) {
        const auto c = rounded_values(row.order, Basis::c, 30);
        REQUIRE(std::ssize(c) == row.order - 1);
        CHECK(c.front().text() == row.first);
        CHECK(c[c.size() - 2].text() == row.last_but_one);
        CHECK(c.back().text() == row.last);
        CHECK(rounded_summary(row.order, 30).area.text() == row.area);
        CHECK(rounded_summary(row.order, 30).delta_at_minus_one.text() == row.delta);
        CHECK(double_values(row.order, Basis::c).back() == std::stod(row.last));
        CHECK(double_summary(row.order).area == std::stod(row.area));
    }
}

TEST_CASE("random requests round as the paper's formulas do at a higher precision") {
    std::mt19937 random(4);
    for (int trial = 0; trial < 150; ++trial) {
        const int order = 3 + static_cast<int>(random() % 90);
        const int digits = 1 + static_cast<int>(random() % 120);
        const Basis basis = bases.at(random() % bases.size());
        INFO("J = ", order, ", ", digits, " digits, basis ", name_of(basis));
        const auto expected = literal_values(order, basis, digits);
        const auto decimals = rounded_values(order, basis, digits);
        const auto doubles = double_values(order, basis);
        REQUIRE(decimals.size() == expected.size());
        REQUIRE(std::ssize(doubles) == coefficient_count(order, basis));
        for (std::size_t k = 0; k < expected.size(); ++k) {
            REQUIRE(round_to_digits(expected[k], digits) == decimals[k]);
            REQUIRE(round_to_double(expected[k]) == doubles[k]);
        }
    }
}

TEST_CASE("the tie p_1 = -5/2 of J = 2 goes to the even digit") {
    CHECK(listed(2, Basis::power, 1) == "2 -2 1 -0.2");
}

TEST_CASE("values with a finite decimal form are padded with zeros") {
    CHECK(listed(2, Basis::power, 4) == "1.667 -2.500 1.000 -0.1667");
    CHECK(rounded_values(3, Basis::power, 5000)[3].text() == "-0.5" + std::string(4999, '0'));
    CHECK(double_values(2, Basis::power) == std::vector{5.0 / 3, -2.5, 1.0, -1.0 / 6});
    CHECK(double_summary(2).error_constant == 1.0 / 6);
}

TEST_CASE("the smallest Fejer coefficient of a high order keeps its relative accuracy") {
    // A_{J-1} = 16 (1 - y)/n up to sign, and 1 - y = 2 sin^2(x/2) does not cancel.
    const int order = 10'000;
    const Ball sine = sin_pi(Rational(1, 2L * (order + 1)), 200);
    CHECK(round_to_double(Ball(-32) * sine * sine / Ball(order + 1)) == double_values(order, Basis::fejer).back());
}

TEST_CASE("coefficients that overflow a double are refused") {
    CHECK_THROWS_AS(double_values(1000, Basis::c), InputError);
}

TEST_CASE("a request past a limit is refused") {
    CHECK_THROWS_AS(rounded_values(1, Basis::c, 5), InputError);
    CHECK_THROWS_AS(rounded_values(10'001, Basis::c, 5), InputError);
    CHECK_THROWS_AS(rounded_values(1'000'001, Basis::power, 5), InputError);
    CHECK_THROWS_AS(rounded_values(4, Basis::c, 0), InputError);
    CHECK_THROWS_AS(rounded_summary(4, 100'001), InputError);
    CHECK_THROWS_AS(rounded_values(1'000'000, Basis::fejer, 100'000), InputError);
    CHECK_NOTHROW(limits::require_size(10'000, Basis::c, 100'000));
    CHECK_NOTHROW(limits::require_size(1'000'000, Basis::power, 1000));
}

}  // namespace
}  // namespace ttr
