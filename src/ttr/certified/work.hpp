#pragma once

#include <fmt/format.h>

#include <algorithm>
#include <span>

#include "ttr/certified/cost.hpp"
#include "ttr/number/work_limit.hpp"

/// What the functions of certified.hpp have in common.
namespace ttr::certified {

/// Runs the work within the limit on time, and words a limit that it meets for the user.
template <class Work>
auto within_limits(const Work& work) {
    const TimeLimit limit(most_seconds);
    try {
        return work();
    } catch (const TooExpensive& error) {
        throw NotCertified(
            fmt::format("the result could not be certified: {}; use fewer steps or digits", error.what()));
    }
}

inline long largest_precision(std::span<const ComplexBall> values) {
    long precision = ComplexBall::least_precision;
    for (const ComplexBall& value : values) precision = std::max(precision, value.precision());
    return precision;
}

}  // namespace ttr::certified
