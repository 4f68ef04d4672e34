#pragma once

#include "ttr/cq/exponentials.hpp"
#include "ttr/solution/nonlinear/equation.hpp"
#include "ttr/solution/piecewise.hpp"

namespace ttr::solution::nonlinear {

/// The inputs of a right side from 0 to the end time. Throws Obstacle if they cannot be resolved.
struct ResolvedInputs {
    ResolvedInputs(const Equation& equation, double most_work);

    /// The inputs, and then the mixed parts that could be resolved.
    std::vector<Piecewise> parts;
    /// Those of all parts up to the end time, in order. The first is 0.
    std::vector<Rational> breaks{0};
};

/// Radau IIA on steps so short that u and f are polynomials on each, to this share of the largest |u|. The poles and
/// the exceptions are those of Memory.
Course adaptive_steps(const Equation& equation, const ResolvedInputs& inputs, std::span<const cq::Pole> poles,
                      double tolerance, long most_steps);

}  // namespace ttr::solution::nonlinear
