#pragma once

#include "ttr/cq/circle.hpp"
#include "ttr/cq/operator.hpp"

namespace ttr::cq {

/// The one circle of an operator-valued run. Calls are too dear to try several.
struct OperatorContour {
    /// Throws InputError for options that cannot be met.
    OperatorContour(Grid grid, const OperatorOptions& options);

    /// With a real kernel, the calls are at the first half of its points, and the rest are their mirror images.
    Circle circle;
    OperatorCost cost;
    /// The relative error past which the run warns.
    double tolerance;
};

}  // namespace ttr::cq
