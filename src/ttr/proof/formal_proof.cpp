#include "ttr/proof/formal_proof.hpp"

#include <algorithm>

namespace ttr::proof {

std::vector<std::string> FormalProof::theorems() const {
    std::vector<std::string> names = propositions;
    names.insert(names.end(), formulas.begin(), formulas.end());
    return names;
}

bool FormalProof::goes_past_formulas() const {
    return std::ranges::any_of(propositions, [](const std::string& name) { return !name.ends_with("_hypotheses"); });
}

std::vector<StatedFormula> stated_formulas(const Claim& claim) {
    std::string stem = claim.id + "_formula_";
    std::ranges::replace_if(
        stem, [](char sign) { return sign == '-' || sign == '.'; }, '_');
    std::vector<StatedFormula> formulas;
    for (const auto& [role, check] : claim.parts) {
        if (role != Claim::Role::statement || check.procedure) continue;
        formulas.push_back({stem + std::to_string(formulas.size() + 1), &check});
    }
    return formulas;
}

FormalProof formal_proof_of(const Claim& claim) {
    FormalProof proof;
    if (!claim.is_formal) return proof;
    for (const Claim::Part& part : claim.parts) {
        if (!part.check.counterpart.empty()) proof.propositions.push_back(part.check.counterpart);
    }
    proof.propositions.insert(proof.propositions.end(), claim.propositions.begin(), claim.propositions.end());
    for (const StatedFormula& formula : stated_formulas(claim)) proof.formulas.push_back(formula.name);
    return proof;
}

}  // namespace ttr::proof
