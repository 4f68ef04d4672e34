#include <doctest/doctest.h>

#include <string>
#include <vector>

#include "ttr/proof/runner.hpp"

using namespace ttr::proof;

namespace {

constexpr const char* provable = "n = J + 1";

Claim stating(const std::string& id, const Check& check) {
    return claim(id, "", "").states(check).twin("n = J");
}

Check below(int bound) {
    return each_order("J is small", Evidence::enclosed,
                      [bound](int J) { return J < bound ? Finding{} : Finding::failure("", "0", "1"); });
}

Verdict run_all(const Claim& claim, const std::vector<Claim>& library) {
    const std::vector<Verdict> verdicts = run_claims({claim}, {.last_order = 5}, library);
    CHECK(verdicts.size() == 1);
    return verdicts.at(0);
}

}  // namespace

TEST_CASE("a claim has no more evidence and no more orders than what it needs, directly or not") {
    const Claim top = stating("top", provable).needs("middle");
    const Claim middle = stating("middle", provable).needs("base");
    CHECK(run_all(top, {middle, stating("base", provable)}).covers_every_order());
    CHECK(run_all(top, {middle, stating("base", "1 + 1 = 2")}).covers_every_order());

    const Verdict weak = run_all(top, {middle, stating("base", below(9))});
    CHECK(weak.passed());
    CHECK(weak.evidence() == Evidence::enclosed);
    CHECK(weak.orders() == std::vector{2, 3, 4, 5});
    CHECK_FALSE(weak.covers_every_order());
    CHECK_FALSE(weak.stops_early());

    const Verdict cut = run_all(top, {middle, stating("base", up_to(3, below(9)))});
    CHECK(cut.orders() == std::vector{2, 3});
    CHECK(cut.stops_early());
    CHECK(run_all(top, {middle, stating("base", at({4}, provable))}).orders() == std::vector{4});
}

TEST_CASE("fixed orders that a need does not reach are not reported as covered") {
    const Verdict verdict = run_all(stating("top", at({4, 7}, provable)).needs("base"), {stating("base", below(9))});
    CHECK(verdict.orders() == std::vector{4});
    CHECK(verdict.stops_early());
}

TEST_CASE("a need that fails, is missing or is circular fails the claim") {
    using Texts = std::vector<std::string>;
    const Claim top = stating("top", provable).needs("middle");
    const Claim middle = stating("middle", provable).needs("base");
    CHECK(run_all(top, {middle, stating("base", below(5))}).defects() == Texts{"the claim needs middle, which failed"});
    CHECK(run_all(top, {}).defects() == Texts{"the claim needs middle, which does not exist"});
    CHECK_FALSE(run_all(top, {top, middle, stating("base", provable).needs("top")}).passed());
    CHECK(run_all(stating("top", provable).needs("top"), {}).defects() ==
          Texts{"the claim needs top, which would be circular"});
    for (const Verdict& verdict : run_claims({top, middle, stating("base", below(5))}, {.last_order = 5})) {
        CHECK_FALSE(verdict.passed());
    }
}
