#pragma once

#include <optional>

#include "ttr/certified/circle.hpp"

/// The weights of a Runge–Kutta method, through the moments of matrix_delta.hpp. All of it may throw TooExpensive.
namespace ttr::certified {

/// A disk that ends about 2/r from the unit circle, with a bound on every moment. r is a power of 2.
std::optional<Disk> matrix_disk(const Problem& problem, long r);

/// From a circle in such a disk.
Balls matrix_weights(const Problem& problem, const Circle& circle);

/// From power series. The symbol is analytic at each eigenvalue of Delta(0)/dt. The series of an eigenvalue ends where
/// it meets another, well inside the unit disk, so the sum of them cancels some bits for each step.
Balls expand_matrices(const Problem& problem, long precision);

}  // namespace ttr::certified
