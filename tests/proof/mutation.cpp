#include "ttr/proof/mutation.hpp"

#include <doctest/doctest.h>

#include "ttr/formula/parser.hpp"

using namespace ttr::proof;

namespace {

using Texts = std::vector<std::string>;

Mutation mutation_of(const Check& check) {
    const auto statement = ttr::formula::parse_statement(check.text, ttr::formula::Dialect::claim);
    return mutate({{&statement, &check}}, {.threads = 2}).at(0);
}

Texts survivors_of(const Check& check) {
    const Mutation mutation = mutation_of(check);
    Texts texts;
    for (const Survivor& survivor : mutation.survivors) texts.push_back(survivor.text);
    CHECK(mutation.count.tried - mutation.count.refuted == texts.size());
    return texts;
}

}  // namespace

TEST_CASE("only the mutants that are true survive") {
    CHECK(survivors_of("n = J + 1").empty());
    CHECK(survivors_of("sum(k=1..J, k) = J*n/2") == Texts{"sum(k=0..J, k) = J*n/2"});
    CHECK(survivors_of(enclosed("y < 1")) == Texts{"y < 2"});
    CHECK(survivors_of("sum(k=1..3, k*t) = 6*t") == Texts{"sum(k=0..3, k*t) = 6*t"});
}

TEST_CASE("a mutant that is undefined is caught, and counted apart") {
    const MutantCount count = mutation_of("(J-1)/(J-1) = n/n").count;
    CHECK(count.refuted == 6);
    CHECK(count.undefined == 0);
    CHECK(mutation_of("n/1 = n").count.undefined == 1);
}

TEST_CASE("a mutant that is true at the first orders is refuted later, by evaluation or by the prover") {
    CHECK(survivors_of("sqrt(J)*binom(J, 20) = binom(J, 20)*sqrt(J)").empty());
    CHECK(survivors_of("sum(k=1000..J, k) = sum(k=1000..J, k)").empty());
}

TEST_CASE("the mutants of a check stay within its orders") {
    CHECK(survivors_of(at({4}, "binom(J, 5) = J - J")) == Texts{"binom(J, 6) = J - J"});
    const Mutation capped = mutation_of(up_to(12, "sqrt(J) > 1"));
    REQUIRE(capped.survivors.size() == 1);
    CHECK(capped.survivors[0].orders.back() == 12);
}

TEST_CASE("a mutant that cannot be decided fails its claim") {
    // The sum is empty. With one term it is still zero, but has no exact form.
    const Claim made_up = claim("made-up", "", "").states("sum(k=1..0, sin(k/7) + sin(-k/7)) = 0").twin("n = J");
    const Verdict verdict = run_claims({made_up}, {.last_order = 3}).at(0);
    CHECK(verdict.parts.front().passed);
    CHECK_FALSE(verdict.passed());
    CHECK(verdict.defects().at(0).find("is undecided") != std::string::npos);
}
