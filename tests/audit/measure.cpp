#include "ttr/audit/measure.hpp"

#include <doctest/doctest.h>

#include <cmath>
#include <limits>

#include "ttr/audit/budget.hpp"
#include "ttr/audit/row.hpp"
#include "ttr/formula/parser.hpp"

namespace ttr::audit {
namespace {

constexpr double eps = std::numeric_limits<double>::epsilon();

formula::Expression symbol(const char* text) {
    return formula::parse_expression(text, formula::Dialect::symbol);
}

TEST_CASE("the double nearest to 1/3 is a third of an ulp away") {
    CHECK(distance(1.0 / 3, Ball(Rational(1, 3), 128)) / ulp(1.0 / 3) == doctest::Approx(1.0 / 3));
}

TEST_CASE("neither a wide ball nor a NaN agrees with anything") {
    ComplexBall wide(Ball(1));
    wide.widen(1);
    CHECK(distance(1, wide) >= 1);
    CHECK(std::isinf(distance(1, ComplexBall::undefined(64))));
    CHECK(std::isinf(distance({1, std::nan("")}, Ball(1))));
    CHECK(correct_digits(std::nan("")) == 0);
}

TEST_CASE("merged rows keep the worst input and weigh the means, and each input has its own budget") {
    Row first{.stage = Stage::delta};
    first.add(3, 8, 4, 100, "loose");
    Row second{.stage = Stage::delta};
    second.add(2, 1, "tight");
    const std::vector<Row> rows = merged({first, second});
    REQUIRE(rows.size() == 1);
    CHECK(rows[0].worst_input == "loose");
    CHECK(rows[0].mean_error == 3.5);
    CHECK(rows[0].budget_used == 2);
    CHECK(rows[0].failure.value_or("").ends_with("tight"));
}

TEST_CASE("the budget of a symbol follows its condition number") {
    // The root costs 8 ulps, the exponential multiplies them by |sqrt s| = 100, and adds 8 of its own.
    const double error = budget::symbol(*symbol("exp(-sqrt(s))"), ComplexBall(Complex(1e4), 192));
    CHECK(error / (eps * std::exp(-100)) == doctest::Approx(808));
}

TEST_CASE("the sensitivity of s^p is p times its weights") {
    const certified::Problem problem{symbol("s^1.5"), Method::ttr(4), 20, Rational(1, 20)};
    const Balls weights = certified::weights(problem);
    CHECK(total_size(budget::sensitivity(problem, weights)) / total_size(weights) == doctest::Approx(1.5));
}

}  // namespace
}  // namespace ttr::audit
