#pragma once

#include <vector>

#include "ttr/proof/claim.hpp"
#include "ttr/proof/verdict.hpp"

namespace ttr::proof {

/// The claims, followed by those of the library that they need, directly or through others.
std::vector<Claim> with_needs(std::vector<Claim> claims, const std::vector<Claim>& library);

/// Tells the verdict of each claim what became of its needs. A need that is missing or circular fails it.
void link_needs(const std::vector<Claim>& claims, std::vector<Verdict>& verdicts);

}  // namespace ttr::proof
