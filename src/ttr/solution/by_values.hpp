#pragma once

#include "ttr/solution/superposition.hpp"

/// What can be done with a symbol that is known by its values alone.
namespace ttr::solution {

Complex value_of(const cq::Symbol& symbol, Complex s);

/// s K(s), whose step response is the kernel of K.
cq::Symbol times_s(const cq::Symbol& symbol);

bool grows_exponentially(const cq::Symbol& symbol, double end);

/// e^(-delay d/dt) K(d/dt) g. Throws Obstacle.
Truth truth_of(const cq::Symbol& symbol, const Input& data, const Rational& delay, const Wish& wish);

}  // namespace ttr::solution
