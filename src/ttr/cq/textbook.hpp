#pragma once

#include "ttr/cq/kernel.hpp"

namespace ttr::cq {

/// Minus the logarithm of the radius eps^(1/(2N+1)).
double textbook_decay(long steps);

/// From N + 1 points. A cyclic convolution of that length, damped by the kernel's decay, is the textbook algorithm.
Kernel textbook_kernel(const Problem& problem, Goal goal);

}  // namespace ttr::cq
