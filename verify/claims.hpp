#pragma once

#include <vector>

#include "ttr/proof/catalogue.hpp"

namespace ttr::verify {

/// Every claim, in the order of the report.
std::vector<proof::Claim> all_claims();

/// Those, and what the paper only quotes.
proof::Catalogue catalogue();

}  // namespace ttr::verify
