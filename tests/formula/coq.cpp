#include "ttr/formula/coq.hpp"

#include <doctest/doctest.h>

#include <string>
#include <vector>

#include "ttr/formula/parser.hpp"

using namespace ttr::formula;

namespace {

CoqProposition coq(const char* text, const std::vector<int>& orders = {}) {
    return to_coq(parse_statement(text, Dialect::claim), orders);
}

}  // namespace

TEST_CASE("a term in Coq has the brackets that its precedence needs") {
    CHECK(coq("t - (1 - t) = t/(2*t)*0.25").relation == "t - (1 - t) = t / (2 * t) * (1 / 4)");
    CHECK(coq("-t^2 = (-t)^2 - -2^2").relation == "- t ^ 2 = (- t) ^ 2 - - 2 ^ 2");
    CHECK(coq("2*n^J >= 1/cot(x)").relation == "2 * (J + 1) ^^ J >= 1 / (cos (x J) / sin (x J))");
    CHECK(coq("sum(k=1..J, k + 1)*2 < sum(k=1..J, 2*k) + 1").relation ==
          "(Σ (1 <= k <= J) (k + 1)) * 2 < Σ (1 <= k <= J) 2 * k + 1");
    CHECK(coq("delta(t^-1) = delta(-1)").relation == "Re (δ J (c J) (t ^^ (-1))%R) = Re (δ J (c J) (-1))");
}

TEST_CASE("Coq quantifies over what the statement uses, and leaves out the zeros of a denominator") {
    CHECK(coq("1 < 2").quantifiers.empty());
    CHECK(coq("c(2) > 0", {3, 5}).quantifiers == "forall J : Z, In J [3; 5]%Z ->");
    CHECK(coq("for k=1..J: 1/(t+k)^2 = 1/(t+k)/y").quantifiers ==
          "forall J : Z, (2 <= J)%Z -> forall k : Z, (1 <= k <= J)%Z -> forall t : R, t + k <> 0 ->");
}

TEST_CASE("what would mean something else in Coq is refused") {
    for (const char* text :
         {"U(J-4,t) = 0", "sum(k=0..J, dU(J-k,t)) = 0", "for k=-2..J: U(k,t) = 0", "2^(1/2) = sqrt(2)", "c(J/2) = 1",
          "binom(t,2) = 0", "sum(k=1..J/2, k) = 0", "sum(k=1..J, 1/(t+k)) = 0", "sum(PI=1..J, pi) = 0"}) {
        CAPTURE(text);
        const Statement statement = parse_statement(text, Dialect::claim);
        CHECK_THROWS_AS(to_coq(statement), Untranslatable);
    }
    Statement symbol;
    symbol.left = symbol.right = parse_expression("erf(2)", Dialect::symbol);
    CHECK_THROWS_AS(to_coq(symbol), Untranslatable);
}
