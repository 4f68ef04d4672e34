#pragma once

#include <span>

namespace ttr::io {

/// A result to write. The spans that are not empty have the same length.
struct Series {
    /// Empty for a sequence without times, such as weights.
    std::span<const double> t{};
    std::span<const double> real{};
    /// Empty if the values are real.
    std::span<const double> imag{};
};

}  // namespace ttr::io
