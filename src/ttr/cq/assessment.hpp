#pragma once

#include "ttr/cq/filter.hpp"
#include "ttr/cq/kernel.hpp"

namespace ttr::cq {

Kernel kernel_for(const Problem& problem, Goal goal, const Options& options);

/// A sum over steps and stages is a plain convolution of all samples, read at the last stage of each step, if the
/// entries of each weight are taken backwards. These two do that much, and nothing for one stage.
void reverse_stages(std::vector<double>& weights, long stages);
/// With the value 0 at t = 0 in front.
OwnedSignal at_ends_of_steps(OwnedSignal sums, long stages);

/// The weights for a convolution, and the judge of what is computed with them.
struct Assessment {
    Assessment(const Problem& problem, const Method& method, const Options& options);

    /// The values of a convolution with these finite data, the largest of which has this size, with their error
    /// estimate and warnings.
    [[nodiscard]] Result operator()(OwnedSignal values, Signal data, double data_size) const;
    /// Its two halves: the error for each unit of the data's size, and the verdict, given |g(0)|/max|g|.
    [[nodiscard]] double gain_on(Signal data, double data_size) const;
    [[nodiscard]] Result judged(OwnedSignal values, double gain, double data_size, double relative_start) const;

    Options options;
    GeneratingFunction delta;
    std::optional<Warning> about_method;
    Kernel kernel;
};

}  // namespace ttr::cq
