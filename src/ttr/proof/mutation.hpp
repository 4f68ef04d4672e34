#pragma once

#include <vector>

#include "ttr/formula/expression.hpp"
#include "ttr/proof/claim.hpp"
#include "ttr/proof/runner.hpp"
#include "ttr/proof/verdict.hpp"

namespace ttr::proof {

/// A formula to mutate, and the check that says how it is evaluated.
struct Original {
    const formula::Statement* statement;
    const Check* check;
};

/// Tries to refute every mutant of each formula: at the check's fixed orders, or else at J = 2..8, then by the prover,
/// and then up to J = 32. The range of the settings plays no part. A survivor's evidence is that of its evaluation; the
/// caller decides whether to accept its proof.
std::vector<Mutation> mutate(const std::vector<Original>& originals, const RunSettings& settings);

}  // namespace ttr::proof
