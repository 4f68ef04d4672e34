#pragma once

#include <string>
#include <vector>

#include "ttr/proof/claim.hpp"

namespace ttr::proof {

/// The theorems in Coq that make up a claim, and what became of them. A claim without a formal proof has none.
struct FormalProof {
    /// Names in verify/formal/Statements.v.
    std::vector<std::string> propositions;
    /// Names in Identities.v, which is generated from the claim's formulas.
    std::vector<std::string> formulas;
    /// Such as "Coq 8.16.1". Empty unless it was run.
    std::string checker;
    /// Why it did not accept the proof.
    std::string failure;

    [[nodiscard]] bool exists() const { return !propositions.empty() || !formulas.empty(); }
    [[nodiscard]] bool is_checked() const { return !checker.empty() && failure.empty(); }
    [[nodiscard]] std::vector<std::string> theorems() const;
    /// Whether the claim has a conclusion that none of its formulas states. A proposition whose name ends in
    /// "_hypotheses" is no conclusion: it shows that the hypotheses of the others can be met.
    [[nodiscard]] bool goes_past_formulas() const;
};

/// A formula that a claim states, with the name that it has in Coq, such as "lemma_a_4_formula_1".
struct StatedFormula {
    std::string name;
    const Check* check = nullptr;
};

std::vector<StatedFormula> stated_formulas(const Claim& claim);

/// Not yet checked.
FormalProof formal_proof_of(const Claim& claim);

}  // namespace ttr::proof
