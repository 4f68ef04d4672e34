#pragma once

#include <optional>

#include "ttr/formula/expression.hpp"
#include "ttr/number/complex_ball.hpp"

namespace ttr::certified {

/// Proves K analytic for 1/spread <= Re(s/start) <= spread and |Im(s/start)| <= spread, and returns an e with
/// |K| <= 2^e there. The spread is a power of 2. It keeps halving the box with the worst bound, until that is near a
/// value that K takes. While some box has no bound at all, it allows `patience` times the usual work.
std::optional<long> log2_bound(const formula::Node& symbol, const ComplexBall& start, double spread, int patience = 1);

}  // namespace ttr::certified
