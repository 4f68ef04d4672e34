// T is a square. So the p_m alternate in sign, which settles the paper's conjecture. See docs/proofs.md.

#include "verify/notation.hpp"
#include "verify/sections.hpp"

namespace ttr::verify {
namespace {

constexpr const char* autocorrelation = "a(m) = 2*sum(j=1..J-m, sin(j*x)*sin((j+m)*x))";

Claim fejer_square() {
    return beyond("fejer-square", "T is the squared modulus of a polynomial")
        .needs("chebyshev-forms")
        .where(defined::T)
        .where(defined::g)
        .where(autocorrelation)
        .where("u(theta) = sum(j=1..J, (-1)^j*sin(j*x)*cos(j*theta))")
        .where("v(theta) = sum(j=1..J, (-1)^j*sin(j*x)*sin(j*theta))")
        .states(costly("for m=0..J: g(m) = a(m)"))
        .step(costly("T(t) = 8/(n*(1+y))*(n/2 + sum(m=1..J, (-1)^m*g(m)*cos(m*t)))"))
        .states(costly("T(t) = 8/(n*(1+y))*(u(t)^2 + v(t)^2)"))
        .twin("for m=0..J: g(m) = 2*sum(j=1..J-m, sin(j*x)*sin((j+m+1)*x))")
        .twin("T(t) = 8/(n*(1+y))*(u(t+pi)^2 + v(t+pi)^2)");
}

Claim sup_conjecture() {
    return beyond("sup-conjecture", "|delta| is largest at -1")
        .formal({"sup_conjecture_disk", "sup_conjecture_hypotheses"})
        .needs("power-closed-form")
        .needs("fejer-square")
        .where(autocorrelation)
        .step(costly("delta(t) = sum(m=0..n, p(m)*t^m)"))
        .step("p(0) = 1 + y + (1-y)/n")
        .step(costly("for m=1..J: (-1)^m*p(m) = 2/n*((1+y)*a(m) + 2*sin(x)*sin(m*x))"))
        .step("p(n) = (-1)^n*(1-y)/n")
        .step("for k=1..J: sin(k*x) > 0")
        .step("1 + y > 0")
        .step("y < 1")
        .states("for m=0..n: (-1)^m*p(m) > 0")
        .states("sum(m=0..n, (-1)^m*p(m)) = delta(-1)")
        .twin("for m=0..n: p(m) > 0")
        .twin("for l=2..J: c(l) >= 0");
}

}  // namespace

Claims conjecture() {
    return {fejer_square(), sup_conjecture()};
}

}  // namespace ttr::verify
