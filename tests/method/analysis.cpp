#include "ttr/method/analysis.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <random>
#include <string>
#include <vector>

#include "ttr/error.hpp"
#include "ttr/method/definition.hpp"
#include "ttr/method/real_zeros.hpp"
#include "ttr/method/region.hpp"
#include "ttr/number/complex_ball.hpp"

namespace ttr::method {
namespace {

const Polynomial z = Polynomial::monomial(1);

std::string angle_of(const char* delta, int digits) {
    const std::optional<Angle> angle = analyse(Method::from_delta(delta), digits).angle;
    return angle ? angle->degrees.text() : "none";
}

ComplexBall delta_at(const Method& method, const ComplexBall& zeta) {
    const auto value = [&](const Polynomial& p) {
        ComplexBall sum;
        for (long k = p.degree(); k >= 0; --k) sum = sum * zeta + Ball(p.coefficient(k), 128);
        return sum;
    };
    return value(method.definition().numerator) / value(method.definition().denominator);
}

TEST_CASE("real zeros are isolated and refined, also in clusters and between pieces") {
    const Rational tiny = pow(Rational(10), -60);
    const std::vector<Rational> expected{{-1, 2}, 0, {1, 3}, Rational(1, 3) + tiny, 1 - tiny};
    Polynomial p = (1 - z * z) * (z - 2) * (pow(z - Rational(1, 5), 2) + tiny) * pow(3 * z - 1, 2);
    for (const Rational& zero : expected) p = p * (z - zero);
    std::vector<RealZero> zeros = zeros_between_ends(p);
    REQUIRE(zeros.size() == expected.size());
    for (RealZero& zero : zeros) zero.refine(1000);
    std::ranges::sort(zeros, {}, &RealZero::low);
    for (std::size_t k = 0; k < zeros.size(); ++k) {
        CHECK((zeros[k].low() <= expected[k] && expected[k] <= zeros[k].high()));
        CHECK(zeros[k].high() - zeros[k].low() <= pow(Rational(2), -1000));
        CHECK(zeros[k].is_zero_of(3 * z - 1) == (k == 2));
    }
}

TEST_CASE("the root condition is decided for every product of three known factors") {
    const Rational near = 1 + pow(Rational(10), -40);
    const std::vector<Polynomial> harmless{1, 2 - z, near + z * z};
    const std::vector<Polynomial> on_circle{1 - z, 1 + z, 1 + z * z, 5 - 6 * z + 5 * z * z};
    const std::vector<Polynomial> outside{z, 1 - 2 * z, 1 + near * z * z, 1 + 4 * z + z * z};
    std::vector<Polynomial> all = harmless;
    all.insert(all.end(), on_circle.begin(), on_circle.end());
    all.insert(all.end(), outside.begin(), outside.end());
    for (std::size_t i = 0; i < all.size(); ++i) {
        for (std::size_t j = 0; j <= i; ++j) {
            for (std::size_t k = 0; k <= j; ++k) {
                const bool repeats = j >= harmless.size() && (i == j || j == k);
                const Roots within = repeats ? Roots::repeated_on_circle : Roots::stable;
                CHECK(locate_roots(all[i] * all[j] * all[k]) ==
                      (i >= harmless.size() + on_circle.size() ? Roots::outside : within));
            }
        }
    }
}

TEST_CASE("the BDF of k steps has order k and C = 1/(k+1), and is zero-stable up to k = 6") {
    Polynomial delta;
    for (int k = 1; k <= 12; ++k) {
        delta += pow(1 - z, k) / k;
        CHECK(accuracy_of(delta, 1).order == k);
        CHECK(accuracy_of(delta, 1).C == Rational(1, k + 1));
        CHECK((locate_roots(delta) == Roots::stable) == (k <= 6));
    }
}

TEST_CASE("the angles of BDF3 and BDF4 have their known tangents to 500 digits") {
    const auto root = [](long above, long below) { return sqrt(Ball(Rational(above, below), 2000)); };
    for (const auto& [name, tangent] : {std::pair("bdf3", 329 * root(7, 5) / 27), {"bdf4", 699 * root(3, 2) / 256}}) {
        const Ball degrees = 180 * log(ComplexBall(1, tangent)).imag() / Ball::pi(2000);
        const std::optional<Angle> angle = analyse(Method::named(name), 500).angle;
        CHECK((angle && angle->degrees == round_to_digits(degrees, 500)));
    }
}

TEST_CASE("the angle can be a limit at a zero or a pole on the circle, and a tie goes to even") {
    // Past theta = 90 degrees, arg delta = 3 theta/2 + 90 degrees.
    CHECK(angle_of("(1-z)*(1+z^2)", 20) == "45.000000000000000000");
    CHECK(angle_of("1/((1-z)*(1+z^2))", 20) == "45.000000000000000000");
    CHECK(angle_of("(1-z)*(1+z^2)", 1) == "4e+1");
    // Here arg delta = theta, less 180 degrees once theta passes 120.
    CHECK(angle_of("1+z+z^2", 5) == "60.000");
    CHECK(angle_of("1+z+z^2+z^3+z^4+z^5+z^6+z^7", 2) == "22");
}

TEST_CASE("the angle is 0 if the locus touches the negative axis, or encloses it") {
    for (const char* delta : {"(1-z)^2", "(1-z)/z", "(1+z^2)/z", "(1-z)/(1+2*z)", "3*(1-z^2)/(1+4*z+z^2)",
                              "(1-z)/(1-0.9*z)^6", "(1+z^2)^2", "1-z+2*z/(1-1e-30+z)"}) {
        INFO(std::string(delta));
        CHECK(angle_of(delta, 5) == "0");
    }
}

TEST_CASE("a witness is nearly lowest where Re delta is bounded, even at a pole") {
    for (const auto& [delta, infimum] : {std::pair("z", -1.0),
                                         {"(1-z)/(1+z)+z", -1},
                                         {"(1-z)/(1+z)-3", -3},
                                         {"(1-z^2)/(1+z^2)+z^2/4", -0.25},
                                         {"(1-z)^2", -0.5}}) {
        const std::string formula = delta;
        CAPTURE(formula);
        const Witness witness = analyse(Method::from_delta(delta), 5).witness.value_or(Witness{});
        CHECK(witness.depth == Witness::Depth::nearly_lowest);
        CHECK(witness.real_delta.to_double() > infimum);
        CHECK(witness.real_delta.to_double() < 0.999 * infimum);
    }
}

TEST_CASE("a bad pole has a witness, however faint it is") {
    for (const char* delta : {"-2*(1-z)/(1+z)", "1-z-1e-30*(1-z^2)/(1+z^2)", "-((1-z)/(1+z))^2", "((1-z)/(1+z))^3",
                              "1+1e-40/(1-1e-20+z)", "(1+z)^2/z", "1+1e-30/(1+z^2+z)", "(1-z)/z"}) {
        INFO(std::string(delta));
        const Method method = Method::from_delta(delta);
        const Witness witness = analyse(method, 5).witness.value_or(Witness{});
        CHECK(witness.depth == Witness::Depth::unbounded);
        const ComplexBall zeta(Ball(witness.real.exact(), 1000), Ball(witness.imag.exact(), 1000));
        CHECK((abs(zeta) - 1).is_negative());
        CHECK(witness.real_delta < 0);
    }
}

TEST_CASE("random methods agree with dense sampling in 128 bits") {
    constexpr long samples = 1500;
    std::vector<ComplexBall> circle;
    for (long k = 0; k <= samples; ++k) circle.push_back(root_of_unity(Rational(k, 2 * samples), 128));
    std::mt19937 random(5);
    const auto pick = [&](long most) { return static_cast<long>(random() % (2 * most + 1)) - most; };
    // Its zeros are outside the disk, so that the circle alone decides.
    const auto factor = [&] {
        const std::string a = std::to_string(pick(10)) + "/12";
        const std::string b = std::to_string(pick(6)) + "/12";
        return "((1+(" + a + ")*z)^2+((" + b + ")*z)^2)";
    };
    int stable = 0;
    int with_sector = 0;
    int without_sector = 0;
    for (int trial = 0; trial < 90; ++trial) {
        std::string delta = "(1.1-z)";
        for (const char* operation : {"*", "/", "*", "*"}) delta += random() % 3 == 0 ? "" : operation + factor();
        INFO(std::string(delta));
        const Method method = Method::from_delta(delta);
        double lowest = HUGE_VAL;
        double angle = 180;
        double previous_imag = 0;
        for (const ComplexBall& zeta : circle) {
            const std::complex<double> value = delta_at(method, zeta).to_complex();
            lowest = std::min(lowest, value.real());
            const bool crosses = value.real() < 0 && value.imag() * previous_imag < 0;
            angle = std::min(angle, crosses ? 0 : std::abs(std::arg(-value)) * 180 / std::numbers::pi);
            previous_imag = value.imag();
        }
        if (std::abs(angle - 90) < 0.1) continue;
        const Analysis analysis = analyse(method, 10);
        REQUIRE(analysis.is_a_stable() == (angle > 90));
        ++(angle > 90 ? stable : angle > 0 ? with_sector : without_sector);
        if (angle > 90) continue;
        CHECK(std::abs(analysis.angle.value_or(Angle{}).degrees.exact().to_double() - angle) < 0.01);
        const Witness witness = analysis.witness.value_or(Witness{});
        CHECK(std::abs(witness.real_delta.to_double() / lowest - 1) < 0.002);
        const ComplexBall zeta(Ball(witness.real.exact(), 128), Ball(witness.imag.exact(), 128));
        CHECK(agree(delta_at(method, zeta).real(), Ball(witness.real_delta, 128), 80));
    }
    CHECK(std::min({stable, with_sector, without_sector}) >= 5);
}

bool encloses(const Region::Path& outline, std::complex<double> point) {
    double turn = 0;
    for (std::size_t k = 0; k < outline.size(); ++k) {
        turn += std::arg((outline[(k + 1) % outline.size()] - point) / (outline[k] - point));
    }
    return std::abs(turn) > 1;
}

TEST_CASE("the picture shows a point as stable just if the exact root condition holds there") {
    for (const char* delta : {"(1-z)+(1-z)^2/2+(1-z)^3/3+(1-z)^4/4+(1-z)^5/5+(1-z)^6/6", "2*(1-z)/(1+z)",
                              "-2*(1-z)/(1+z)", "24*(1-z)/(55*z-59*z^2+37*z^3-9*z^4)", "3*(1-z^2)/(1+4*z+z^2)",
                              "1-z-1e-8*(1-z^2)/(1+z^2)", "(1-z)/(1+z^2)", "((1-z)/(1+z))^2", "1/(1+z)^4"}) {
        INFO(std::string(delta));
        const Method method = Method::from_delta(delta);
        const Region region = stability_region(method, analyse(method, 5));
        const Polynomial& P = method.definition().numerator;
        const Polynomial& Q = method.definition().denominator;
        for (int k = 0; k < 100; ++k) {
            const auto point = region.centre + std::polar(region.half_width * (k + 1) / 100, 2.4 * k + 1);
            const auto is_close = [&](auto other) { return std::abs(other - point) < region.half_width / 100; };
            if (std::ranges::any_of(region.locus, is_close)) continue;
            const Polynomial real = P - Rational::from_double(point.real()) * Q;
            const Polynomial imag = Rational::from_double(point.imag()) * Q;
            const auto top = std::ranges::find_if(region.patches, [&](auto& p) { return encloses(p.outline, point); });
            REQUIRE(top != region.patches.end());
            CHECK(top->is_stable == (locate_roots(real * real + imag * imag) == Roots::stable));
        }
    }
}

TEST_CASE("a pole too faint for doubles is refused, not drawn wrongly") {
    const Method method = Method::from_delta("1-z-1e-30*(1-z^2)/(1+z^2)");
    CHECK_THROWS_AS(stability_region(method, analyse(method, 5)), InputError);
}

TEST_CASE("a stage that runs out of time leaves a warning, and the verdicts stand") {
    const Method bdf3 = Method::named("bdf3");
    CHECK(analyse(bdf3).warnings.empty());
    const auto without = [&](const Seconds& seconds, const std::vector<std::string>& missing) {
        const Analysis analysis = analyse(bdf3, default_digits, seconds);
        CHECK(analysis.order == 3);
        CHECK(analysis.is_zero_stable());
        CHECK_FALSE(analysis.is_a_stable());
        REQUIRE(analysis.warnings.size() == missing.size());
        for (std::size_t k = 0; k < missing.size(); ++k) CHECK(analysis.warnings[k].starts_with(missing[k]));
        return analysis;
    };
    CHECK_FALSE(without({.angle = 0}, {"the A(alpha) angle"}).angle);
    const std::optional<Witness> shallow = without({.lowest_point = 0}, {"the lowest value"}).witness;
    CHECK((shallow && shallow->depth == Witness::Depth::unknown && shallow->real_delta < 0));
    CHECK_FALSE(without({.lowest_point = 0, .any_witness = 0}, {"the lowest value", "a witness"}).witness);
}

TEST_CASE("verdicts that run out of time are refused") {
    CHECK_THROWS_WITH_AS(analyse(Method::named("bdf3"), default_digits, {.verdicts = 0}),
                         doctest::Contains("could not be decided"), InputError);
}

}  // namespace
}  // namespace ttr::method
