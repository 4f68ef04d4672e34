#pragma once

#include <optional>
#include <vector>

#include "ttr/number/ball.hpp"

namespace ttr {

/// The number of zeros in [0, pi] of the sum of a_m cos(m theta), m = 0, 1, ..., each certified to be simple.
/// Empty if balls cannot tell, as for a multiple zero, or for a zero at a simple fraction of pi where the interval is
/// split. It takes about 12 d^2 operations for degree d.
std::optional<long> count_cosine_zeros(const std::vector<Ball>& a);

}  // namespace ttr
