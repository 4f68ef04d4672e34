#pragma once

#include <limits>

#include "ttr/cq/circle.hpp"
#include "ttr/cq/cq.hpp"

namespace ttr::cq {

inline constexpr long max_steps = 1L << 26;
inline constexpr double least_tolerance = 1e-14;
inline constexpr double eps = std::numeric_limits<double>::epsilon();

/// Each throws InputError for what cannot be run.
void require_valid(Grid grid);
double tolerance_of(const Options& options);

/// The memory that a run needs at most, its data and result included.
double bytes_for(Grid grid, bool is_complex);

/// The function K(delta(zeta)/dt), whose Taylor coefficients are the weights.
struct Problem {
    Problem(Symbol symbol, const Method& method, Grid grid, const Options& options);

    /// At one point, without care for cancellation near zeta = 1.
    [[nodiscard]] Complex operator()(Complex zeta) const;

    struct Samples {
        /// Infinite if a value is not finite.
        double norm = 0;
        /// The first s at which that is so.
        std::optional<Complex> overflow_at;
    };
    /// At the first points of the circle, as many as there are values.
    Samples sample(const Circle& circle, std::span<Complex> values, int sampling_threads) const;

    Symbol symbol;
    GeneratingFunction delta;
    long steps;
    /// 1/dt
    double rate;
    double tolerance;
    int threads;
    bool is_real = false;
};

}  // namespace ttr::cq
