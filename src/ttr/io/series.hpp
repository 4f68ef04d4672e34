#pragma once

#include <cstddef>
#include <span>

namespace ttr::io {

/// A result to write. The spans that are not empty have the same length.
struct Series {
    /// Empty for a sequence without times, such as weights.
    std::span<const double> t{};
    std::span<const double> real{};
    /// Empty if the values are real.
    std::span<const double> imag{};
    /// Above 1, each value is a matrix of this many rows and columns, row by row, and there are no times.
    std::size_t stages = 1;

    [[nodiscard]] std::size_t width() const { return stages * stages; }
};

}  // namespace ttr::io
