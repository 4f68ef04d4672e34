#pragma once

#include <vector>

#include "ttr/formal/coq.hpp"
#include "ttr/formal/sources.hpp"
#include "ttr/proof/claim.hpp"

namespace ttr::verify {

/// The files of verify/formal as they were when the program was built, which so needs no other file.
formal::Sources committed_sources();

/// Those, with Identities.v generated anew from the claims: Coq checks the very formulas that are evaluated.
formal::Sources formal_sources(const std::vector<proof::Claim>& claims);

/// Throws InputError if Coq, one of the libraries that the proofs require, or the memory to run it is missing.
formal::Coq installed_coq();

}  // namespace ttr::verify
