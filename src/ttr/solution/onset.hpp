#pragma once

#include <array>
#include <span>

#include "ttr/solution/response.hpp"

namespace ttr::solution {

/// factor K(d/dt) g at a break of the data.
struct Onset {
    const Transfer* transfer;
    const Source* data;
    Rational time;
    ComplexBall factor{1};
};

/// The jump of the sum. Where the data set in as c t^gamma, a term is c Gamma(gamma + 1) K(s)/s^gamma for large s.
/// An infinite jump is (infinity, 0).
Response::Value jump_of(std::span<const Onset> onsets);

/// Of values at 2^-b, 2^-2b and 2^-4b from a point.
Response::Value limit_of(const std::array<ComplexBall, 3>& values);

}  // namespace ttr::solution
