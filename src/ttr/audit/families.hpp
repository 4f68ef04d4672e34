#pragma once

#include <array>
#include <vector>

#include "ttr/cq/cq.hpp"

/// The problems on which the runner is tested and audited.
namespace ttr::audit {

struct Family {
    /// The audit has a row for each kind.
    const char* kind = "";
    const char* symbol = "";
    /// It lies past any delay, so that the weights have set in.
    long end = 1;
    /// Whether the weights of 1/K grow no faster than a power, so that K(d/dt) u = g can be solved.
    bool is_invertible = false;
    /// Whether |s K'(s)| grows with the number of steps where K is still large.
    bool is_delay = false;
};

inline constexpr std::array<Family, 14> families{{
    {"powers", "s^0.3", 1, true},
    {"powers", "s^1.5", 1, true},
    {"powers", "s^-0.5", 3, true},
    {"powers", "1/s^3", 1, true},
    {"powers", "s^2", 1, true},
    {"rational", "1/(s^2+1)", 40, true},
    {"rational", "(s+2)/(s^2+s+400)", 5, true},
    {"complex", "1/(s-7*i)", 4, true},
    {"complex", "s^(0.5+i)", 1, true},
    {"diffusion, log", "exp(-sqrt(s))", 1, false},
    {"diffusion, log", "log(s)/s", 2, false},
    {"waves", "besselk(0,s)", 4, false, true},
    {"waves", "exp(-s)", 2, false, true},
    {"waves", "exp(-s)", 10, false, true},
}};

/// Samples of size at most 1. The smooth ones pass errors of low frequency, and the seeded random signs pass all.
std::vector<double> smooth_data(cq::Grid grid);
std::vector<double> rough_data(cq::Grid grid);
/// The same at the times that this method samples.
std::vector<double> smooth_data(cq::Grid grid, const Method& method);
std::vector<double> rough_data(cq::Grid grid, const Method& method);

}  // namespace ttr::audit
