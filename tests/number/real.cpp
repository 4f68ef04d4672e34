#include "ttr/number/real.hpp"

#include <doctest/doctest.h>

#include <cmath>
#include <numbers>
#include <numeric>
#include <random>
#include <thread>

// Real, and the exact numbers that it is made of.
namespace ttr {
namespace {

using Trig = TrigPolynomial;

Rational tiny() {
    return pow(Rational(10), -400);
}

TEST_CASE("the minimal polynomial of cos(pi/n) has the degree phi(2n)/2 and vanishes there") {
    for (long n = 2; n <= 40; ++n) {
        CAPTURE(n);
        long totient = 0;
        for (long k = 1; k <= 2 * n; ++k) totient += std::gcd(k, 2 * n) == 1 ? 1 : 0;
        const NumberField& field = NumberField::cosine(n);
        CHECK(field.degree() == totient / 2);
        Algebraic value;
        for (long k = field.degree(); k >= 0; --k) {
            value = value * Algebraic::cos_pi(Rational(1, n)) + field.minimal_polynomial().coefficient(k);
        }
        CHECK(value.is_zero());
        CHECK(agree(field.generator().enclose(100), cos(Ball::pi(120) / n), 95));
    }
}

TEST_CASE("the addition theorems hold across cyclotomic fields") {
    std::mt19937 random(3);
    const auto turn = [&] {
        return Rational(static_cast<long>(random() % 61) - 30, 1 + static_cast<long>(random() % 12));
    };
    for (int trial = 0; trial < 100; ++trial) {
        const Rational a = turn();
        const Rational b = turn();
        const Algebraic sine = Algebraic::sin_pi(a + b);
        CHECK(sine == Algebraic::sin_pi(a) * Algebraic::cos_pi(b) + Algebraic::cos_pi(a) * Algebraic::sin_pi(b));
        CHECK(agree(sine.enclose(100), sin_pi(a + b, 120), 95));
    }
    CHECK(Algebraic::cos_pi(Rational(2, 3)).to_rational() == Rational(-1, 2));
}

TEST_CASE("every algebraic number but zero has an inverse, short or long") {
    const Rational prime = pow(Rational(2), 62) - 57;  // The one modulo which an inverse is guessed.
    for (const long n : {4, 7, 30, 41}) {
        for (const Algebraic& y : {NumberField::cosine(n).generator(), Algebraic::cos_pi(Rational(1, n))}) {
            for (const Algebraic& value : {1 + y, y * y * y / 7 - 1'000'003 * y + 5, y * prime, 1 + y * prime}) {
                CHECK(value * (1 / value) == 1);
            }
            CHECK_THROWS_AS(y / (y * 0), std::domain_error);
        }
    }
}

TEST_CASE("unrelated or enormous number fields are refused") {
    CHECK_THROWS_AS(NumberField::cosine(5).generator() + NumberField::cosine(7).generator(), std::logic_error);
    CHECK_THROWS_AS(Algebraic::cos_pi(tiny()), TooExpensive);
    CHECK_THROWS_AS(Algebraic::cos_pi(Rational(1, 997)) + Algebraic::cos_pi(Rational(1, 991)), TooExpensive);
}

TEST_CASE("equal surds are equal however they are written, and 1e-400 tells them apart") {
    SquareRoots root;
    for (const Surd& zero :
         {root(2) * root(3) - root(6), root(8) - 2 * root(2), root(5 + 2 * root(6)) - root(2) - root(3),
          root(root(2) * root(8)) - 2, 1 + root(5) - 4 * Surd(Algebraic::cos_pi(Rational(1, 5))), root(0)}) {
        CHECK(zero.is_zero());
        CHECK((zero + tiny()).sign() == 1);
        CHECK((zero - tiny()).sign() == -1);
        CHECK_THROWS_AS(static_cast<void>(zero.inverse()), std::domain_error);
    }
}

TEST_CASE("a surd whose conjugate vanishes is not zero, and has an inverse") {
    SquareRoots root;
    const Surd product = root(2) * root(3);
    for (const Surd& value : {product + root(6), tiny() * (product + root(6))}) {
        CHECK_FALSE(value.is_zero());
        CHECK((value * value.inverse() - 1).is_zero());
    }
}

TEST_CASE("a negative number has no square root, however small it is") {
    SquareRoots root;
    CHECK_THROWS_AS(root(-4), std::domain_error);
    CHECK_THROWS_AS(root(root(2) - root(2 + tiny())), std::domain_error);
}

TEST_CASE("products of sines and cosines take the values that libm gives") {
    const Rational t(7, 10);
    for (long a = -2; a <= 2; ++a) {
        for (long b = -3; b <= 3; ++b) {
            Trig left = Trig::sin(a);
            left += 3 * Trig::cos(a) * Trig::t();
            Trig right = Trig::sin(Rational(b, 2)) * Trig::pi();
            right += -Trig::cos(Rational(b, 2));
            const double u = (a * t).to_double();
            const double v = (b * t / 2).to_double();
            const double expected = (std::sin(u) + 2.1 * std::cos(u)) * (std::sin(v) * std::numbers::pi - std::cos(v));
            CHECK(std::abs((left * right).enclose(t, 100).to_double() - expected) < 1e-14);
        }
    }
}

TEST_CASE("only a rational combination of 1, pi and t is linear") {
    const Real pi = Trig::pi();
    const Real t = Trig::t();
    const auto angle = (5 + pi / 3 - 2 * t).to_linear().value_or(Trig::Linear{});
    CHECK(angle.offset == 5);
    CHECK(angle.turn == Rational(1, 3));
    CHECK(angle.frequency == -2);
    for (const Real& other :
         {pi * Trig::exp(1), pi * t, pi / t, t * Trig::cos(1), pi * Algebraic::cos_pi(Rational(1, 4))}) {
        CHECK_FALSE(other.to_linear().has_value());
    }
}

TEST_CASE("identities in t are decided") {
    const Real sine = Trig::sin(1);
    const Real cosine = Trig::cos(1);
    const Real t = Trig::t();
    for (const Real& zero : {sine * sine + cosine * cosine - 1, Real(Trig::sin(2)) / sine - 2 * cosine,
                             (1 - cosine) / sine - sine / (1 + cosine), 1 / (1 / t + 1) - t / (t + 1)}) {
        CHECK(zero.is_zero());
        CHECK_FALSE((zero + tiny()).is_zero());
        CHECK_THROWS_AS(1 / zero, std::domain_error);
    }
    CHECK_THROWS_AS(static_cast<void>((1 / t).sign()), Undecided);
}

TEST_CASE("random expressions in t take the values that rational arithmetic gives") {
    std::mt19937 random(4);
    const Rational point(1009, 997);
    for (int trial = 0; trial < 50; ++trial) {
        std::vector<std::pair<Real, Rational>> pool{{Trig::t(), point}, {2, 2}, {Real(Trig::t()) + 1, point + 1}};
        for (int step = 0; step < 7; ++step) {
            const auto [a, p] = pool[random() % pool.size()];
            const auto [b, q] = pool[random() % pool.size()];
            const auto operation = random() % 4;
            if (operation == 0) pool.emplace_back(a + b, p + q);
            if (operation == 1) pool.emplace_back(a - b, p - q);
            if (operation == 2) pool.emplace_back(a * b, p * q);
            if (operation == 3 && !q.is_zero()) pool.emplace_back(a / b, p / q);
            CHECK(agree(pool.back().first.enclose(point, 400), Ball(pool.back().second, 400), 200));
        }
    }
}

TEST_CASE("a sum of fractions takes each factor of the denominators once") {
    using Quotient = Fraction<Rational>;
    Quotient sum = Quotient(1, {{2, 3}, {5, 1}}) - Quotient(1, {{2, 1}, {7, 2}}) * Quotient(3, {{5, 1}});
    CHECK(sum.expanded_denominator() == 8 * 5 * 49);
    CHECK(sum.numerator() == 49 - 12);
    sum += sum;
    CHECK(sum.numerator() / sum.expanded_denominator() == Rational(37, 980));
}

TEST_CASE("an exact value always has a sign, and a ball around zero has none") {
    const Real pi = Trig::pi();
    CHECK((pi - Rational(355, 113)).sign() == -1);
    CHECK((1 / pi - 1 / (pi + tiny())).sign() == 1);
    const Real mixed = pi - Ball::pi(100);
    CHECK_FALSE(mixed.is_exact());
    CHECK((mixed + 1).sign() == 1);
    CHECK_THROWS_AS(static_cast<void>(mixed.is_zero()), Undecided);
    CHECK_THROWS_AS(1 / mixed, Undecided);
    CHECK_THROWS_AS(mixed * Trig::t(), std::logic_error);
}

TEST_CASE("repeated squaring is stopped before it fills the memory") {
    const auto square_for_ever = [](Real value) {
        for (;;) value = value * value;
    };
    CHECK_THROWS_AS(square_for_ever(9), TooExpensive);
    CHECK_THROWS_AS(square_for_ever(Trig::pi()), TooExpensive);
    CHECK_THROWS_AS(square_for_ever(1 / Real(Trig::t())), TooExpensive);
}

TEST_CASE("a spent time limit stops its own thread, outlasts an inner one, and ends with its scope") {
    SquareRoots root;
    const Surd surd = root(2);
    {
        const TimeLimit spent(0);
        CHECK_THROWS_AS(Real(2) * 3, TooExpensive);
        CHECK_THROWS_AS(static_cast<void>(surd.enclose(64)), TooExpensive);
        std::thread([] { CHECK_NOTHROW(TimeLimit::poll()); }).join();
        const TimeLimit generous(1e6);
        CHECK_THROWS_AS(TimeLimit::poll(), TooExpensive);
    }
    CHECK_NOTHROW(TimeLimit::poll());
}

}  // namespace
}  // namespace ttr
