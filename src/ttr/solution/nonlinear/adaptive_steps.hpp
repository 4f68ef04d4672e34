#pragma once

#include "ttr/cq/exponentials.hpp"
#include "ttr/solution/nonlinear/stretch.hpp"

namespace ttr::solution::nonlinear {

/// Radau IIA on steps so short that u and f are polynomials on each, to this share of the largest |u|. The poles and
/// the exceptions are those of Memory.
Course adaptive_steps(const Equation& equation, const ResolvedInputs& inputs, std::span<const cq::Pole> poles,
                      double tolerance, long most_steps);

}  // namespace ttr::solution::nonlinear
