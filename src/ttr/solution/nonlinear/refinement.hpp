#pragma once

#include "ttr/solution/nonlinear/equation.hpp"
#include "ttr/solution/superposition.hpp"

namespace ttr::solution::nonlinear {

/// The values end before the stop, if there is one.
struct Solution : Truth {
    std::optional<Stop> stop{};
    /// Of the stop's time.
    double time_error = 0;
};

/// The continuous solution at all times of the grid, from finer and finer runs. The first has about this relative
/// error. Throws Obstacle if there is no run at all.
Solution continuous_solution(const Equation& equation, const Wish& wish, double first_tolerance);

}  // namespace ttr::solution::nonlinear
