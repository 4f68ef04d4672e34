#pragma once

#include <vector>

#include "ttr/formula/expression.hpp"

namespace ttr::proof {

struct StepComparison {
    /// True only if the sides are equal at each t where both are defined.
    bool agree = false;
    /// Values of t on a step where they differ in form.
    std::vector<Rational> suspects;
};

/// Compares the sides of an equation in floors of linear functions of t, at one J and one value of its index. It goes
/// through the steps of one period, and through the jumps between them.
StepComparison compare_by_steps(const formula::Statement& statement, long order, long index);

}  // namespace ttr::proof
