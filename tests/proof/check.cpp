#include "ttr/proof/check.hpp"

#include <doctest/doctest.h>

#include "ttr/formula/parser.hpp"
#include "ttr/number/work_limit.hpp"

namespace ttr::proof {
namespace {

using Kind = CheckResult::Kind;

/// The verdict for J = 2..10 if the prover had returned this.
CheckResult after(Proof proof, const std::string& text) {
    return conclude(formula::parse_statement(text), std::move(proof), {.first_order = 2, .last_order = 10});
}

Proof gap_at(long order, std::optional<long> failure = std::nullopt) {
    Proof proof;
    proof.gap = {order, "outside the class"};
    if (failure) proof.failure = {*failure, Finding::undefined("a pole")};
    return proof;
}

Rational order_of(const CheckResult& result) {
    return result.objection ? result.objection->order : 0;
}

TEST_CASE("a gap is filled order by order, up to the end of the range and no further") {
    CHECK(after(gap_at(2), "binom(J,11) = 0").kind == Kind::holds);
    CHECK(after(gap_at(50), "J = J").kind == Kind::holds);
    for (const long order : {2, 7, 10}) {
        const CheckResult result = after(gap_at(2), "binom(J," + std::to_string(order) + ") = 0");
        CHECK(result.kind == Kind::refuted);
        CHECK(order_of(result) == order);
        CHECK_FALSE(result.open_order);
    }
    CHECK(after(gap_at(2), "0/(J-5) = 0").kind == Kind::undefined);
}

TEST_CASE("a failure past a gap is the smallest only if the orders before it are settled") {
    CHECK(order_of(after(gap_at(2, 9), "binom(J,4)/(J-9) = 0")) == 4);
    CHECK_FALSE(after(gap_at(2, 11), "0/(J-11) = 0").open_order);

    const CheckResult far = after(gap_at(2, 1000), "0/(J-1000) = 0");
    CHECK(far.kind == Kind::undefined);
    CHECK(order_of(far) == 1000);
    CHECK(far.open_order == Rational(11));
}

TEST_CASE("an undecided order is no pass, and does not hide a refutation") {
    const CheckResult unknown = after(gap_at(2), "sin(J)^2 + cos(J)^2 = 1");
    CHECK(unknown.kind == Kind::undecided);
    CHECK(order_of(unknown) == 2);

    const CheckResult later = after(gap_at(2), "sin(J)^2 + cos(J)^2 = 1 + binom(J,4)");
    CHECK(later.kind == Kind::refuted);
    CHECK(order_of(later) == 4);
    CHECK(later.open_order == Rational(2));
}

TEST_CASE("a statement without J is proved by one evaluation") {
    const CheckResult result = after(gap_at(2), "sqrt(2)*sqrt(3) = sqrt(6)");
    CHECK(result.kind == Kind::proved);
    CHECK_FALSE(result.proof.gap);
}

TEST_CASE("a proof that evaluation contradicts is no pass") {
    CHECK(after({}, "binom(J,4) = 0").kind == Kind::undecided);
    CHECK(after({}, "J = n-1").kind == Kind::proved);
}

TEST_CASE("work that cannot finish says how far it came") {
    CHECK_THROWS_WITH_AS(after(gap_at(2), "sqrt(3^(10^(12*binom(J,5)))+1)^0 = 1"),
                         doctest::Contains("the statement holds for J = 2..4"), TooExpensive);
}

}  // namespace
}  // namespace ttr::proof
