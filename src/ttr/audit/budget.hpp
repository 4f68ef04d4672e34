#pragma once

#include "ttr/audit/measure.hpp"
#include "ttr/cq/generating_function.hpp"

/// What rounding may cost each stage. "Budgets" in docs/cq.md derives every constant.
namespace ttr::audit::budget {

/// In ulps: correct rounding.
inline constexpr double coefficient = 0.5;

/// In ulps of |delta(zeta)|, at a point of a circle with this many points.
double delta(const cq::GeneratingFunction& form, Complex zeta, long points);

/// The absolute error of K(s), for an exact s.
double symbol(const formula::Node& formula, const ComplexBall& s);

/// The relative error of s = delta/dt that all points of a contour share. No averaging removes it, and no estimate
/// sees it.
inline constexpr double shared_error_of_s = 4 * std::numeric_limits<double>::epsilon();

/// The same for the errors that differ from point to point, with the factor by which they reach the weights.
double scattered_error_of_s(const cq::GeneratingFunction& form);

/// The weights of s K'(s), which are the change of the weights of K for a relative change of every s.
Balls sensitivity(const certified::Problem& problem, const Balls& weights);

}  // namespace ttr::audit::budget
