#pragma once

#include <optional>

#include "ttr/solution/run.hpp"

/// `apply` and `solve`, with all that is decided about them. Bad input throws InputError.
namespace ttr::solution {

/// g(t, u), known by its values alone.
struct Feedback {
    std::function<Complex(double t, Complex u)> function;
    /// Whether it is real for real u.
    bool is_real = true;
};

struct Request {
    /// Whether to find the u with K(d/dt) u = g, in place of K(d/dt) g.
    bool solves = false;
    /// Empty for a unit impulse at t = 0, whose response is the kernel itself. When solving, a formula may hold u.
    std::optional<Data> data{};
    /// When solving, in place of the data.
    std::optional<Feedback> feedback{};
    /// When solving: what u was at all t < 0.
    formula::Expression initial{};
    /// If given, the values are the continuous answer, and the problem's method is not used.
    std::optional<double> accuracy{};
    bool wants_time_errors = true;
};

Outcome convolve(const Problem& stated, Request request, const Settings& settings = {});

}  // namespace ttr::solution
