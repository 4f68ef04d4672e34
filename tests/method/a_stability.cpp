#include "ttr/method/a_stability.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <random>

#include "ttr/error.hpp"
#include "ttr/method/definition.hpp"
#include "ttr/method/method.hpp"
#include "ttr/method/quotient.hpp"
#include "ttr/number/ball.hpp"
#include "ttr/number/work_limit.hpp"
#include "ttr/theory/rounded.hpp"

namespace ttr::method {
namespace {

AStability decide(const Method& method) {
    return decide_a_stability(method.definition().numerator, method.definition().denominator);
}

TEST_CASE("a BDF or Adams method is A-stable if it is implicit and of order at most 2") {
    for (int order = 1; order <= 6; ++order) {
        CHECK(Method::named("bdf" + std::to_string(order)).is_a_stable() == (order <= 2));
    }
    CHECK(Method::named("tr").is_a_stable());
    CHECK_FALSE(Method::from_alpha_beta("-1,1", "1,0").is_a_stable());
    CHECK_FALSE(Method::from_alpha_beta("0,-1,1", "-1/2,3/2,0").is_a_stable());
    CHECK_FALSE(Method::from_alpha_beta("0,-1,1", "-1/12,8/12,5/12").is_a_stable());
    CHECK_FALSE(Method::from_alpha_beta("0,0,-1,1", "1/24,-5/24,19/24,9/24").is_a_stable());
}

TEST_CASE("a theta method is A-stable from theta = 1/2 on") {
    const Rational half(1, 2);
    const Rational tiny = pow(Rational(10), -100);
    for (const Rational& theta : std::vector<Rational>{-1, 0, {1, 3}, half - tiny, half, half + tiny, 1, 5}) {
        const std::string beta = (1 - theta).to_string() + "," + theta.to_string();
        CHECK(Method::from_alpha_beta("-1,1", beta).is_a_stable() == (theta >= half));
    }
}

TEST_CASE("the right sign on the circle does not excuse a bad pole") {
    for (const char* delta : {
             "3*(1-z^2)/(1+4*z+z^2)",      // Milne-Simpson: a pole inside
             "(1-z^2)/(2*z)",              // the explicit midpoint rule: a pole at 0
             "-2*(1-z)/(1+z)",             // a residue of the wrong sign
             "1-z-1e-30*(1-z^2)/(1+z^2)",  // the same at i and -i, and faint
             "-((1-z)/(1+z))^2",           // a double pole
             "((1-z)/(1+z))^3",            // a triple pole
             "1+1e-40/(1-1e-20+z)",        // a faint pole just inside
             "(1+z)^2/z",                  // real on the circle
         }) {
        CAPTURE(delta);
        const AStability result = decide(Method::from_delta(delta));
        CHECK_FALSE(result.negative_cosine);
        CHECK(result.minus_ones_inside > 0);
        CHECK_FALSE(Method::from_delta(delta).is_a_stable());
    }
}

TEST_CASE("simple poles on the circle, poles outside and cancelled poles do no harm") {
    for (const char* delta : {"(1-z^2)/(1+z^2)", "(1+z)/(1-z)", "1-z+1e-30*(1-z^7)/(1+z^7)", "1+1e-40/(1+1e-20+z)",
                              "(1-z)*(1-2*z)/(1-2*z)", "2*(1-z^2)/(1+z)^2", "1+z^5"}) {
        CAPTURE(delta);
        CHECK(Method::from_delta(delta).is_a_stable());
    }
    CHECK(Method::from_alpha_beta("2,-3,1", "0,-2,1").is_a_stable());
}

TEST_CASE("the last digit of a coefficient decides") {
    CHECK(Method::from_c("2/3").is_a_stable());
    CHECK(Method::from_c("0.6666666666666666").is_a_stable());
    CHECK_FALSE(Method::from_c("0.6666666666666667").is_a_stable());
    CHECK(Method::from_c("0.893817850529318,0.684154908023834,0.629642997466429").is_a_stable());
    CHECK(Method::ttr(10'000).is_a_stable());
}

/// Re P(e^(i theta)), by the real and imaginary parts of the powers of e^(i theta); the latter are over sin(theta).
Rational real_part(const Polynomial& polynomial, const Rational& cosine) {
    Rational sum;
    Rational real = 1;
    Rational imaginary;
    for (const Rational& coefficient : polynomial.coefficients()) {
        sum += coefficient * real;
        const Rational next = real * cosine - imaginary * (1 - cosine * cosine);
        imaginary = real + imaginary * cosine;
        real = next;
    }
    return sum;
}

TEST_CASE("the paper's rounded values lose A-stability, at a point that can be checked") {
    const Method remark = Method::from_c("0.894427190999916,0.683281572999748,0.611145618000168");
    const Method table = Method::from_c("0.9479,0.8437,0.7998,0.2734,0.9054");
    for (const Method& method : {remark, table}) {
        CHECK_FALSE(method.is_a_stable());
        CHECK(real_part(method.definition().numerator, decide(method).negative_cosine.value_or(1)) < 0);
    }
    CHECK(decide(remark).negative_cosine.value_or(1).to_double() == doctest::Approx(0.309017));
}

TEST_CASE("a method that runs out of time is refused, and gets no verdict") {
    const Method method = Method::from_c("2/3");
    {
        const TimeLimit none(0);
        CHECK_THROWS_WITH_AS((void)method.is_a_stable(), doctest::Contains("could not be decided"), InputError);
        CHECK_THROWS_WITH_AS(Method::from_delta("1-z"), doctest::Contains("too long"), InputError);
    }
    CHECK(method.is_a_stable());
}

/// The optimal method in the Fejér form, with c_2 and all A_k rounded to doubles and scaled by 1 - eta.
/// That turns T into (1 - eta) T + 4 eta, and the optimal T has zeros.
Polynomial scaled_optimum(int order, const Rational& eta) {
    std::vector<Rational> values;
    for (const double value : double_values(order, Basis::fejer)) values.push_back(Rational::from_double(value));
    const Polynomial d = 1 - Polynomial::monomial(1);
    const Polynomial tail = values[0] * pow(d, 3) / 4 + pow(d, 4) * Polynomial(std::span(values).subspan(1)) / 16;
    return d + d * d / 2 + (1 - eta) * tail;
}

TEST_CASE("a hundred near-double zeros are told apart from true ones") {
    constexpr int order = 200;
    const Rational eta = order * pow(Rational(2), -53);  // Rounding moves T by less than order 2^-52.
    CHECK(decide_a_stability(scaled_optimum(order, eta), 1).holds());
    CHECK_FALSE(decide_a_stability(scaled_optimum(order, -eta), 1).holds());
}

constexpr long sampling_bits = 128;

Ball squared_modulus(const std::vector<Rational>& polynomial, const Ball& x, const Ball& y) {
    Ball real;
    Ball imaginary;
    for (std::size_t k = polynomial.size(); k-- > 0;) {
        const Ball next = real * x - imaginary * y + Ball(polynomial[k], sampling_bits);
        imaginary = real * y + imaginary * x;
        real = next;
    }
    return real * real + imaginary * imaginary;
}

/// The least of 2 Re delta / (1 + |delta|^2) on a polar grid of the upper half disk, or the first value below -margin.
double sampled_minimum(const Quotient& delta, double margin) {
    constexpr long rings = 10;
    constexpr long rays = 60;
    const std::vector<Rational> sum = (delta.numerator() + delta.denominator()).coefficients();
    const std::vector<Rational> difference = (delta.numerator() - delta.denominator()).coefficients();
    double least = 1;
    for (long ray = 0; ray <= rays && least >= -margin; ++ray) {
        const Ball x = cos_pi(Rational(ray, rays), sampling_bits) / rings;
        const Ball y = sin_pi(Rational(ray, rays), sampling_bits) / rings;
        for (long ring = 0; ring <= rings; ++ring) {
            const Ball plus = squared_modulus(sum, ring * x, ring * y);
            const Ball minus = squared_modulus(difference, ring * x, ring * y);
            least = std::min(least, ((plus - minus) / (plus + minus)).to_double());
        }
    }
    return least;
}

TEST_CASE("the decision agrees with dense sampling of the disk where the margin is clear") {
    constexpr double margin = 0.05;
    std::mt19937 random(2024);
    const auto polynomial = [&random](long head) {
        std::vector<Rational> coefficients(1 + random() % 5);
        for (Rational& value : coefficients) value = static_cast<long>(random() % 7) - 3;
        return Polynomial(coefficients) + head * Polynomial::monomial(random() % 4 == 0 ? 1 : 0);
    };
    int stable = 0;
    int negative_on_circle = 0;
    int pole_inside = 0;
    for (int trial = 0; trial < 600; ++trial) {
        const Polynomial above = polynomial(6);
        const Quotient delta(above, polynomial(5));
        const double least = sampled_minimum(delta, margin);
        if (std::abs(least) <= margin) continue;
        const AStability result = decide_a_stability(delta.numerator(), delta.denominator());
        CAPTURE(trial);
        CHECK(result.holds() == (least > 0));
        ++(result.holds() ? stable : result.negative_cosine ? negative_on_circle : pole_inside);
    }
    CHECK(stable > 50);
    CHECK(negative_on_circle > 50);
    CHECK(pole_inside > 5);
}

}  // namespace
}  // namespace ttr::method
