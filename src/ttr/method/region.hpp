#pragma once

#include <complex>
#include <vector>

#include "ttr/method/analysis.hpp"

namespace ttr::method {

/// A picture of the plane of z = lambda dt. It is sampled in double, and so is no certificate.
struct Region {
    using Path = std::vector<std::complex<double>>;

    struct Patch {
        Path outline;
        bool is_stable;
    };

    /// The square that is shown.
    std::complex<double> centre;
    double half_width = 1;
    /// delta on the unit circle, or the curve |R| = 1. What lies far outside the square is moved closer.
    Path locus;
    /// Each lies on top of the later ones, and the last covers the square.
    std::vector<Patch> patches;
};

/// Throws InputError if delta is beyond the range or resolution of doubles, or if the work takes over `max_seconds`.
Region stability_region(const Method& method, const Analysis& analysis);

}  // namespace ttr::method
