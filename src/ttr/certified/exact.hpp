#pragma once

#include <optional>
#include <vector>

#include "ttr/certified/certified.hpp"

namespace ttr::certified {

/// A part is empty unless it is known to be this rational.
struct ExactWeight {
    std::optional<Rational> real;
    std::optional<Rational> imag;
};

/// Up to `length` leading weights, or as many as series of about `most_bits` hold. No ball can decide a zero or a
/// tie, but this can. The symbol is analytic at delta(0)/dt.
std::vector<ExactWeight> exact_weights(const Problem& problem, long length, long most_bits);

}  // namespace ttr::certified
