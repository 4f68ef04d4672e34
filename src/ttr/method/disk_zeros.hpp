#pragma once

#include "ttr/number/polynomial.hpp"

namespace ttr::method {

/// The number of zeros in the open unit disk, with multiplicity. There must be none on the circle.
long count_zeros_in_disk(const Polynomial& polynomial);

/// What a factor of rho does to a recurrence. Its roots are the reciprocals of the zeros in zeta.
enum class Roots {
    stable,             ///< none outside the unit circle, and those on it are simple
    outside,            ///< one is outside, or at infinity
    repeated_on_circle  ///< none is outside
};

/// Dahlquist's root condition, for a polynomial in zeta that is not 0.
Roots locate_roots(const Polynomial& polynomial);

}  // namespace ttr::method
