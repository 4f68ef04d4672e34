// The installed headers, called in the ways that a user may write.
#include <doctest/doctest.h>

#include <cmath>
#include <tuple>

#include "ttr/cq/operator.hpp"

namespace {

using ttr::Method;
using ttr::cq::Complex;
using Vector = std::vector<Complex>;

// With BDF1 and this grid, 1/s sums the samples.
constexpr ttr::cq::Grid grid{2, 2};
const std::vector<double> samples{0, 1, 2};
const std::vector<double> pairs{0, 0, 1, 10, 2, 20};

Complex integral(Complex s) {
    return 1.0 / s;
}

template <class Result>
constexpr bool has_subscript = requires(Result result) {
    result[0];
};

TEST_CASE("overloads are told apart with generic lambdas, braces, and std::apply in sight") {
    using std::apply;
    const Method euler = Method::named("bdf1");
    const auto scalar = [](auto s) { return 1.0 / s; };
    const auto vector = [](auto s, auto x) { return Vector{x[0] / s, x[1] / s}; };
    CHECK(apply(scalar, euler, grid, samples).real[2] == doctest::Approx(3));
    CHECK(apply(integral, euler, grid, {samples.data(), 3}, {.threads = 2}).real[2] == doctest::Approx(3));
    CHECK(ttr::cq::solve(scalar, euler, {2, 2}, samples, {}).real[2] == doctest::Approx(1));
    CHECK(apply(vector, euler, grid, {pairs, 2}, {.threads = 2}).at(2)[1] == doctest::Approx(30));
    CHECK(ttr::cq::solve(vector, euler, {2, 2}, {.values = pairs, .width = 2}, {}).at(2)[0] == doctest::Approx(3));
}

TEST_CASE("a callable of one s can declare whether its kernel is real") {
    CHECK(ttr::cq::weights({integral, true}, Method::ttr(4), grid).imag.empty());
    CHECK(ttr::cq::weights({integral, false}, Method::ttr(4), grid).imag.size() == 3);
}

TEST_CASE("an entry of a vector result is found by time and place, and never outside the result") {
    static_assert(has_subscript<ttr::cq::Result> && !has_subscript<ttr::cq::OperatorResult>);
    const auto rotate = [](Complex s, std::span<const Complex> x) { return Vector{x[0], Complex(0, 1) * x[1] / s}; };
    const auto result = ttr::cq::apply(rotate, Method::named("bdf1"), grid, {pairs, 2}, {.has_real_kernel = false});
    CHECK(std::abs(result.at(2, 1) - Complex(0, 30)) < 1e-8);
    CHECK_THROWS_AS(std::ignore = result.at(3), std::out_of_range);
    CHECK_THROWS_AS(std::ignore = result.at(0, 2), std::out_of_range);
}

TEST_CASE("an answer that is not finite ends the calls, and leaves no value to read") {
    int calls = 0;
    const auto failing = [&](Complex, std::span<const Complex>) { return Vector{++calls == 2 ? std::nan("") : 1}; };
    const auto result = ttr::cq::apply(failing, Method::ttr(4), grid, {pairs, 2});
    CHECK(calls == 2);
    CHECK(result.warnings.at(0).cause == ttr::cq::Warning::Cause::overflow);
    CHECK_THROWS_AS(std::ignore = result.at(0), std::out_of_range);
    const auto overflowed = ttr::cq::weights([](Complex s) { return std::exp(1e4 * s); }, Method::ttr(4), grid);
    CHECK_THROWS_AS(std::ignore = overflowed[0], std::out_of_range);
}

}  // namespace
