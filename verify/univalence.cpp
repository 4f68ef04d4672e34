// delta is one-to-one on the disk, which the Area Theorem needs. See docs/proofs.md.

#include "ttr/number/cosine_zeros.hpp"
#include "ttr/theory/paper.hpp"
#include "verify/notation.hpp"
#include "verify/sections.hpp"

namespace ttr::verify {
namespace {

/// Whether Im delta(e^(i power theta)) has one turning point in [0, pi].
Finding turns_once(int J, long power) {
    const std::vector<Ball> p = paper::power_coefficients(paper::optimal_c(J, enclosed_y(J)));
    std::vector<Ball> slope(power * (J + 1) + 1);
    for (long m = 0; m <= J + 1; ++m) slope[power * m] = power * m * p[m];
    const auto zeros = count_cosine_zeros(slope);
    if (!zeros) return Finding::undecided("balls cannot separate the turning points");
    return expect_equal("the number of turning points", Rational(*zeros), Rational(1));
}

}  // namespace

Claims univalence() {
    return {
        beyond("univalence", "delta is one-to-one")
            .formal()
            .states(
                in_coq("univalence_turning_point",
                       each_order("the derivative of Im delta(e^(i theta)) has exactly one zero for 0 <= theta <= pi",
                                  Evidence::enclosed, [](int J) { return turns_once(J, 1); })))
            .cites("The argument principle, for the step from the boundary curve to the disk: a curve that meets each "
                   "horizontal line at most twice winds at most once round a point, so delta takes no value twice in "
                   "the open disk.")
            .twin(each_order("the same for delta(zeta^2), which covers its image twice", Evidence::enclosed,
                             [](int J) { return turns_once(J, 2); })),
    };
}

}  // namespace ttr::verify
