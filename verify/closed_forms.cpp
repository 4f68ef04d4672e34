// The fast, stable forms that users get, against the paper's literal formulas.

#include "ttr/theory/closed_forms.hpp"

#include "ttr/theory/paper.hpp"
#include "verify/notation.hpp"
#include "verify/sections.hpp"

namespace ttr::verify {
namespace {

Finding fejer_code_agrees(int J) {
    const Ball y = enclosed_y(J);
    const std::vector<Ball> c = paper::optimal_c(J, y);
    const std::vector<Ball> fejer = closed_form::fejer(J, y);
    return all_of({expect_close("c", 2, closed_form::c(J, y), c), expect_close("c_2", fejer[0], c[0]),
                   expect_close("A", 2, {fejer.begin() + 1, fejer.end()}, paper::cosine_coefficients(c))});
}

Claim fejer_form() {
    return beyond("fejer-form", "delta in terms of c_2 and the A_k")
        .formal({"fejer_form_complex", "fejer_form_hypotheses"})
        .needs("chebyshev-forms")
        .where(defined::g)
        .states("for k=2..J-1: A(k) = (-1)^k*8/(n*(1+y))*g(k)")
        .states("delta(t) = (1-t) + (1-t)^2/2 + c(2)/4*(1-t)^3 + (1-t)^4/16*sum(k=2..J-1, A(k)*t^(k-2))")
        .cross_check(each_order("the code of ttr coeffs agrees with (13) and (26) to 128 bits", Evidence::enclosed,
                                fejer_code_agrees))
        .twin("for k=2..J-1: A(k) = (-1)^k*8/(n*(1-y))*g(k)")
        .twin("delta(t) = (1-t) + (1-t)^2/2 + c(2)/4*(1-t)^3 - (1-t)^4/16*sum(k=2..J-1, A(k)*t^(k-2))");
}

Finding power_code_agrees(int J) {
    const Ball y = enclosed_y(J);
    const std::vector<Ball> c = paper::optimal_c(J, y);
    const std::vector<Ball> p = paper::power_coefficients(c);
    return all_of({expect_close("p", 0, closed_form::power(J, y), p),
                   expect_close("area/pi", closed_form::area_over_pi(J, y), paper::area_over_pi(p)),
                   expect_close("delta(-1)", closed_form::delta_at_minus_one(J, y), paper::delta(c, Ball(-1)))});
}

Claim power_closed_form() {
    return beyond("power-closed-form", "The power coefficients in closed form")
        .formal({"power_closed_form_complex", "power_closed_form_hypotheses"})
        .needs("chebyshev-forms")
        .where(defined::g)
        .states("p(0) = 1 + y + (1-y)/n")
        .states("for m=1..J: p(m) = (-1)^m*2/n*((1+y)*g(m) + 2*sin(x)*sin(m*x))")
        .states("p(n) = (-1)^n*(1-y)/n")
        .cross_check(
            each_order("the code of ttr coeffs agrees with the paper on p_m, the area and delta(-1) to 128 bits",
                       Evidence::enclosed, power_code_agrees))
        .twin("for m=1..J: p(m) = (-1)^m*2/n*((1+y)*g(m) - 2*sin(x)*sin(m*x))")
        .twin("p(n) = (1-y)/n");
}

Claim area_closed_form() {
    return beyond("area-closed-form", "The area in closed form")
        .formal({"power_closed_form_complex", "univalence_turning_point"})
        .needs("power-closed-form")
        .needs("area-formula")
        .needs("univalence")
        .where(defined::g)
        .where("S = sum(m=1..J, m*(2/n*((1+y)*g(m) + 2*sin(x)*sin(m*x)))^2) + n*((1-y)/n)^2")
        .where("F = n^2*(1+y)^2/6 + (2-y)*(1+y)*(10-7*y)/(6*(1-y)) + (1-y)^2/n")
        .states(costly("S = F"))
        .cites(
            "The Area Theorem, by which the sum (19) is the area where delta is one-to-one on the disk; and for that, "
            "the step that the claim univalence cites.")
        .states("area = pi*F")
        .twin("S = F - (1-y)^2/n");
}

Claim rational_form() {
    return beyond("rational-form", "delta without a sum")
        .formal({"rational_form_complex", "rational_form_hypotheses"})
        .needs("chebyshev-forms")
        .where("D = 1 + 2*y*t + t^2")
        .states(costly("delta(t) = (1+y)*(1-t^2)/D + (1-y)/n*(1-t)^4*(1 + (-t)^n)/D^2"))
        .twin("delta(t) = (1+y)*(1-t^2)/D + (1-y)/n*(1-t)^4*(1 + t^n)/D^2")
        .twin("delta(t) = (1+y)*(1-t^2)/D");
}

}  // namespace

Claims closed_forms() {
    return {fejer_form(), power_closed_form(), area_closed_form(), rational_form()};
}

}  // namespace ttr::verify
