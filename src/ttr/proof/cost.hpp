#pragma once

#include <vector>

#include "ttr/proof/runner.hpp"

namespace ttr::proof {

/// The processor time of run_claims. The checks are timed at two small orders, and the rest is extrapolated.
double seconds_for(const std::vector<Claim>& claims, const RunSettings& settings);

/// Throws InputError if the claims are not expected to finish in the time and the memory that there are.
void require_feasible(const std::vector<Claim>& claims, const RunSettings& settings);

}  // namespace ttr::proof
