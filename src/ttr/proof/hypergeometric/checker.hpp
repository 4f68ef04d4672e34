#pragma once

#include <vector>

#include "ttr/proof/hypergeometric/certificate.hpp"
#include "ttr/proof/hypergeometric/region.hpp"

/// Checks what the search has found. It trusts nothing of it, and throws Unjustified for whatever is wrong.
namespace ttr::proof::hypergeometric {

/// a_0 S(m) + ... + a_r S(m+r) for the variable m, as boundary terms and sums with fewer sums inside. The result and
/// each S(m+i) are regular all over the region, and a_r has no zero there. A term at a pole of G is added on its own.
Value telescope(Region& region, const Sum& sum, int variable, const Certificate& certificate);

/// That the polynomials combine the values to zero, and that the last has no zero in the region.
void require_relation(Region& region, const std::vector<Poly>& coefficients, const std::vector<Value>& values);

}  // namespace ttr::proof::hypergeometric
