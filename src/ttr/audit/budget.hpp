#pragma once

#include "ttr/audit/measure.hpp"
#include "ttr/cq/generating_function.hpp"

/// What rounding may cost each stage. "Budgets" in docs/error-analysis.md derives every constant.
namespace ttr::audit::budget {

/// In ulps: correct rounding.
inline constexpr double coefficient = 0.5;

/// In ulps of |delta(zeta)|, at a point of a circle with this many points.
double delta(const cq::GeneratingFunction& form, Complex zeta, long points);

/// The absolute error of K(s), for an exact s.
double symbol(const formula::Node& formula, const ComplexBall& s);

/// Bounds over the unit circle, for each eigenvalue z of each Runge–Kutta method. The first is the condition number of
/// z as a zero of its polynomial, and the second the ulps that the roundings in that polynomial cost z, added in
/// squares.
inline constexpr double condition_of_eigenvalue = 4;
inline constexpr double scatter_of_eigenvalue = 6;

/// The relative error of s = delta/dt that all points of a contour share. No averaging removes it, and no estimate
/// sees it.
double shared_error_of_s(const cq::GeneratingFunction& form);

/// The same for the errors that differ from point to point, with the factor by which they reach the weights.
double scattered_error_of_s(const cq::GeneratingFunction& form);

/// The weights of s K'(s), which are the change of the weights of K for a relative change of every s.
Balls sensitivity(const certified::Problem& problem, const Balls& weights);

}  // namespace ttr::audit::budget
