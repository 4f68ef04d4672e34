#pragma once

#include <optional>

#include "ttr/formula/expression.hpp"

/// How a symbol behaves far out, and where its singularities end.
namespace ttr::symbol {

/// A causal symbol is bounded by a power of |s| on a right half plane. False only where one is shown not to be.
bool is_causal(const formula::Expression& symbol);

/// The mu with |K(s)| ~ s^mu far out on the real axis; minus infinity if it falls faster than any power.
double growth_exponent(const formula::Expression& symbol);

/// A sigma >= 0 such that the symbol has no singularity right of sigma + 1/end, and the kernel grows about as
/// e^(sigma t). Empty if none is found at which that stays in the range of doubles up to the end time.
std::optional<double> abscissa(const formula::Expression& symbol, double end);

/// True only if the symbol has no singularity near the imaginary axis above this frequency, so that its kernel has no
/// lasting oscillation that is faster.
bool is_quiet_above(const formula::Expression& symbol, double frequency);

/// Whether it grows exponentially left of the imaginary axis, as a delay does.
bool may_hide_delay(const formula::Expression& symbol, double end);

}  // namespace ttr::symbol
