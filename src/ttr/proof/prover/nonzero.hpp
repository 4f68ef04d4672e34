#pragma once

#include "ttr/proof/prover/combination.hpp"

namespace ttr::proof::symbolic {

/// Returns only if the sum, as a function of t, is not zero at any point of the cell. Otherwise it throws a Split that
/// cuts such points off, or Unsupported. The sum must have no binomials, and must not be zero by is_zero.
void require_nonzero(const Cell& cell, const Combination& sum);

/// The integral m with m < turn + angle/q < m + 1 all over the cell. It splits the cell until there is one.
Poly enclosing_integer(const Cell& cell, const Poly& turn, const Poly& angle);

}  // namespace ttr::proof::symbolic
