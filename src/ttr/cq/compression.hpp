#pragma once

#include <string_view>

#include "ttr/cq/exponentials.hpp"
#include "ttr/cq/modes.hpp"
#include "ttr/cq/problem.hpp"

/// What stands behind modes.hpp, for a layer that can find the symbol's poles.
namespace ttr::cq {

/// Throws InputError for a method or options that modes cannot have.
Problem problem_for_modes(const Symbol& symbol, const Method& method, Grid grid, Options options);

/// The function K(delta(e^-w)/dt) of w, of which w_n is the inverse Laplace transform at n. It refers to the problem.
Symbol transform_of_weights(const Problem& problem);

/// The poles are those of that function.
Modes compress(const Problem& problem, Grid grid, std::span<const Pole> poles);

/// No modes, and a warning that gives this reason and points to the plain stepper.
Modes incompressible(Grid grid, std::string_view reason);

}  // namespace ttr::cq
