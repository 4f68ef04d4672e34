#pragma once

#include "ttr/cq/kernel.hpp"
#include "ttr/formula/expression.hpp"

namespace ttr::symbol {

/// A singularity inside the contour escapes the runner if its residue is below the rounding errors, as in
/// exp(-s)/(s-100), and yet it may dominate the weights. It is plain to see in the part of the formula that causes it.
/// So each divisor, each argument that can meet a branch cut, and each function with poles is tested on its own.
std::optional<cq::Warning> hidden_singularity(const formula::Expression& symbol, const Method& method, cq::Grid grid,
                                              const cq::Options& options, cq::Goal goal);

}  // namespace ttr::symbol
