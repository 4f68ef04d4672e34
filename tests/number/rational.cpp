#include "ttr/number/rational.hpp"

#include <doctest/doctest.h>

#include <cmath>
#include <limits>
#include <numeric>
#include <random>
#include <stdexcept>

#include "ttr/number/ball.hpp"
#include "ttr/number/polynomial.hpp"

// Rationals, and the polynomials and balls made of them.
namespace ttr {
namespace {

TEST_CASE("a typed decimal is exact") {
    CHECK(Rational::from_decimal("0.1") == Rational(1, 10));
    CHECK(Rational::from_decimal("-1.25e-3") == Rational(-1, 800));
    CHECK(Rational::from_decimal("+.5E+1") == Rational(5));
    CHECK(Rational::from_decimal("010.") == Rational(10));
    CHECK(Rational::from_decimal("1e-400") == pow(Rational(10), -400));
    CHECK(Rational::from_decimal("-0.0e999999") == Rational(0));
    for (const char* text : {"", ".", "-", "e5", "1e", "1e+", "1e--2", "1.2.3", "1e2.5", "+-1", " 1", "1,5", "0x10",
                             "nan", "1e1000001", "1e99999999999999999999"}) {
        CAPTURE(text);
        CHECK_FALSE(Rational::from_decimal(text).has_value());
    }
}

TEST_CASE("rational arithmetic agrees with the machine's on small operands") {
    std::mt19937 random(1);
    std::uniform_int_distribution<long> any(-1000, 1000);
    std::uniform_int_distribution<long> positive(1, 1000);
    for (int trial = 0; trial < 300; ++trial) {
        const long a = any(random);
        const long b = positive(random);
        const long c = positive(random);
        const long d = positive(random);
        const Rational p(a, b);
        const Rational q(c, -d);
        const double quotient = static_cast<double>(a) / static_cast<double>(b);
        CHECK(p + q == Rational(a * d - b * c, b * d));
        CHECK(p - q == Rational(a * d + b * c, b * d));
        CHECK(p * q == Rational(-a * c, b * d));
        CHECK(p / q == Rational(-a * d, b * c));
        CHECK((p < q) == (a * d < -b * c));
        CHECK(p.to_double() == quotient);
        CHECK(floor(p) == std::lround(std::floor(quotient)));
        CHECK(ceil(p) == std::lround(std::ceil(quotient)));
        CHECK(p.denominator() == b / std::gcd(a, b));
        CHECK(mod(a, b) == (a % b + b) % b);
        CHECK(lcm(a, b) == std::lcm(a, b));
    }
}

TEST_CASE("every finite double survives the trip through a rational") {
    using Limits = std::numeric_limits<double>;
    for (const double value : {0.0, -0.1, 1e300, Limits::max(), Limits::min(), Limits::denorm_min()}) {
        CHECK(Rational::from_double(value).to_double() == value);
    }
    CHECK(Rational::from_double(0.1).to_string() == "3602879701896397/36028797018963968");
    CHECK_THROWS_AS(Rational::from_double(Limits::infinity()), std::domain_error);
}

TEST_CASE("a subnormal double is rounded once") {
    const Rational just_past_a_tie = pow(Rational(2), -1075) + pow(Rational(2), -1200);
    CHECK(just_past_a_tie.to_double() == std::numeric_limits<double>::denorm_min());
}

TEST_CASE("only an integer that fits becomes a long") {
    CHECK(Rational(-6, 3).to_long() == -2);
    CHECK_FALSE(Rational(1, 2).to_long().has_value());
    CHECK_FALSE(pow(Rational(2), 63).to_long().has_value());
}

TEST_CASE("binomials obey Pascal's rule for any top") {
    for (const Rational& top : {Rational(0), Rational(5), Rational(-3), Rational(1, 2), pow(Rational(10), 30)}) {
        for (long k = 0; k < 9; ++k) CHECK(binomial(top + 1, k) == binomial(top, k) + binomial(top, k - 1));
    }
    CHECK(binomial(Rational(52), 5) == 2'598'960);
    CHECK(binomial(Rational(3), 4) == 0);
    CHECK(binomial(Rational(1, 2), 3) == Rational(1, 16));
}

TEST_CASE("squares, common measures and prime factors are found") {
    CHECK(exact_sqrt(Rational(49, 4)) == Rational(7, 2));
    for (const Rational& other : {Rational(-4), Rational(4, 3), Rational(3, 4)}) CHECK_FALSE(exact_sqrt(other));
    CHECK(gcd(Rational(3, 4), Rational(-9, 10)) == Rational(3, 20));
    std::string factors;
    for (const auto& [prime, exponent] : prime_factors(-360)) factors += prime.to_string() + std::to_string(exponent);
    CHECK(factors == "233251");
}

TEST_CASE("division by zero throws where FLINT would abort") {
    CHECK_THROWS_AS(Rational(1, 0), std::domain_error);
    CHECK_THROWS_AS(pow(Rational(0), -1), std::domain_error);
    CHECK_THROWS_AS(mod(1, 0), std::domain_error);
    CHECK_THROWS_AS(Polynomial::monomial(1) / Polynomial(), std::domain_error);
}

TEST_CASE("evaluation commutes with the operations on polynomials") {
    std::mt19937 random(2);
    const auto number = [&] {
        return Rational(static_cast<long>(random() % 19) - 9, 1 + static_cast<long>(random() % 5));
    };
    const auto polynomial = [&] {
        std::vector<Rational> coefficients(random() % 6);
        for (Rational& coefficient : coefficients) coefficient = number();
        return Polynomial(coefficients);
    };
    for (int trial = 0; trial < 200; ++trial) {
        const Polynomial p = polynomial();
        const Polynomial q = polynomial();
        const Rational point = number();
        Rational sum;
        for (long k = -1; k <= 6; ++k) sum += p.coefficient(k) * pow(point, std::max(k, 0L));
        CHECK(p(point) == sum);
        CHECK((p - q)(point) == p(point) - q(point));
        CHECK((-p * q)(point) == -p(point) * q(point));
        CHECK(p(q)(point) == p(q(point)));
        CHECK(pow(p, 3) == p * p * p);
        CHECK(derivative(p * q) == derivative(p) * q + p * derivative(q));
        CHECK(Polynomial(p.coefficients()) == p);
        if (!q.is_zero()) CHECK(p * q / q == p);
    }
}

TEST_CASE("polynomials divide exactly or not at all") {
    const Polynomial z = Polynomial::monomial(1);
    CHECK(gcd(2 * z * z - 2, 3 * z + 3) == z + 1);
    CHECK_THROWS_AS((z * z + 1) / z, std::domain_error);
    CHECK_THROWS_AS(pow(z, -1), std::domain_error);
    CHECK((z - Polynomial::monomial(1)).degree() == -1);
}

TEST_CASE("the functions of a ball obey their functional equations at any precision") {
    for (const long bits : {40, 64, 333, 2000}) {
        const Ball a(Rational(7, 3), bits);
        const long kept = bits - 10;
        CHECK(agree(sqrt(a) * sqrt(a), a, kept));
        CHECK(agree(exp(log(a)), a, kept));
        CHECK(agree(sin(a) * sin(a) + cos(a) * cos(a), 1, kept));
        CHECK(agree(pow(-a, -3), -1 / (a * a * a), kept));
        CHECK(agree(sin_pi(Rational(2, 7), bits), sin(2 * Ball::pi(bits) / 7), kept));
        CHECK(agree(abs(-a), a, kept));
    }
    CHECK(Ball::pi(200).to_string(21) == "3.14159265358979323846");
    CHECK(bits_for_digits(100) == 333);
}

TEST_CASE("a ball works at the larger precision, and integers stay exact") {
    CHECK((Ball::pi(64) * Ball::pi(200)).precision() == 200);
    CHECK((1 + Ball::pi(64)).precision() == 64);
    const Ball large = std::numeric_limits<long>::max();
    CHECK(((large + 1) * (large - 1) - large * large + 1).sign() == 0);
    CHECK((Ball(21) / 56).to_double() == 0.375);
    CHECK_THROWS_AS(Ball(1) / 3, std::logic_error);
}

TEST_CASE("a wide or infinite ball decides nothing") {
    const Ball one(Rational(1), 100);
    for (const Ball& vague : {hull(-one, one), one / (one - 1), sqrt(-one), log(one - 1)}) {
        CHECK_FALSE(vague.sign().has_value());
        CHECK_FALSE(agree(vague, one, 5));
        CHECK_FALSE(agree(one, vague, 5));
        CHECK_FALSE(agree(vague, vague, 5));
    }
    const Ball near(1 + pow(Rational(2), -50), 100);
    CHECK(agree(one, near, 49));
    CHECK_FALSE(agree(one, near, 51));
}

}  // namespace
}  // namespace ttr
