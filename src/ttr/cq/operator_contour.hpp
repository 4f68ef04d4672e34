#pragma once

#include "ttr/cq/circle.hpp"
#include "ttr/cq/operator.hpp"

namespace ttr::cq {

/// The one circle of an operator-valued run. Calls are too dear to try several.
struct OperatorContour {
    /// Throws InputError for options that cannot be met.
    OperatorContour(const GeneratingFunction& delta, Grid grid, const OperatorOptions& options);

    /// A point takes a call for each stage. With a real kernel, the second half of the points mirror the first.
    Circle circle;
    OperatorCost cost;
    /// The relative error past which the run warns.
    double tolerance;
};

}  // namespace ttr::cq
