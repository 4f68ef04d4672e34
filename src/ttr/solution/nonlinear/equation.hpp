#pragma once

#include <optional>

#include "ttr/solution/nonlinear/right_side.hpp"
#include "ttr/solution/problem.hpp"

/// K(d/dt) u = g(t, u), solved as u = u0 + (1/K)(d/dt) f, where f = g - K(0) u0. See docs/error-analysis.md.
namespace ttr::solution::nonlinear {

struct Equation {
    /// Its symbol is 1/K.
    Problem problem;
    RightSide right;
    Complex initial;
    /// K(0) u0
    Complex load;
    /// The mu with |1/K| ~ s^mu far out.
    double exponent;
    /// Whether the kernel, the right side and the initial value all are.
    bool is_real;

    /// Then u is continuous, and a short step changes it little.
    [[nodiscard]] bool smooths() const { return exponent < -1e-3; }
};

struct Stop {
    enum class Cause { blow_up, no_solution, no_value, too_much_work, amplified_errors };

    Cause cause;
    double time;
    /// The last that can be trusted.
    Complex u;
    Complex f;
};

/// The solution at the first times of a grid.
struct Course {
    std::vector<Complex> values{};
    /// For each value, an error that a finer run may repeat.
    std::vector<double> doubts{};
    /// The largest |f|.
    double largest_load = 0;
    long steps = 0;
    std::optional<Stop> stop{};
};

}  // namespace ttr::solution::nonlinear
