#pragma once

#include "ttr/solution/problem.hpp"
#include "ttr/solution/superposition.hpp"

namespace ttr::solution {

/// K(d/dt) g. The text of formulas tells how to split it into parts that Radau IIA converges fast on: delays
/// become shifts in time, and a symbol that differentiates hands that over to the data. Throws Obstacle.
Truth truth_of(const Problem& problem, const Input& data, const Wish& wish);

}  // namespace ttr::solution
