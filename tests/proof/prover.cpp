#include "ttr/proof/prover/prover.hpp"

#include <doctest/doctest.h>

#include <random>

#include "ttr/formula/parser.hpp"
#include "ttr/number/algebraic.hpp"
#include "ttr/proof/order.hpp"
#include "ttr/proof/prover/zero_test.hpp"

namespace ttr::proof {
namespace {

formula::Statement parsed(const std::string& text) {
    return formula::parse_statement(text, formula::Dialect::claim);
}

/// Such as "proved", "fails at 7" or "gap at 2, undefined at 500".
std::string outcome(const std::string& text, long first_order = 2) {
    const Proof proof = prove(parsed(text), first_order);
    if (proof.is_complete()) return "proved";
    std::string result = proof.gap ? "gap at " + proof.gap->order.to_string() : "";
    if (proof.gap && proof.failure) result += ", ";
    if (proof.failure) {
        result += proof.failure->finding.kind == Finding::Kind::fails ? "fails at " : "undefined at ";
        result += proof.failure->order.to_string();
    }
    return result;
}

TEST_CASE("what is proved also holds by direct evaluation") {
    for (const std::string text : {
             "sum(k=1..J-2, dU(k,y)) = (2*(J+1)*y^2 - (J-1)*(1+y)) / (2*(1-y)^2*(1+y))",
             "sum(k=1..J, k^3) = (J*n/2)^2",
             "sum(k=1..J, sum(j=1..k, (-1)^j*j)) = ((-1)^J*(J+1) - J - 1)/4",
             "sum(k=1..J, (-1)^(k^2)) = ((-1)^J - 1)/2",
             "sum(k=0..J, y^k) = (1 - y^n)/(1-y)",
             "sum(k=0..J, t^k)/(1 - t^n) = 1/(1-t)",
             "U(J,-t) = (-1)^J*U(J,t)",
             "dU(J,1) = J*(J+1)*(J+2)/3",
             "U(J+3,1/2) = -U(J,1/2)",
             "sqrt(2)*sin(x + pi/4) = sin(x) + y",
             "(sqrt(3) + sqrt(5))^2*J = (8 + 2*sqrt(15))*J",
             "for k=1..J: sin(k*x)/sin(k*x) = 1",
             "for k=2..J-1: sum(j=0..J, (y - cos((2*j+1)*x))*cos(k*(2*j+1)*x)) = 0",
             "for m=0..J: (n-m)*cos(m*x) + cot(x)*sin(m*x) = 2*sum(j=1..n-m-1, sin(j*x)*sin((j+m)*x))",
             "for j=1..J-1: y - cos((2*j+1)*x) > 0",
             "sum(k=0..J, binom(J,k)*k^2) = J*(J+1)*2^(J-2)",
             "for m=0..J: sum(k=0..J, binom(J,k)*binom(k,m)) = binom(J,m)*2^(J-m)",
             "for k=2..J-1: A(k) = (-1)^k*8*(1-y)/n*dU(J-k,y)",
             "c(J) = 2^J*(1-y)/n",
             "p(n) = (-1)^n*(1-y)/n",
             "delta(-1) = 8/(n*(1-y))",
             "area/pi = n^2*(1+y)^2/6 + (2-y)*(1+y)*(10-7*y)/(6*(1-y)) + (1-y)^2/n",
         }) {
        CAPTURE(text);
        CHECK(outcome(text) == "proved");
        for (const long order : {11, 12, 23}) CHECK(Order(order).decide(parsed(text)).holds());
    }
}

TEST_CASE("each rule beyond the paper's needs proves an identity, and not that with a slip") {
    for (const std::string text : {
             "sum(k=1..J-1, sin(k*pi/J)) + sum(k=1..J, cos(2*k*pi/(2*J+1))) = cot(pi/(2*J)) - 1/2",
             "sum(k=1..J, 1/(t-cos(k*x))) = dU(J,t)/U(J,t)",
             "sum(k=0..2*J, tan(k*pi/(2*J+1))) = 0",
             "for m=0..n: sum(k=1..J, sin(m*k*x)^2/sin(k*x)^2) = m*(n-m)",
             "prod(k=1..J, 2*sin(k*x/2)) = sqrt(n)",
             "prod(k=1..J, cos(k*x)) = sin(n*pi/2)/2^J",
             "prod(k=1..J, (-1)^floor(k/2)*2^k) = (-1)^floor(J^2/4)*2^(J*n/2)",
             "sum(k=1..J, 3^(k-1)*sin(t/3^k)^3) = (3^J*sin(t/3^J) - sin(t))/4",
             "sum(k=1..J, 1/(T(k,t)*T(k-1,t))) = U(J-1,t)/T(J,t)",
             "sum(k=0..J, exp(k*x)) = (exp(pi)-1)/(exp(x)-1)",
             "T(J,2)^2 - 3*U(J-1,2)^2 + T(J,2*t^2-1) = 1 + T(2*J,t)",
             "T(n,2*t-1) + T(J-1,2*t-1) = (4*t-2)*T(J,2*t-1)",
             "sum(k=0..J, abs(2*k-J)) = floor(n^2/2)",
             "for m=0..J: sum(k=0..J-1, floor((m+k)/J)) = m",
         }) {
        CAPTURE(text);
        CHECK(outcome(text) == "proved");
        CHECK(Order(11).decide(parsed(text)).holds());
        CHECK(outcome(text + " + 1e-400") != "proved");
    }
}

TEST_CASE("the exceptional orders of other denominators than n are found") {
    CHECK(outcome("sum(k=0..2*J, cos(2*1009*k*pi/(2*J+1))) = 0") == "fails at 504");
    CHECK(outcome("0/sin(1000003*pi/(3*J+1)) = 0") == "undefined at 333334");
    CHECK(outcome("0/sin(1009*pi/(2000-J)) = 0") == "undefined at 991");
    CHECK(outcome("0/(exp(J)-exp(500)) = 0") == "undefined at 500");
    CHECK(outcome("0/(2^J-2^300) = 0") == "undefined at 300");
    CHECK(outcome("sqrt((J-500)^2) = 500-J") == "fails at 501");
    CHECK(outcome("sum(k=1..J, csc(k*x)^2*sin(400*k*x)^2) = 400*(n-400)", 399) == "proved");
    CHECK(outcome("sum(k=1..J, csc(k*x)^2*sin(400*k*x)^2) = 400*(n-400)", 398) == "fails at 398");
}

TEST_CASE("an induction needs its first order, and a sum that has begun") {
    const std::string sum = "sum(k=5..J, sec(k*t)*sec((k+1)*t))*sin(t) = tan(n*t) - tan(5*t)";
    CHECK(outcome(sum, 4) == "proved");
    CHECK(outcome(sum, 3) == "fails at 3");
    CHECK(outcome(sum + " + 1", 6) == "fails at 6");
}

TEST_CASE("a ratio that equals 1 at one order is found, however large the order") {
    CHECK(outcome("sum(k=0..J, cos(6*k*x)) = 0") == "fails at 2");
    CHECK(outcome("sum(k=0..J, cos(6*k*x)) = 0", 3) == "proved");
    CHECK(outcome("sum(k=0..J, cos(2000006*k*x)) = 0") == "fails at 1000002");
    CHECK(outcome("sum(k=0..J, cos(2*(10^30+57)*k*x)) = 0") == "fails at 1000000000000000000000000000056");
}

TEST_CASE("an exceptional order at which the statement holds is listed") {
    const Proof proof = prove(parsed("sum(k=0..J, sin(2000006*k*x)) = 0"));
    CHECK(proof.is_complete());
    CHECK(proof.separate_orders == std::vector<Rational>{1000002});
}

TEST_CASE("a vanishing denominator is found") {
    CHECK(outcome("(J-1000000)/(J-1000000) = 1") == "undefined at 1000000");
    CHECK(outcome("0/sin(pi*J/1000000) = 0") == "undefined at 1000000");
    CHECK(outcome("0/(cos(1009*x) - 1/2) = 0", 3) == "undefined at 3026");
    CHECK(outcome("0/(t^J - t^700) = 0") == "undefined at 700");
    CHECK(outcome("for k=1..J: 0/cos(k*x) = 0", 1000) == "undefined at 1001");
    CHECK(outcome("sum(k=500..J, 0/(k-k)) = 0") == "undefined at 500");
}

TEST_CASE("a sum that is empty up to some order is not continued backwards") {
    CHECK(outcome("sum(k=5..J, 1) = J - 4") == "fails at 2");
    CHECK(outcome("sum(k=5..J, 1) = J - 4", 4) == "proved");
    CHECK(outcome("sum(k=J..5000, 1) = 5001 - J") == "fails at 5002");
    CHECK(outcome("binom(J,1000000) = 0") == "fails at 1000000");
}

TEST_CASE("a tiny error is refuted") {
    CHECK(outcome("sin(x)^2 + y^2 = 1 + 1e-400") == "fails at 2");
    CHECK(outcome("sin(x)^2 + y^2 = 1 + 1e-400", 1'000'000'000) == "fails at 1000000000");
}

TEST_CASE("a sign that changes late is found") {
    CHECK(outcome("(J - 1000)*(J - 1002) >= 0") == "fails at 1001");
    CHECK(outcome("for k=1..n: sin(k*x) > 0", 5000) == "fails at 5000");
}

TEST_CASE("outside the class there is a gap, and an undefined order past it is still found") {
    CHECK(outcome("sum(k=1..J, 1/(k*(k+1))) = J/n") == "gap at 2");
    CHECK(outcome("sin(1)/(J-500) = sin(1)/(J-500)") == "gap at 2, undefined at 500");
    CHECK(outcome("9^9^9^9 = J") == "gap at 2");
}

TEST_CASE("a proof names the lemmas that it used, and no others") {
    CHECK(prove(parsed("sum(k=0..J, 2^k) = 2^n - 1")).lemmas.empty());
    CHECK(prove(parsed("sum(k=0..J, binom(J,k)) = 2^J")).lemmas == std::set{Lemma::binomial_theorem});
    CHECK(prove(parsed("for m=0..J-1: sum(k=0..J, (-1)^k*binom(J,k)*binom(k+2,m)) = 0")).lemmas ==
          std::set{Lemma::taylor_shift});
}

TEST_CASE("the sparse test for sums of roots of unity agrees with arithmetic in the number field") {
    std::mt19937 random(7);
    const auto below = [&](long limit) { return static_cast<long>(random() % limit); };
    int vanishing = 0;
    constexpr int trials = 200;
    for (int trial = 0; trial < trials; ++trial) {
        constexpr long order = 60;
        std::vector<symbolic::RootOfUnity> sum;
        for (long polygons = 1 + below(3); polygons > 0; --polygons) {
            const long corners = std::array{2, 3, 5}.at(below(3));
            const Rational start(2 * below(order), order);
            const long weight = below(2) == 0 ? 1 : -2;
            for (long k = 0; k < corners; ++k) sum.push_back({weight, start + Rational(2 * k, corners)});
        }
        if (trial % 2 == 1) sum[below(std::ssize(sum))].turn += Rational(2 * below(order), order);
        Algebraic real;
        Algebraic imaginary;
        for (const auto& [coefficient, turn] : sum) {
            real += coefficient.constant_term() * Algebraic::cos_pi(turn);
            imaginary += coefficient.constant_term() * Algebraic::cos_pi(turn - Rational(1, 2));
        }
        const bool is_zero = real.is_zero() && imaginary.is_zero();
        CHECK(symbolic::vanishes(sum) == is_zero);
        vanishing += is_zero ? 1 : 0;
    }
    CHECK(vanishing >= trials / 2);
    CHECK(vanishing < trials * 3 / 5);
}

}  // namespace
}  // namespace ttr::proof
