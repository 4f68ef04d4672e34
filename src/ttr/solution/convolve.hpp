#pragma once

#include <optional>

#include "ttr/solution/run.hpp"

/// `apply` and `solve`, with all that is decided about them. Bad input throws InputError.
namespace ttr::solution {

struct Request {
    /// Whether to find the u with K(d/dt) u = g, in place of K(d/dt) g.
    bool solves = false;
    /// Empty for a unit impulse at t = 0, whose response is the kernel itself.
    std::optional<Data> data{};
    /// When solving: what u was at all t < 0.
    formula::Expression initial{};
    /// If given, the values are the continuous answer, and the problem's method is not used.
    std::optional<double> accuracy{};
    bool wants_time_errors = true;
};

Outcome convolve(const Problem& stated, Request request, const Settings& settings = {});

}  // namespace ttr::solution
