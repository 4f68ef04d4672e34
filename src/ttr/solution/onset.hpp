#pragma once

#include "ttr/solution/response.hpp"

namespace ttr::solution {

/// The jump of K(d/dt) g at a break of the data. If they set in as c t^gamma, it is the limit of
/// c Gamma(gamma + 1) K(s)/s^gamma for large s. An infinite one is (infinity, 0).
Response::Value onset(const Transfer& transfer, const Source& data, const Rational& time);

/// Of values at 2^-b, 2^-2b and 2^-4b from a point.
Response::Value limit_of(const std::array<ComplexBall, 3>& values);

}  // namespace ttr::solution
