#pragma once

#include <functional>

#include "ttr/certified/delta.hpp"

namespace ttr::certified {

/// The first `length` weights, from the symbol at the power series delta(zeta)/dt. The symbol is analytic at
/// delta(0)/dt. A ball is wide, or not finite, if the precision was too low. Throws TooExpensive.
Balls expand(const Problem& problem, long length, long precision);

/// The power series s(zeta), at a precision that is asked for.
using Variable = std::function<Delta(long precision)>;

/// The same for the symbol at any such series.
Series expand(const formula::Node& symbol, const Variable& s, long length, long precision);

/// The guard bits to try next, after `guard` gave only the first `reached` of `length` terms. Losses grow at most in
/// proportion to the index, as a rule.
long more_guard(long guard, long reached, long length);

}  // namespace ttr::certified
