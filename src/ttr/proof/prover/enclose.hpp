#pragma once

#include "ttr/number/ball.hpp"
#include "ttr/proof/prover/value.hpp"

namespace ttr::proof::symbolic {

/// A real value at the order with this n, and at t = (u + 1/u)/2. Throws Unsupported if it has binomials, or depends on
/// an integer variable.
Ball enclose(const Value& value, const Rational& n, const Rational& u, long precision);

}  // namespace ttr::proof::symbolic
