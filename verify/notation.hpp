#pragma once

#include <functional>
#include <vector>

#include "ttr/number/algebraic.hpp"
#include "ttr/proof/claim.hpp"

/// What several sections have in common.
namespace ttr::verify {

/// Definitions that several claims use.
namespace defined {

inline constexpr const char* T = "T(theta) = 4 - 2*c(2) - 4*c(2)*cos(theta) + sum(k=2..J-1, A(k)*cos(k*theta))";
inline constexpr const char* g = "g(m) = (n-m)*cos(m*x) + cot(x)*sin(m*x)";
/// Re delta(e^(i theta)) of the optimal method.
inline constexpr const char* real_part = "R(theta) = sum(m=0..n, p(m)*cos(m*theta))";
/// The square that (cos theta + y)^2 T equals.
inline constexpr const char* square = "Q(theta) = 8*(1-y)/n*cos(n*(theta-pi)/2)^2";

}  // namespace defined

/// A formula that is dear to evaluate at a high order. Only the prover takes it further; if that fails, the report
/// says that the check stops early.
proof::Check costly(const char* formula);

/// y = cos(pi/(J+1)).
Algebraic exact_y(int order);
/// The same, so tight that the paper's formulas keep more than 128 bits after their cancellation.
Ball enclosed_y(int order);

/// Any c_2..c_J.
using Coefficients = std::vector<Rational>;

/// Tests c = 0 and each unit vector. That decides, for every real c, an equation whose sides are affine in c.
proof::Finding for_every_c(int order, const std::function<proof::Finding(const Coefficients&)>& test);

/// delta of (9), as a polynomial in zeta.
Polynomial delta(const Coefficients& c);

/// The coefficients of cos(k theta), k = 0..J-1, in T of (25).
std::vector<Rational> cosine_series(const Coefficients& c);

/// w^degree times the sum of a_k cos(k theta), as a polynomial in w = e^(i theta). The sum's degree must not be higher.
Polynomial on_circle(const std::vector<Rational>& a, long degree);

}  // namespace ttr::verify
