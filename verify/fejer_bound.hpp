#pragma once

#include "ttr/proof/claim.hpp"

namespace ttr::verify {

/// Adds the steps that prove Fejér's bound and its case of equality, on which Theorems 3.1 and 4.1 both rest.
proof::Claim with_fejer_bound(proof::Claim claim);

}  // namespace ttr::verify
