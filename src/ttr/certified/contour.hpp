#pragma once

#include <optional>

#include "ttr/certified/certified.hpp"

namespace ttr::certified {

/// The weights with radii of at most 2^-bits max|w_j|, from a Fourier transform in balls and a proved bound on its
/// aliasing. Unlike that of a power series, its precision does not grow with the number of steps.
///
/// Empty if the method is not A-stable, if the symbol cannot be bounded on a half plane, or if the weights are far
/// smaller than that bound. Throws TooExpensive.
std::optional<Balls> contour_weights(const Problem& problem, long bits);

/// By how many bits the largest radius exceeds 2^-bits max|value|. It is infinite if every ball contains zero.
double missing_bits(const Balls& values, long bits);

}  // namespace ttr::certified
