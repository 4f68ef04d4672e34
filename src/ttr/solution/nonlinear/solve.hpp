#pragma once

#include "ttr/solution/convolve.hpp"
#include "ttr/solution/nonlinear/equation.hpp"

namespace ttr::solution::nonlinear {

/// What `convolve` does with u in the data. Of the request it reads the accuracy and the wish for time errors.
Outcome solve(const Equation& equation, const Request& request, const Settings& settings);

}  // namespace ttr::solution::nonlinear
