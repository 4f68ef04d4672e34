#pragma once

#include <vector>

#include "ttr/formula/expression.hpp"

namespace ttr::symbol {

/// Around this time the kernel holds an oscillation of this frequency and about this amplitude.
struct Oscillation {
    double frequency = 0;
    double time = 0;
    double amplitude = 0;
};

/// What the poles and branch points near the imaginary axis, above the frequency 256/end, put into the kernel at the
/// times end, end/2, ... It sees a mode that starts flat, which no short run shows. The kernel grows as e^(abscissa t).
std::vector<Oscillation> fast_oscillations(const formula::Expression& symbol, double abscissa, double end);

}  // namespace ttr::symbol
