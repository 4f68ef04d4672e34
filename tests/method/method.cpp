#include "ttr/method/method.hpp"

#include <doctest/doctest.h>

#include "ttr/error.hpp"
#include "ttr/method/definition.hpp"
#include "ttr/theory/paper.hpp"

namespace ttr {
namespace {

using doctest::Contains;

bool same(const Method& a, const Method& b) {
    return a.definition().numerator == b.definition().numerator &&
           a.definition().denominator == b.definition().denominator;
}

std::string repeated(const std::string& text, int times) {
    std::string result;
    for (int k = 0; k < times; ++k) result += text;
    return result;
}

TEST_CASE("names are read in any letter case") {
    CHECK(Method::named("Bdf2").name() == "BDF2");
    CHECK(Method::named("tR").name() == "TR");
    CHECK(Method::named("ttr4").name() == "TTR4");
    CHECK(Method::named("TTR10000").definition().optimal_order == 10'000);
    for (const char* name : {"", "bdf", "bdf0", "bdf7", "bdf2x", "ttr1", "ttr-4", "ttr10001", "ttr99999999999"}) {
        CHECK_THROWS_WITH_AS(Method::named(name), Contains("bdf1 to bdf6"), InputError);
    }
    CHECK_THROWS_AS(Method::ttr(1), InputError);
    CHECK_THROWS_AS(Method::ttr(10'001), InputError);
}

TEST_CASE("every way to write a method gives the same lowest terms") {
    const Method bdf2 = Method::named("bdf2");
    CHECK(bdf2.definition().numerator.coefficients() == std::vector<Rational>{{3, 2}, -2, {1, 2}});
    CHECK(same(bdf2, Method::from_c("0")));
    CHECK(same(bdf2, Method::from_delta("(1-z)+(1-z)^2/2")));
    CHECK(same(bdf2, Method::from_delta("(z-3)*(z^2-1)*(2+2*z)^-1*(-1)^1001*(-z^0)")));
    for (const char* alpha : {"1/2,-2,3/2", " [0.5, -2, +1.5] ", "5e-1  -2\t3/2", ".5, \u22122, 0.3 / 0.2"}) {
        CHECK(same(bdf2, Method::from_alpha_beta(alpha, "0,0,1")));
    }
    CHECK(same(Method::named("bdf6"), Method::from_alpha_beta("10,-72,225,-400,450,-360,147", "0,0,0,0,0,0,60")));
    CHECK(same(Method::named("tr"), Method::from_alpha_beta("0,-1,1,0", "0,1/2,1/2,0")));
    CHECK(Method::named("tr").definition().denominator == 1 + Polynomial::monomial(1));
}

TEST_CASE("the TTR form is the paper's equation 9") {
    const std::vector<Rational> c{{89, 100}, {-2, 3}, 7, {1, 1000}};
    CHECK(Method::from_c("0.89,-2/3,7,1e-3").definition().numerator.coefficients() == paper::power_coefficients(c));
}

TEST_CASE("a factor common to alpha and beta is cancelled and kept") {
    const Method method = Method::from_alpha_beta("2,-3,1", "0,-2,1");
    CHECK(same(method, Method::named("bdf1")));
    CHECK(method.definition().common_factor == 1 - 2 * Polynomial::monomial(1));
}

TEST_CASE("a bad list is refused, and the message names the entry") {
    const std::vector<std::pair<std::string, const char*>> cases{
        {" [] ", "list c is empty"},
        {"1,,2", "entry 2 of the list c is empty"},
        {"1,2,", "entry 3 of the list c is empty"},
        {"1,nan", "entry 2 of the list c is 'nan'"},
        {"0,89 0,68", "is '89 0'"},
        {"0,89;0,68", "is '89;0'"},
        {"1 -2, 3", "is '1 -2'"},
        {"1/2/3", "is '1/2/3'"},
        {"1/0", "divides by zero"},
        {"1,1e-99999", "at entry 2"},
        {"1e3000,1e-3000", "at entry 2"},
        {"1" + repeated(",1", 1022), "the limit is 1022"},
    };
    for (const auto& item : cases) CHECK_THROWS_WITH_AS(Method::from_c(item.first), Contains(item.second), InputError);
    CHECK(Method::from_c("1" + repeated(",1", 1021)).definition().numerator.degree() == 1024);
}

TEST_CASE("alpha and beta must make a method") {
    CHECK_THROWS_WITH_AS(Method::from_alpha_beta("-1,1", "1"), Contains("length"), InputError);
    CHECK_THROWS_WITH_AS(Method::from_alpha_beta("0,0", "0,1"), Contains("every alpha"), InputError);
    CHECK_THROWS_WITH_AS(Method::from_alpha_beta("-1,1", "0,0"), Contains("every beta"), InputError);
    CHECK_THROWS_WITH_AS(Method::from_alpha_beta("1,2", "2,4"), Contains("does not depend"), InputError);
}

TEST_CASE("a formula that is no rational function, or is too large, is refused") {
    const std::vector<std::pair<const char*, const char*>> cases{
        {"pi*z", "rational coefficients"},
        {"sqrt(z)", "rational coefficients"},
        {"z^0.5", "whole number"},
        {"2^z", "whole number"},
        {"1-s", "unknown name"},
        {"z/(z-z)", "is zero"},
        {"z*0^-1", "is zero"},
        {"z-z", "does not depend"},
        {"(1-z)/(z-1)", "does not depend"},
        {"z^1025", "degree"},
        {"z^-1e30", "degree"},
        {"((1+z)^1000)^1000", "degree"},
        {"z^1000*z^1000", "degree"},
        {"1/(1-z^1000)+1/(2-z^1000)", "degree"},
        {"z*9^9^9^9", "bits"},
        {"(1e4000+z)^1000", "bits"},
        {"z*1e99999", "bits"},
    };
    for (const auto& item : cases) {
        CHECK_THROWS_WITH_AS(Method::from_delta(item.first), Contains(item.second), InputError);
    }
    CHECK(Method::from_delta("(1-z)^1024").definition().numerator.coefficient(2) == 1024 * 1023 / 2);
}

}  // namespace
}  // namespace ttr
