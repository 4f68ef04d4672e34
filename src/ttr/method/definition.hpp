#pragma once

#include <mutex>
#include <optional>
#include <string>
#include <string_view>

#include "ttr/method/method.hpp"
#include "ttr/method/tableau.hpp"
#include "ttr/number/polynomial.hpp"

namespace ttr::method {

/// What a Method is made of.
struct Definition {
    std::string name;
    /// Set for an optimal TTR. Its coefficients are irrational, so the polynomials are then left zero.
    std::optional<int> optimal_order;
    /// Set for a Runge–Kutta method, whose delta is a matrix. The polynomials are then left zero too.
    std::optional<RungeKutta> runge_kutta;
    /// delta(zeta) in lowest terms. It is not constant, and the denominator is 1 at zeta = 0 unless it is 0 there.
    Polynomial numerator;
    Polynomial denominator;
    /// What was cancelled from the lists alpha and beta. It leaves delta alone, but zero-stability depends on it.
    Polynomial common_factor = 1;
    /// Whether it was given as those lists.
    bool has_lists = false;

    /// Method::is_a_stable() keeps its answer here, for all copies and threads.
    mutable std::optional<bool> a_stable;
    mutable std::mutex a_stable_mutex;
};

/// "radau" or "lobatto" with this many stages. Throws InputError for any other name.
Method with_stages(std::string_view name, int stages);

}  // namespace ttr::method
