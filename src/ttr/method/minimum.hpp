#pragma once

#include <functional>
#include <vector>

#include "ttr/method/real_zeros.hpp"

/// The least value of a function on [-1, 1], given the finitely many points where it can be taken.
namespace ttr::method {

/// A polynomial with a bound on its slope in [-1, 1]. Horner's rule on an interval would lose over a bit per degree.
class BoundedPolynomial {
public:
    explicit BoundedPolynomial(Polynomial polynomial);

    /// The value at a point of [-1, 1] that is refined to this many bits.
    [[nodiscard]] Ball at(const RealZero& point, long bits) const;

private:
    [[nodiscard]] long precision_for(long bits) const;

    Polynomial polynomial_;
    Ball slope_;
};

struct Candidate {
    RealZero point;
    /// Given the point and the bits to which it is refined. It need not be finite while those are few.
    std::function<Ball(const RealZero&, long)> value;
};

/// A ball around the least value, which shrinks as the bits grow. It drops the candidates that are certain to be
/// higher. There must be at least one.
Ball enclose_minimum(std::vector<Candidate>& candidates, long bits);

}  // namespace ttr::method
