#pragma once

#include "ttr/cq/kernel.hpp"
#include "ttr/formula/expression.hpp"

namespace ttr::cq {

/// A singularity inside the contour escapes the runner if its residue is below the rounding errors, as in
/// exp(-s)/(s-100), and yet it may dominate the weights. It is plain to see in the part of the formula that causes it.
/// So each divisor, each argument that can meet a branch cut, and each function with poles is tested on its own.
std::optional<Warning> hidden_singularity(const formula::Expression& symbol, const Method& method, Grid grid,
                                          const Options& options, Goal goal);

}  // namespace ttr::cq
