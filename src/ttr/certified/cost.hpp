#pragma once

#include "ttr/certified/certified.hpp"

namespace ttr::certified {

/// The processor time for one call of certified.hpp.
inline constexpr double most_seconds = 60;

/// The bits that rounded_weights starts with.
long first_precision(long steps, int digits);

/// Throws InputError if rounded_weights is not expected to finish in the time and the memory that there are.
void require_feasible(const Problem& problem, int digits);

}  // namespace ttr::certified
