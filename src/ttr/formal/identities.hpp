#pragma once

#include <string>
#include <vector>

#include "ttr/proof/claim.hpp"

namespace ttr::formal {

/// The text of Identities.v: a proposition for each formula that a claim with a formal proof states.
/// Throws formula::Untranslatable if a formula has no term in Coq, or a procedure has no counterpart there.
std::string identities_of(const std::vector<proof::Claim>& claims);

}  // namespace ttr::formal
