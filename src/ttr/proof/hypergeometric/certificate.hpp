#pragma once

#include <vector>

#include "ttr/proof/hypergeometric/ratio.hpp"

namespace ttr::proof::hypergeometric {

/// The claim that a_0 F(m,k) + ... + a_r F(m+r,k) = G(m,k+1) - G(m,k), for the term F of a sum over k.
struct Certificate {
    /// a_0 to a_r, which are free of k.
    std::vector<Poly> coefficients;
    /// G is F with this in place of its coefficient.
    Ratio multiplier;

    [[nodiscard]] long order() const { return std::ssize(coefficients) - 1; }
};

}  // namespace ttr::proof::hypergeometric
