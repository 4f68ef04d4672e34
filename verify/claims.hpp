#pragma once

#include <vector>

#include "ttr/proof/claim.hpp"

namespace ttr::verify {

/// Every claim, in the order of the report.
std::vector<proof::Claim> all_claims();

std::vector<proof::Citation> citations();

}  // namespace ttr::verify
