#pragma once

#include "ttr/cq/assessment.hpp"

/// What stands behind cq.hpp, for the layers that need to know the kernel as well.
namespace ttr::cq {

/// It takes the weights out of the kernel.
Result weights_from(Kernel& kernel, const Method& method, const Options& options);

/// As Plan.
class Convolution {
public:
    Convolution(const Problem& problem, const Method& method, const Options& options);

    [[nodiscard]] Result operator()(Signal data) const;
    /// Without its weights.
    [[nodiscard]] const Kernel& kernel() const { return assessment_.kernel; }

private:
    long steps_;
    /// Of the data.
    long size_;
    Assessment assessment_;
    /// Empty after an overflow.
    std::optional<Filter> filter_;
};

}  // namespace ttr::cq
