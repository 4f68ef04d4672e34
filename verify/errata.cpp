// Misprints. Each claim refutes the printed form and confirms the corrected one. None affects Theorem 3.1.

#include "verify/notation.hpp"
#include "verify/sections.hpp"

namespace ttr::verify {
namespace {

/// The degree k is written J - 1. U_k(cos t) is a sum of cosines, which is differentiated term by term.
Claim wrong_variable() {
    return erratum("erratum-derivative", "(15)", "The middle term must differentiate in x, not y")
        .needs("chebyshev-forms")
        .corrects(
            "The middle term of (15) differentiates U_k with respect to y. With its factor -1/sin x, it must "
            "differentiate U_k(cos x) with respect to x. The two outer terms are equal as printed.")
        .refutes("dU(J-1,cos(t)) = -1/sin(t)*dU(J-1,cos(t))")
        .step("U(J-1,cos(t)) = sum(j=0..J-1, cos((J-1-2*j)*t))")
        .states("dU(J-1,cos(t)) = -1/sin(t)*sum(j=0..J-1, -(J-1-2*j)*sin((J-1-2*j)*t))")
        .twin("dU(J-1,cos(t)) = 1/sin(t)*sum(j=0..J-1, -(J-1-2*j)*sin((J-1-2*j)*t))");
}

Claim dissipation() {
    return erratum("erratum-dissipation", "Section 3", "Re delta >= 0 on the circle, not > 0")
        .needs("theorem-3.1")
        .where(defined::real_part)
        .where(defined::square)
        .corrects(
            "The sentence before Corollary 3.4 has Re delta > 0 on the circle. It is only >= 0: it vanishes at "
            "theta = 0 and at theta = pi + (2j+1)x for j = 1..J-1. The methods are still dissipative.")
        .refutes("sum(m=0..n, p(m)) > 0")
        .refutes(at({3}, "for j=1..J-1: R(pi + (2*j+1)*x) > 0"))
        .states("sum(m=0..n, p(m)) = 0")
        .states("(cos(t) + y)^2*R(t) = sin(t/2)^4*Q(t)")
        .step("for j=1..J-1: cos(pi + (2*j+1)*x) + y > 0")
        .states("for j=1..J-1: cos(n*(2*j+1)*x/2) = 0")
        .states("delta(-1) > 0")
        .cross_check(up_to(16, "for j=1..J-1: R(pi + (2*j+1)*x) = 0"))
        .twin("for j=0..J-1: R(pi + (2*j+1)*x) = 0");
}

}  // namespace

Claims errata() {
    return {wrong_variable(), dissipation()};
}

}  // namespace ttr::verify
