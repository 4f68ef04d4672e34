#include "ttr/proof/lemmas.hpp"

#include <doctest/doctest.h>

using namespace ttr::proof;

namespace {

/// The only part of a claim whose proof cites the lemma, when every claim passes but the one named.
PartVerdict accepted(const std::string& id, Lemma cited, std::string_view failing = "") {
    std::vector<Verdict> verdicts(1);
    verdicts[0].id = id;
    verdicts[0].parts.emplace_back().proof.emplace().lemmas = {cited};
    accept_proofs(verdicts, [failing](std::string_view asked) { return asked != failing; });
    return verdicts[0].parts[0];
}

std::string gap_of(const PartVerdict& part) {
    return part.proof.value_or(Proof{}).gap.value_or(Proof::Gap{}).reason;
}

}  // namespace

TEST_CASE("a proof needs the lemma that it cites, and no other") {
    CHECK(accepted("made-up", Lemma::taylor_shift, "binomial-theorem").evidence == Evidence::proved);
    const PartVerdict part = accepted("made-up", Lemma::taylor_shift, "taylor-shift");
    CHECK(part.evidence == Evidence::exact);
    CHECK(gap_of(part) == "the proof cites taylor-shift, which did not pass");
}

TEST_CASE("a lemma is not proved by itself, nor by a later one") {
    CHECK(accepted("taylor-shift", Lemma::binomial_theorem).evidence == Evidence::proved);
    CHECK(accepted("taylor-shift", Lemma::taylor_shift).evidence == Evidence::exact);
    CHECK(accepted("binomial-theorem", Lemma::taylor_shift).evidence == Evidence::exact);
    CHECK(gap_of(accepted("binomial-theorem", Lemma::binomial_theorem)).ends_with("would be circular"));
}
