#pragma once

#include <functional>
#include <optional>

#include "ttr/audit/foreign/contour_floor.hpp"

namespace ttr::audit::foreign {

/// A slip, and the numbers that a code with it would give.
struct Hypothesis {
    Cause cause;
    /// Called only when it is needed. It gives no values if they cannot be had.
    std::function<Reference()> reference;
    /// Set if these are the right values, moved or times this factor. The contour's floor can then be seen as well.
    std::optional<ComplexBall> factor{};
};

/// It keeps a reference to `right`.
Hypothesis scaled(Cause cause, const Balls& right, const ComplexBall& factor);

/// What a file should hold, and what it may hold instead.
struct Subject {
    Reference right;
    Scale scale;
    /// Beyond those that any list can have, in the order of their likelihood.
    std::vector<Hypothesis> slips{};
    /// Unset, or it gives nothing, where there is no contour to blame.
    std::function<std::optional<ContourFloor>()> floor{};
};

struct Diagnosis {
    std::vector<Cause> causes;
    /// Whether the values are the right ones in other places, which may change their count.
    bool is_shifted = false;
};

Diagnosis diagnose(const Numbers& numbers, const Subject& subject);

}  // namespace ttr::audit::foreign
