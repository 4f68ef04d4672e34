#pragma once

#include <array>
#include <vector>

#include "ttr/method/method.hpp"
#include "ttr/number/ball.hpp"

/// The experiments of the paper's Section 5, in ball arithmetic. The claims and the figures both draw on them.
/// Their datum is the pulse exp(-sharpness (t - 1/2)^2).
namespace ttr::experiments {

inline constexpr long paper_sharpness = 100;

/// Example 1 solves (1/s - epsilon) u = pulse. For epsilon = 0, u is the pulse's derivative. `pole` is 1/epsilon.
namespace perturbation {

inline constexpr long end = 10;
inline constexpr long steps = 1000;
inline constexpr long near_pole = 5'000;
inline constexpr long far_pole = 1'000'000;

/// The lambda of the paper's contour, eps^(1/(2N+1)).
Ball radius(long step_count = steps);

/// |delta(zeta)|/dt at zeta = -lambda exp(i pi turn), on a grid of so many steps. It is largest for turn = 0.
Ball size_of_s(const Method& method, long step_count = steps, const Rational& turn = 0);

/// The paper's upper bounds on that size, and for TR its lower bound.
Ball bdf2_bound(long step_count = steps);
Ball ttr_bound(int order, long step_count = steps);
Ball tr_bound(long step_count = steps);

/// These four are at t_0..t_N.
std::vector<Ball> pulse();
std::vector<Ball> derivative();
/// The discrete convolution, free of rounding and aliasing.
std::vector<Ball> solution(const Method& method, long pole);
/// What the transforms of length N + 1 on the paper's contour give for TR, free of rounding.
std::vector<Ball> tr_on_contour(long pole);

/// The absolute differences from derivative().
std::vector<Ball> errors(std::vector<Ball> values);

}  // namespace perturbation

/// Example 2 applies s^(3/2) to the pulse, and looks at t = 1.
namespace convergence {

inline constexpr std::array<long, 5> step_counts{32, 64, 128, 256, 512};

/// From the largest error constant to the smallest.
std::vector<Method> methods();

/// The discrete convolution, free of rounding and aliasing.
Ball value(const Method& method, long steps, long sharpness = paper_sharpness);

/// The Riemann-Liouville derivative of order k + 1/2 at t = 1, for k >= 0, from a Taylor series and with no CQ.
Ball fractional_derivative(long k, long sharpness = paper_sharpness);

inline Ball true_value(long sharpness = paper_sharpness) {
    return fractional_derivative(1, sharpness);
}

}  // namespace convergence

}  // namespace ttr::experiments
