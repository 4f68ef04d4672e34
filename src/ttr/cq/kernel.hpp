#pragma once

#include "ttr/cq/problem.hpp"

namespace ttr::cq {

/// The weights, and what is known of their error.
struct Kernel {
    /// Entry i of weight j is at j width + i. With m stages, the entries are those of a matrix, row by row, or for a
    /// convolution its last row: the result at t_(n+1) is then the sum of W[j, i] g(t_(n-j) + c_i dt).
    long width = 1;
    std::vector<double> real;
    std::vector<double> imag;
    /// max|w_j| for weights, and sum|w_j| for a convolution, over all entries.
    double scale = 0;
    /// The estimated error of a weight, or of a convolution with data of size 1. Infinite after an overflow.
    double error = 0;
    std::optional<Complex> overflow_at;
    bool is_singular = false;
    /// The s at which a single enclosed pole seems to be.
    std::optional<Complex> pole;
    /// Of the circle.
    double decay = 0;
    /// The coefficients of index -1, -2, ... on the circle. They would be zero but for errors like those of the
    /// weights. Each entry has its list.
    std::vector<std::vector<Complex>> residuals;
    /// For a convolution with real numbers on the textbook contour: the samples, as RealFft arranges them. They are the
    /// conjugate spectrum of the damped weights.
    std::optional<Buffer> samples;

    [[nodiscard]] bool meets(double tolerance) const { return error <= tolerance * scale; }
    void mark_overflow() {
        scale = 0;
        error = std::numeric_limits<double>::infinity();
    }
    void measure_scale(Goal goal) { scale = goal == Goal::weights ? largest(real, imag) : sum_of_sizes(real, imag); }
};

/// Tries circles until the estimate meets the tolerance or stops improving, and returns the best.
Kernel accurate_kernel(const Problem& problem, Goal goal);

}  // namespace ttr::cq
