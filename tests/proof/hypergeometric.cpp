#include "ttr/proof/hypergeometric/hypergeometric.hpp"

#include <doctest/doctest.h>
#include <fmt/format.h>

#include <string>
#include <vector>

#include "ttr/formula/parser.hpp"
#include "ttr/proof/check.hpp"
#include "ttr/proof/hypergeometric/checker.hpp"
#include "ttr/proof/hypergeometric/search.hpp"
#include "ttr/proof/order.hpp"

namespace ttr::proof::hypergeometric {
namespace {

Proof attempt(const std::string& text, long first_order = 2) {
    Proof proof;
    proof.gap = {first_order, "not tried"};
    close_gap(formula::parse_statement(text), first_order, proof);
    return proof;
}

void require_proved(const std::vector<std::string>& statements) {
    for (const std::string& text : statements) {
        const Proof proof = attempt(text);
        CHECK_MESSAGE(proof.is_complete(), text, ": ", proof.gap ? proof.gap->reason : "refuted");
    }
}

void require_failure(const std::string& text, Finding::Kind kind, const Rational& order) {
    CAPTURE(text);
    const Proof proof = attempt(text);
    REQUIRE(proof.failure);
    CHECK_FALSE(proof.gap);
    CHECK(proof.failure->finding.kind == kind);
    CHECK(proof.failure->order.to_string() == order.to_string());
}

TEST_CASE("classical binomial sums are proved") {
    require_proved({
        "sum(k=0..J, binom(J,k)*t^k) = (1+t)^J",
        "sum(k=0..J, binom(J,k)^2) = binom(2*J,J)",
        "sum(k=0..J, binom(t,k)*binom(J,k)) = binom(t+J,J)",
        "sum(k=0..J, binom(J,k)^3) = sum(k=0..J, binom(J,k)^2*binom(2*k,J))",
        "sum(k=-J..J, (-1)^k*binom(2*J,J+k)^3) = (3*J)!/J!^3",
        "sum(k=0..J, (-1)^k*binom(J,k)/(t+k)) = 1/(t*binom(t+J,J))",
        "sum(k=0..J, binom(J,k)^2*binom(t+k,2*J)) = binom(t,J)^2",
        "sum(k=0..J, (-1)^k*binom(J,k)^2) = (1+(-1)^J)/2*(-1)^floor(J/2)*binom(J,floor(J/2))",
        "sum(k=0..floor(J/2), binom(J,2*k)) = 2^(J-1)",
        "sum(k=0..J, binom(J,3*k)) = (2^J+2*cos(J*pi/3))/3",
        "sum(k=0..J, binom(J-k,k)) = (((1+sqrt(5))/2)^n-((1-sqrt(5))/2)^n)/sqrt(5)",
        "sum(k=0..floor(J/2), (-1)^k*binom(J-k,k)*(2*t)^(J-2*k)) = U(J,t)",
        "sum(k=-J..J, abs(k)*binom(2*J,J+k)) = J*binom(2*J,J)",
        "sum(k=1..J, k*k!) = n! - 1",
    });
}

TEST_CASE("rational sums and products are proved") {
    require_proved({
        "sum(k=1..J, 1/(k*(k+1))) = J/n",
        "sum(k=1..J, k/(k^4+k^2+1)) = J*n/(2*(J^2+J+1))",
        "sum(k=1..2*J, (-1)^(k+1)/k) = sum(k=1..J, 1/(J+k))",
        "sum(k=1..J, (-1)^(k+1)*binom(J,k)/k) = sum(k=1..J, 1/k)",
        "sum(k=1..J, sum(j=1..k, 1/j)/k) = (sum(k=1..J, 1/k)^2 + sum(k=1..J, 1/k^2))/2",
        "sum(k=0..J, binom(J,k)^2*sum(j=1..k, 1/j)) = binom(2*J,J)*(2*sum(k=1..J, 1/k) - sum(k=1..2*J, 1/k))",
        "prod(k=1..J, 4*k^2/(4*k^2-1)) = 16^J/((2*J+1)*binom(2*J,J)^2)",
        "prod(k=2..J, (k^3-1)/(k^3+1)) = 2*(J^2+J+1)/(3*J*n)",
        "sum(k=0..J, prod(j=0..k-1, t+j)/k!) = prod(j=1..J, t+j)/J!",
        "(2*J-1)!! = (2*J)!/(2^J*J!)",
    });
}

TEST_CASE("statements with a range of their own are proved") {
    require_proved({
        "for k=-3..2*J: binom(n,k) = binom(J,k) + binom(J,k-1)",
        "for k=0..J: k*binom(t,k) = t*binom(t-1,k-1)",
        "for k=0..J: binom(-J,k) = (-1)^k*binom(J+k-1,k)",
        "for m=0..J: sum(k=0..J, binom(k,m)) = binom(n,m+1)",
        "for m=0..2*J: sum(k=0..m, binom(J,k)*binom(J,m-k)) = binom(2*J,m)",
    });
}

TEST_CASE("an identity that is true up to J = 1000 is refuted at 1001") {
    using Kind = Finding::Kind;
    require_failure("sum(k=0..J, binom(J,k)^2) = binom(2*J,J) + binom(J,1001)", Kind::fails, 1001);
    require_failure("sum(k=0..J, binom(J,k)^2) = binom(2*J,J) + abs(J-1000) + J - 1000", Kind::fails, 1001);
    require_failure("sum(k=1..J, 1/(k*(k+1))) = J/n + sum(k=1001..J, 1/k)", Kind::fails, 1001);
    require_failure("sum(k=1..J, 1/(k*(k+1))) = J/n + sum(k=10^20..J, 1)", Kind::fails, ttr::pow(Rational(10), 20));
    require_failure("for k=0..J: binom(1000-J,k) = binom(1000-J,1000-J-k)", Kind::fails, 1001);
}

TEST_CASE("a recurrence whose leading coefficient vanishes needs a new initial value") {
    // The sum is 0 but for J = 40.
    require_failure("sum(k=0..2*J, (-1)^k*binom(J,k)*binom(k,40)) = 0", Finding::Kind::fails, 40);
}

TEST_CASE("a pole is found at the first order whose range reaches it") {
    using Kind = Finding::Kind;
    require_failure("sum(k=1..J, 1/((k-1000)*(k-999))) = -1/999 - 1/(J-999)", Kind::undefined, 999);
    require_failure("sum(k=1..J, 1/((k-10^30)*(k-10^30-1))) = -1/10^30 - 1/(J-10^30)", Kind::undefined,
                    ttr::pow(Rational(10), 30));
    require_failure("sum(k=1..J, (k-500)/(k-500)/k) = sum(k=1..J, 1/k)", Kind::undefined, 500);
    require_failure("sum(k=1..J, 0/(3*k-2*J-200)) = 0", Kind::undefined, 200);
    require_failure("sum(k=0..J, (90-k)!/(90-k)!) = n", Kind::undefined, 91);
    require_failure("prod(k=1..J, (k-20)/(k-70)*(k-70)) = prod(k=1..J, k-20)", Kind::undefined, 70);
}

TEST_CASE("what cannot be justified is a gap") {
    for (const char* text : {
             "sum(k=1..J, 0/(k^2-2*J^2+k*J*100-10^9)) = 0",
             "sum(k=0..J, binom(J,k)*J^k) = n^J",
             "sum(k=1..J, 1/(k^2+J^2)) = sum(k=0..J-1, 1/((k+1)^2+J^2))",
             "(2^J-2^100)/(2^J-2^100) = 1",
             // The factor is k - 50, in a form whose t does not cancel until the root is squared.
             "prod(k=1..J, k-50+4*t^2-1-U(2,t))/prod(k=1..J, k-50+4*t^2-1-U(2,t)) = 1",
         }) {
        CAPTURE(text);
        CHECK(attempt(text).gap);
    }
}

/// The sum of binom(m,k)^2 over k = 0..m.
struct Squares {
    Poly m = Poly::variable(slot::order);
    Poly k = Poly::variable(slot::bound);
    Poly z = Poly::variable(slot::factor);
    Sum sum{slot::bound, 0, m, {1, {{z, m, 2}, {z, k, -2}, {z, m - k, -2}}, {}, {}}, "k"};
    Certificate certificate = find_certificate(sum, slot::order, 1).value();
    Region region{20};
};

TEST_CASE_FIXTURE(Squares, "the checker adds the terms at a certificate's pole on their own") {
    CHECK(certificate.coefficients == std::vector{m * -4 - 2, m + 1});
    CHECK(certificate.multiplier.below().substitute(slot::bound, m + 1).is_zero());
    CHECK(telescope(region, sum, slot::order, certificate).is_zero());
    // From k = 3 on the boundary terms do not cancel.
    sum.first = 3;
    CHECK_FALSE(telescope(region, sum, slot::order, certificate).is_zero());
}

TEST_CASE_FIXTURE(Squares, "the checker refuses a certificate that was tampered with") {
    const auto refuses = [&](const Certificate& forged) {
        CHECK_THROWS_AS(telescope(region, sum, slot::order, forged), Unjustified);
    };
    const auto& [a, g] = certificate;
    refuses({a, g + 1});
    refuses({a, g * Ratio(1 + Rational(1, 1'000'000'007))});
    refuses({a, g.substitute(slot::bound, k + 1)});
    refuses({{a[0] + 1, a[1]}, g});
    refuses({{a[1], a[0]}, g});
    refuses({{a[0]}, g});
    // These telescope, and say nothing of the last sum.
    refuses({{0, 0}, 0});
    refuses({{a[0], a[1], 0}, g});
    refuses({{Poly::variable(slot::order + 1) * 2 + 1}, 0});
    refuses({{}, 0});
}

TEST_CASE_FIXTURE(Squares, "the checker stops short of a zero of the leading coefficient") {
    const Poly factor = m - 500;
    const auto& [a, g] = certificate;
    telescope(region, sum, slot::order, {{a[0] * factor, a[1] * factor}, g * factor});
    CHECK(region.last(slot::order) == Poly(499));
}

TEST_CASE_FIXTURE(Squares, "the checker refuses a wrong relation") {
    const std::vector<Value> values{Ratio(m), Ratio(m + 1)};
    require_relation(region, {-m - 1, m}, values);
    CHECK_THROWS_AS(require_relation(region, {-m - 2, m}, values), Unjustified);
    CHECK_THROWS_AS(require_relation(region, {0, 0}, values), Unjustified);
}

TEST_CASE("the certificate in the report is true as it is printed") {
    const CheckResult result = check(formula::parse_statement("sum(k=0..J, binom(J,k)^2) = binom(2*J,J)"), {});
    REQUIRE(result.kind == CheckResult::Kind::proved);
    CHECK(result.lemmas().empty());
    const Step& step = result.steps.front();
    REQUIRE(step.recurrence == "(J+1)*F(J+1) - 2*(2*J+1)*F(J) = G(k+1) - G(k)");
    const auto next = [](std::string text, char name) {
        for (std::size_t at = 0; (at = text.find(name, at)) != std::string::npos; at += 5) {
            text.replace(at, 1, fmt::format("({}+1)", name));
        }
        return text;
    };
    const std::string g = fmt::format("({})*({})", step.certificate, step.term);
    const std::string claim = fmt::format("for k=0..J-1: (J+1)*({}) - 2*(2*J+1)*({}) = {} - {}", next(step.term, 'J'),
                                          step.term, next(g, 'k'), g);
    CHECK(Order(11).decide(formula::parse_statement(claim)).holds());
}

}  // namespace
}  // namespace ttr::proof::hypergeometric
