#pragma once

#include "ttr/solution/nonlinear/equation.hpp"
#include "ttr/solution/run.hpp"

namespace ttr::solution::nonlinear {

struct DiscreteCourse : Course {
    /// From the exact solution of the discrete equations.
    double error_estimate = 0;
    std::vector<cq::Warning> warnings{};
    /// For a Runge–Kutta method, the first step's stages carried back to t = 0.
    Complex start{};
};

/// Convolution quadrature with the problem's method and steps. There are no values if its weights are spoilt.
DiscreteCourse equal_steps(const Equation& equation, const Settings& settings);

/// The value at x of the polynomial through these points.
Complex interpolate(std::span<const double> nodes, std::span<const Complex> values, double x);

}  // namespace ttr::solution::nonlinear
