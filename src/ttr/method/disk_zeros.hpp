#pragma once

#include "ttr/number/polynomial.hpp"

namespace ttr::method {

/// The number of zeros in the open unit disk, with multiplicity. There must be none on the circle.
long count_zeros_in_disk(const Polynomial& polynomial);

}  // namespace ttr::method
