#pragma once

#include "ttr/proof/prover/value.hpp"

namespace ttr::proof::symbolic {

/// The sign of a real value all over the cell, if it is a product of polynomials in the integers, powers of pi and of
/// positive numbers, and sines or cosines of multiples of x. Throws Split or Unsupported otherwise.
int sign(const Cell& cell, const Value& value);

}  // namespace ttr::proof::symbolic
