#pragma once

#include <optional>

#include "ttr/number/polynomial.hpp"

namespace ttr::method {

/// A point of (-1, 1) where the polynomial is negative. Empty is a proof that there is none.
std::optional<Rational> find_negative_point(const Polynomial& polynomial);

}  // namespace ttr::method
