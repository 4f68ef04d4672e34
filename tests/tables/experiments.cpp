// The expected values were computed with mpmath, and those on the contour with NumPy.

#include "ttr/tables/experiments.hpp"

#include <doctest/doctest.h>

#include <algorithm>

#include "ttr/number/decimal.hpp"

using namespace ttr;
using namespace ttr::experiments;

namespace {

std::string digits_of(const Ball& value, int digits) {
    return round_to_digits(value, digits).value().text();
}

std::string largest_error(const std::vector<Ball>& solution, int digits) {
    return digits_of(std::ranges::max(perturbation::errors(solution), {}, &Ball::to_double), digits);
}

}  // namespace

TEST_CASE("the largest errors of Example 1 are those of an independent computation") {
    using namespace perturbation;
    CHECK(largest_error(solution(Method::named("bdf2"), near_pole), 8) == "0.13991567");
    CHECK(largest_error(solution(Method::ttr(4), near_pole), 8) == "0.064650602");
    CHECK(largest_error(solution(Method::named("tr"), near_pole), 8) == "9.1400013e+25");
    CHECK(largest_error(solution(Method::named("tr"), far_pole), 8) == "0.032797196");
    CHECK(largest_error(tr_on_contour(near_pole), 4) == "0.09880");
    CHECK(largest_error(tr_on_contour(far_pole), 6) == "0.0327972");
}

TEST_CASE("the true value and the errors of Example 2 are those of an independent computation") {
    const Ball truth = convergence::true_value();
    CHECK(digits_of(truth, 20) == "0.46693041621812389827");
    CHECK(digits_of(convergence::value(Method::named("bdf2"), 32) - truth, 7) == "-0.01227247");
    CHECK(digits_of(convergence::value(Method::ttr(3), 128) - truth, 7) == "-0.0002304820");
    CHECK(digits_of(convergence::value(Method::named("tr"), 512) - truth, 7) == "5.411021e-6");
    CHECK(digits_of(convergence::value(Method::named("tr"), 4096) - truth, 7) == "0.001038734");
    CHECK(digits_of(convergence::value(Method::ttr(8), 1L << 14) - truth, 4) == "-1.007e-8");
}

TEST_CASE("a fractional derivative of the constant 1 is 1/Gamma(1 - order)") {
    const Ball root = sqrt(Ball::pi(256));
    CHECK(agree(convergence::fractional_derivative(0, 0), 1 / root, 200));
    CHECK(agree(convergence::fractional_derivative(3, 0), -15 / (8 * root), 200));
}
