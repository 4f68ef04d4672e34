#include "ttr/method/rounding.hpp"

#include <doctest/doctest.h>

#include <random>

#include "ttr/error.hpp"
#include "ttr/method/a_stability.hpp"
#include "ttr/method/definition.hpp"
#include "ttr/method/method.hpp"
#include "ttr/theory/rounded.hpp"

using namespace ttr;
using namespace ttr::method;

namespace {

bool is_a_stable(const std::vector<Rational>& values) {
    return decide_a_stability(fejer_delta(values), 1).holds();
}

}  // namespace

TEST_CASE("the Fejér form is the paper's form in another basis") {
    CHECK(fejer_delta(std::vector<Rational>{{2, 3}}) == Method::from_c("2/3").definition().numerator);
    // c_3 d^4/8 + c_4 d^5/16 is d^4/16 (2 c_3 + c_4 - c_4 zeta).
    CHECK(fejer_delta(std::vector<Rational>{1, 11, -5}) == Method::from_c("1, 3, 5").definition().numerator);
}

TEST_CASE("every reading of a rounding passes the exact test") {
    for (int order = 2; order <= 12; ++order) {
        for (int digits = 0; digits <= 20; ++digits) {
            CAPTURE(order);
            CAPTURE(digits);
            const StableRounding rounding = digits == 0 ? round_stably(order) : round_stably(order, digits);
            CHECK(is_a_stable(exact_values(rounding.values)));
            REQUIRE(rounding.literals.empty() == (digits > digits_of_a_double));
            if (rounding.literals.empty()) continue;
            CHECK(is_a_stable(exact_values(rounding.literals)));
            CHECK(is_a_stable(read_as_doubles(rounding.literals)));
            if (digits == 0) CHECK(read_as_doubles(rounding.literals) == exact_values(rounding.values));
        }
    }
}

TEST_CASE("the certificate accepts no method that the exact test rejects") {
    std::mt19937 random(5);
    std::uniform_int_distribution<long> error(-100, 100);
    int certified = 0;
    int unstable = 0;
    for (int trial = 0; trial < 1000; ++trial) {
        const int order = 2 + trial % 4;
        const Rational nudge(std::abs(error(random)), 100'000);
        std::vector<Rational> values = exact_values(rounded_values(order, Basis::fejer, 20));
        for (Rational& value : values) value = value / (1 + nudge) + Rational(error(random), 100'000);
        const bool stable = is_a_stable(values);
        unstable += stable ? 0 : 1;
        if (!is_certified(values, nudge)) continue;
        ++certified;
        CHECK(stable);
    }
    CHECK(certified > 100);
    CHECK(unstable > 100);
}

TEST_CASE("at J = 2 the certificate is sharp") {
    const Rational tiny = pow(Rational(10), -30);
    CHECK(is_certified(std::vector{Rational(2, 3) - tiny}, tiny));
    for (const Rational& nudge : {Rational(), tiny, Rational(1, 10), Rational(-1, 10)}) {
        CHECK_FALSE(is_certified(std::vector{Rational(2, 3) + tiny}, nudge));
    }
}

TEST_CASE("the nudge costs no more than the worst rounding errors would force") {
    for (const int order : {2, 3, 4, 7, 30, 500}) {
        for (const int digits : {2, 4, 9, 15, 40}) {
            CAPTURE(order);
            CAPTURE(digits);
            const StableRounding rounding = round_stably(order, digits);
            const Ball excess = rounding_cost(order, rounding.values.front().exact()).excess;
            CHECK(excess.is_positive());
            CHECK((Ball(order * pow(Rational(10), -digits) / 2, 64) - excess).is_positive());
        }
    }
}

TEST_CASE("a rounding past the limits is refused") {
    CHECK_THROWS_AS(round_stably(1), InputError);
    CHECK_THROWS_AS(round_stably(max_rounded_order + 1), InputError);
    CHECK_THROWS_AS(round_stably(4, 0), InputError);
    CHECK_THROWS_AS(round_stably(10'000, 1001), InputError);
}
