#pragma once

#include <optional>

#include "ttr/cq/stage_matrix.hpp"
#include "ttr/symbol/box.hpp"

/// The eigenvalues of Delta(zeta) for |zeta| <= e^-decay. With R the stability function, they are the z at which
/// |R(z)| >= e^decay.
namespace ttr::symbol {

/// A lower bound. Empty if z may be one of them.
std::optional<double> distance_from_eigenvalues(const cq::StageMatrix& matrix, double decay, std::complex<double> z);

/// A box in the right half-plane that holds each of them times the factor.
Box eigenvalue_bounds(const cq::StageMatrix& matrix, double decay, double factor);

}  // namespace ttr::symbol
