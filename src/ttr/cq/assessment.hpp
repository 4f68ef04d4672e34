#pragma once

#include "ttr/cq/filter.hpp"
#include "ttr/cq/kernel.hpp"

namespace ttr::cq {

Kernel kernel_for(const Problem& problem, Goal goal, const Options& options);

/// The weights for a convolution, and the judge of what is computed with them.
struct Assessment {
    Assessment(const Problem& problem, const Method& method, const Options& options);

    /// The values of a convolution with these finite data, with their error estimate and warnings.
    [[nodiscard]] Result operator()(OwnedSignal values, Signal data) const;

    Options options;
    GeneratingFunction delta;
    std::optional<Warning> about_method;
    Kernel kernel;
};

}  // namespace ttr::cq
