#pragma once

#include "ttr/cq/circle.hpp"
#include "ttr/cq/cq.hpp"
#include "ttr/doubles.hpp"

namespace ttr::cq {

inline constexpr long max_steps = 1L << 26;
inline constexpr double least_tolerance = 1e-14;

/// Each throws InputError for what cannot be run.
void require_valid(Grid grid);
double tolerance_of(const Options& options);
void require_valid_start(const Method& method, bool correct_start);

/// The memory that a run needs at most, its data and result included, if each weight has this many entries.
double bytes_for(Grid grid, bool is_complex, long width, Contour contour);

/// What the tolerance is relative to. A convolution needs only the last row of a matrix weight.
enum class Goal { weights, convolution };

/// The function K(delta(zeta)/dt), whose Taylor coefficients are the weights.
struct Problem {
    Problem(Symbol symbol, const Method& method, Grid grid, const Options& options);

    /// How many weights there are.
    [[nodiscard]] long terms(Goal goal) const {
        return goal == Goal::convolution ? delta.data_terms(steps) : steps + 1;
    }
    /// How many entries each of them has.
    [[nodiscard]] long width(Goal goal) const {
        return long{delta.stages()} * (goal == Goal::weights ? delta.stages() : 1);
    }

    /// The entries at one point, without care for cancellation near zeta = 1.
    [[nodiscard]] std::vector<Complex> operator()(Complex zeta, Goal goal) const;
    /// Of the s that belong to this point, the one at which the symbol is largest.
    [[nodiscard]] Complex strongest_frequency(Complex zeta) const;

    struct Samples {
        /// Of the terms that were summed for an entry, on average. Infinite if a value is not finite.
        double norm = 0;
        /// The first s at which that is so.
        std::optional<Complex> overflow_at;
    };
    /// At the first points of the circle, as many as a buffer holds. There is a buffer for each entry.
    Samples sample(const Circle& circle, std::span<const Buffer> entries, int sampling_threads) const;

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
