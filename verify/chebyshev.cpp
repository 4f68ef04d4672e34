// The Chebyshev polynomials of the second kind: their standard forms, and the lemmas of the appendix.

#include "verify/sections.hpp"

namespace ttr::verify {
namespace {

Claim lemma_a_1() {
    return claim("lemma-a.1", "Lemma A.1", "The sum of U")
        .formal({"lemma_a_1_hypotheses"})
        .needs("chebyshev-forms")
        .step("2*(1-t)*U(J-2,t) = 2*U(J-2,t) - (U(J-1,t) + U(J-3,t))")
        .step("2*(1-t)*U(J-2,t) = (U(J-2,t) - U(J-1,t)) - (U(J-3,t) - U(J-2,t))")
        .step("2*(1-t)*sum(k=0..J-2, U(k,t)) = (U(0,t) - U(J-1,t)) - (U(-1,t) - U(J-2,t))")
        .states("sum(k=0..J-2, U(k,t)) = (1 - U(J-1,t) + U(J-2,t)) / (2*(1-t))")
        .twin("sum(k=0..J-2, U(k,t)) = (1 - U(J-1,t) - U(J-2,t)) / (2*(1-t))");
}

Claim lemma_a_2() {
    return claim("lemma-a.2", "Lemma A.2", "The alternating sum of U")
        .formal({"lemma_a_2_hypotheses"})
        .needs("chebyshev-forms")
        .step("2*(1+t)*(-1)^J*U(J-2,t) = (-1)^J*(U(J-1,t) + U(J-3,t)) + 2*(-1)^J*U(J-2,t)")
        .step(
            "2*(1+t)*(-1)^J*U(J-2,t) = ((-1)^J*U(J-2,t) - (-1)^(J-1)*U(J-1,t))"
            " + ((-1)^J*U(J-2,t) - (-1)^(J-3)*U(J-3,t))")
        .step(
            "2*(1+t)*sum(k=0..J-2, (-1)^k*U(k,t)) = (U(0,t) - (-1)^(J-1)*U(J-1,t))"
            " + ((-1)^(J-2)*U(J-2,t) - (-1)^(-1)*U(-1,t))")
        .states("sum(k=0..J-2, (-1)^k*U(k,t)) = (1 + (-1)^J*(U(J-1,t) + U(J-2,t))) / (2*(1+t))")
        .twin("sum(k=0..J-2, (-1)^k*U(k,t)) = (1 + U(J-1,t) + U(J-2,t)) / (2*(1+t))");
}

Claim lemma_a_3() {
    return claim("lemma-a.3", "Lemma A.3", "U and its derivative at cos x")
        .formal()
        .needs("chebyshev-forms")
        .step("for k=0..3: U(J-k,y) = sin((n-k)*x)/sin(x)")
        .step("for k=0..3: sin((n-k)*x) = sin(pi - k*x)")
        .states("U(J,y) = 0")
        .states("U(J-1,y) = 1")
        .states("U(J-2,y) = 2*y")
        .states("U(J-3,y) = 4*y^2 - 1")
        .step("dU(J-1,y) = ((J+1)*U(J-2,y) - (J-1)*U(J,y)) / (2*(1-y^2))")
        .states("dU(J-1,y) = (J+1)*y / (1-y^2)")
        .step("dU(J-2,y) = (J*U(J-3,y) - (J-2)*U(J-1,y)) / (2*(1-y^2))")
        .states("dU(J-2,y) = (2*J*y^2 - J + 1) / (1-y^2)")
        .twin("U(J-1,y) = -1")
        .twin("dU(J-1,y) = J*y / (1-y^2)");
}

Claim lemma_a_4() {
    return claim("lemma-a.4", "Lemma A.4", "The sum of the derivatives of U at cos x")
        .formal()
        .needs("lemma-a.1")
        .needs("lemma-a.3")
        .step("sum(k=1..J-2, dU(k,t)) = (2*(1-t)*(dU(J-2,t) - dU(J-1,t)) + 2*(1 - U(J-1,t) + U(J-2,t))) / (4*(1-t)^2)")
        .step("sum(k=1..J-2, dU(k,y)) = (2*(2*J*y^2 - (J+1)*y - (J-1)) + 4*y*(1+y)) / (4*(1-y)^2*(1+y))")
        .states("sum(k=1..J-2, dU(k,y)) = (2*(J+1)*y^2 - (J-1)*(1+y)) / (2*(1-y)^2*(1+y))")
        .twin("sum(k=1..J-2, dU(k,y)) = (2*(J+1)*y^2 - (J+1)*(1+y)) / (2*(1-y)^2*(1+y))");
}

Claim lemma_a_5() {
    return claim("lemma-a.5", "Lemma A.5", "The alternating sum of the derivatives of U")
        .formal()
        .needs("lemma-a.2")
        .needs("lemma-a.3")
        .where("S(v) = sum(k=1..J-2, (-1)^k*dU(k,v))")
        .step(
            "S(t) = ((-1)^J*(dU(J-1,t) + dU(J-2,t))*2*(1+t)"
            " - 2*(1 + (-1)^J*(U(J-1,t) + U(J-2,t)))) / (4*(1+t)^2)")
        .step("S(y) = ((-1)^J*(J*(y + 2*y^2 - 1) + 2*y^2) - (1-y)) / (2*(1-y)*(1+y)^2)")
        .step("S(y) = ((-1)^J*((J+1)*(2*y-1)*(1+y) + 1 - y) - (1-y)) / (2*(1-y)*(1+y)^2)")
        .states("S(y) = (-1)^J*(J+1)*(2*y-1) / (2*(1-y)*(1+y)) + ((-1)^J - 1) / (2*(1+y)^2)")
        .twin("S(y) = (-1)^J*(J+1)*(2*y-1) / (2*(1-y)*(1+y))");
}

}  // namespace

// An identity in a degree k >= 0 alone is written with k = J - 2, so that each J adds one case and repeats none.

/// The prover takes (14) and (15) as the meaning of U and dU, so no step or statement here may mention those.
/// Evaluation at one order takes the recurrence, which makes the cross-checks a second route.
Claims chebyshev_forms() {
    return {
        claim("chebyshev-forms", "(14), (15), (32)",
              "The forms in sines obey the recurrences that define U and its derivative")
            .where("S(k) = sin((k+1)*t)/sin(t)")
            .where("D(k) = (sin((k+1)*t)*cos(t) - (k+1)*cos((k+1)*t)*sin(t)) / sin(t)^3")
            .step("S(0) = 1")
            .step("S(1) = 2*cos(t)")
            .states("S(J) = 2*cos(t)*S(J-1) - S(J-2)")
            .note("S(k) is the right side of (14). The three lines above are (32), with its start, which defines U.")
            .step("D(0) = 0")
            .step("D(1) = 2")
            .states("D(J) = 2*S(J-1) + 2*cos(t)*D(J-1) - D(J-2)")
            .note("D(k) is the right side of (15). The three lines above are the derivative of (32), with its start. "
                  "The next is the recurrence in the proof of Lemma A.3.")
            .states("D(J-2) = (J*S(J-3) - (J-2)*S(J-1)) / (2*(1-cos(t)^2))")
            .cross_check("U(J-2,cos(t)) = S(J-2)")
            .cross_check("dU(J-2,cos(t)) = D(J-2)")
            .cross_check("U(J-1,t) = 2*t*U(J-2,t) - U(J-3,t)")
            .cross_check("dU(J-2,t) = (J*U(J-3,t) - (J-2)*U(J-1,t)) / (2*(1-t^2))")
            .twin("U(J-2,cos(t)) = S(J-1)")
            .twin("D(J) = 2*cos(t)*D(J-1) - D(J-2)")
            .twin("D(J-2) = (J*S(J-3) + (J-2)*S(J-1)) / (2*(1-cos(t)^2))"),
    };
}

Claims appendix() {
    return {lemma_a_1(), lemma_a_2(), lemma_a_3(), lemma_a_4(), lemma_a_5()};
}

}  // namespace ttr::verify
