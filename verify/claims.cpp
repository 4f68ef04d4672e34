#include "verify/claims.hpp"

#include <algorithm>
#include <iterator>

#include "verify/sections.hpp"

namespace ttr::verify {

std::vector<Claim> all_claims() {
    const std::vector<Claims (*)()> sections{
        classical_methods, optimal_method, chebyshev_forms, coefficients, instability_region, value_at_minus_one,
        cosine_polynomial, appendix,       stability_sweep, errata,       example_1,          example_2,
        closed_forms,      conjecture,     univalence,      rounding,     binomial_lemmas,
    };
    Claims claims;
    for (const auto section : sections) std::ranges::move(section(), std::back_inserter(claims));
    return claims;
}

Catalogue catalogue() {
    const std::vector<Citation> citations{
        {"Section 2.1", "Hyperbolic symbols are Laplace transforms of causal distributions, and define convolutions"},
        {"(1), (2)", "The definition of CQ, its weights as a Cauchy integral, and their computation by the FFT"},
        {"(5), (6)", "Convergence of CQ, and the regularity that it needs"},
        {"(7), (8)", "Stability of CQ under a perturbed symbol"},
        {"Table 1", "The rows on regularity and on the perturbation threshold"},
        {"Section 1", "Dahlquist's barrier: order 2 and the constant 1/12 are the best possible, and only TR has both"},
        {"(12)",
         "A method is A-stable if Re delta is not negative on the circle, and unstable on the image of the disk"},
        {"(19)", "The Area Theorem"},
        {"Example 1", "The radius of the contour that balances rounding and aliasing"},
    };
    return {all_claims(), citations};
}

}  // namespace ttr::verify
