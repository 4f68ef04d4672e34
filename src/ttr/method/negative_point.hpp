#pragma once

#include <optional>

#include "ttr/number/polynomial.hpp"

namespace ttr::method {

/// Divides out the squares, and the zeros at -1 and 1. That keeps the sign in (-1, 1). The polynomial must not be 0.
Polynomial without_touching_zeros(Polynomial p);

/// A point of (-1, 1) where the polynomial is negative. Empty is a proof that there is none.
std::optional<Rational> find_negative_point(const Polynomial& polynomial);

}  // namespace ttr::method
