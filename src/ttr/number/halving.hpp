#pragma once

#include <span>
#include <vector>

#include "ttr/number/rational.hpp"

namespace ttr {

/// The coefficients of p((s + side)/2), each cut towards 0 to an integer. Those of p must be integers. Both lists run
/// from the constant term up, and the result ends at the degree of p, or at 0.
std::vector<Rational> truncated_half(std::span<const Rational> p, long side);

}  // namespace ttr
