#pragma once

#include <vector>

#include "ttr/proof/claim.hpp"
#include "ttr/proof/expect.hpp"

namespace ttr::verify {

// The files of this directory state claims and nothing else, so they take the vocabulary of claims as their own.
using namespace proof;

using Claims = std::vector<Claim>;

Claims classical_methods();
Claims optimal_method();
Claims chebyshev_forms();
Claims coefficients();
Claims instability_region();
Claims value_at_minus_one();
Claims cosine_polynomial();
Claims appendix();
Claims stability_sweep();
Claims errata();
Claims example_1();
Claims example_2();
Claims closed_forms();
Claims conjecture();
Claims univalence();
Claims rounding();
Claims binomial_lemmas();

}  // namespace ttr::verify
