#pragma once

#include <string>

#include "ttr/solution/response.hpp"

namespace ttr::solution {

/// factor e^(-delay d/dt) K(d/dt) g.
struct Part {
    std::shared_ptr<const Transfer> transfer;
    std::shared_ptr<const Piecewise> data;
    Rational delay = 0;
    /// More precise than a double, since infinite onsets may cancel.
    ComplexBall factor{1};
    /// If not 0: no oscillation of the kernel above this frequency lasts until the wished times.
    double highest_mode = 0;
};

/// Which values of the continuous answer are wanted, and how well.
struct Wish {
    long steps = 0;
    Rational end;
    /// They rise.
    std::vector<long> indices;
    /// The error that is allowed, given the values so far.
    std::function<double(std::span<const Complex> values)> allowed_error;
    /// Of the weights.
    double tolerance = 1e-13;
    /// In the units of Response::work().
    double most_work = 5e9;
    int threads = 1;
    /// Whether to assume the worst of a mode that is too fast to follow.
    bool is_wary = true;

    [[nodiscard]] cq::Grid grid() const { return {steps, end.to_double()}; }
};

/// The continuous answer at the wished times, from the right.
struct Truth {
    /// One may be (infinity, 0).
    std::vector<Complex> values;
    std::vector<double> errors;
    /// Of the coarsest level.
    long steps = 0;
    /// Why the errors are not smaller. Empty if they are as wished.
    std::string obstacle{};
};

/// Halves all steps until two runs agree, or more would not help. Throws Obstacle if there is no run at all.
Truth superpose(std::span<const Part> parts, const Wish& wish);

/// The largest value that is finite.
double finite_size(std::span<const Complex> values);

}  // namespace ttr::solution
