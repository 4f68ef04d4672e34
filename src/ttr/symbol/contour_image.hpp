#pragma once

#include <optional>
#include <vector>

#include "ttr/cq/problem.hpp"
#include "ttr/symbol/box.hpp"

namespace ttr::symbol {

/// The s = delta(zeta)/dt with |zeta| <= e^-decay, or the eigenvalues of that matrix: where a symbol must be analytic.
class ContourImage {
public:
    ContourImage(const cq::Problem& problem, double decay);

    struct Position {
        /// The zeros of delta(zeta)/dt - s in the disk, less the poles of delta.
        long winding = 0;
        /// From the boundary curve. For a Runge–Kutta method it is a lower bound, and 0 inside.
        double distance = 0;
    };
    [[nodiscard]] Position position(cq::Complex s) const;

    /// It holds the boundary curve of a multistep method.
    [[nodiscard]] Box bounds() const;

private:
    const cq::Problem& problem_;
    double decay_;
    /// At equal steps of the angle, from 0 to 2 pi, and dense enough to follow each term of delta.
    std::vector<cq::Complex> curve_;
};

/// A box that holds the image, if the method is A-stable.
Box stable_image_bounds(const cq::Problem& problem, double decay);
/// Whether delta has a pole in the disk, so that the image reaches infinity.
bool is_image_unbounded(const cq::GeneratingFunction& delta, double decay);

/// Adds up the angle through which a curve turns around zero.
class Turning {
public:
    explicit Turning(cq::Complex start) : last_(start), angle_(std::arg(start)) {}

    /// Whether the step from the last point is short enough to leave no doubt about the way round.
    [[nodiscard]] bool is_short(cq::Complex next) const { return std::abs(next - last_) < std::abs(last_) / 2; }
    void step(cq::Complex next) {
        angle_ += std::arg(next / last_);
        last_ = next;
    }
    /// The argument of the last point, continued from the principal one of the first.
    [[nodiscard]] double angle() const { return angle_; }

private:
    cq::Complex last_;
    double angle_;
};

/// How a function of s turns around zero along the boundary of the image.
struct Turns {
    double total = 0;
    /// The largest size of its argument, continued from the principal one.
    double widest = 0;
};

/// From this many points of the circle. Empty if they are too few to tell.
std::optional<Turns> turns_on_contour(const cq::Symbol& function, const cq::Problem& problem, double decay, long size);

}  // namespace ttr::symbol
