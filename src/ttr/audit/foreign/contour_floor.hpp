#pragma once

#include "ttr/audit/foreign/comparison.hpp"

namespace ttr::audit::foreign {

/// Recognises the error of N + 1 points on a radius near eps^(1/(2N+1)) by its shape, and not by its size alone.
class ContourFloor {
public:
    /// `weights` are w_0..w_(2N+1), to a few digits. The data of a file of weights are 1, 0, 0, ...
    ContourFloor(const Balls& weights, const Balls& data);

    /// The reference may be shifted or scaled: `factor` is what it was multiplied by.
    [[nodiscard]] bool explains(const Numbers& numbers, const Reference& reference, const ComplexBall& factor) const;

private:
    /// max|w_j| max|g|. The members below are in this unit.
    Ball unit_;
    /// What aliasing adds, over lambda^(N+1), in each of the two usual algorithms.
    std::vector<std::vector<Complex>> aliases_;
    /// The size of the numbers that are transformed, to which their rounding errors are relative.
    double transformed_size_ = 0;
};

}  // namespace ttr::audit::foreign
