#pragma once

#include <optional>

#include "ttr/cq/cq.hpp"

/// The inverse Laplace transform of a function that is analytic outside a sector, as a sum of exponentials.
namespace ttr::cq {

/// amplitude exp(rate x). If the transform is real, the term stands for its real part, and so for a conjugate pair.
struct Exponential {
    Complex rate;
    Complex amplitude;
};

struct Pole {
    Complex place;
    /// 0 if it is lost in rounding errors.
    Complex residue;
    double residue_error;
    /// The function has no other singularity within this distance.
    double radius;

    /// A real transform has its poles on and above the real axis listed.
    [[nodiscard]] Exponential term(bool is_real) const {
        return {place, is_real && place.imag() > 0 ? 2.0 * residue : residue};
    }
};

/// From the function's values on circles around a guess that is right to six digits. Empty unless the singularity is a
/// simple pole, or removable.
std::optional<Pole> simple_pole(const Symbol& function, Complex guess, bool is_real);

/// The trapezoidal rule with this step in u, on the path size (1 + sin(iu - angle)). Its error falls as
/// exp(-2 pi d/step), if the function is analytic on the paths whose angle is within d.
struct Hyperbola {
    double size;
    double angle;
    double step;

    /// How many nodes of the upper half lie right of -reach.
    [[nodiscard]] long nodes_within(double reach) const;
    /// Those of the nodes first..last-1 of the upper half, each followed by its mirror image unless the transform is
    /// real. The poles are taken out of the function, and so may lie anywhere.
    [[nodiscard]] std::vector<Exponential> terms(const Symbol& function, std::span<const Pole> poles, bool is_real,
                                                 long first, long last) const;
};

/// exp(z) - 1, with its relative accuracy near 0.
Complex expm1(Complex z);

}  // namespace ttr::cq
