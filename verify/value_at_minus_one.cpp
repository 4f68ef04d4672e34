// delta(-1), where the trapezoidal rule has its pole: Proposition 3.6 to Lemma 3.8.

#include "verify/notation.hpp"
#include "verify/sections.hpp"

namespace ttr::verify {
namespace {

Claim proposition_3_6() {
    return claim("proposition-3.6", "Proposition 3.6", "delta(-1) in closed form")
        .formal({"proposition_3_6_real"})
        .needs("lemma-a.4")
        .where("S = sum(l=3..J, c(l))")
        .where("I(k) = sum(l=3..J, (-1)^(J+1-l)*2^(l-1)*binom(J-k-2,l-3))")
        .step("delta(-1) = 4 + 2*c(2) + 2*S")
        .step("S = (1-y)/n*sum(k=1..J-2, (-1)^k*dU(k,y)*I(k))")
        .step("for k=1..J-2: I(k) = 4*(-1)^k")
        .step("for k=1..J-2: 4*(-1)^J*sum(j=0..J-k-2, binom(J-k-2,j)*(-2)^j) = 4*(-1)^k")
        .step("S = 4*(1-y)/n*sum(k=1..J-2, dU(k,y))")
        .step("S = 4*(1-y)/n*(2*n*y^2 - (J-1)*(1+y))/(2*(1-y)^2*(1+y))")
        .step("S = 2*(2*n*y^2 - (J-1)*(1+y))/(n*(1-y)*(1+y))")
        .step("2*c(2) + 2*S = 4*(n*y - (J-1))/(n*(1-y))")
        .step("4 + 4*(n*y - (J-1))/(n*(1-y)) = 8/(n*(1-y))")
        .states("delta(-1) = 8/(n*(1-y))")
        .twin("delta(-1) = 8/(n*(1+y))");
}

/// (1 - cos x)/x^2 = sinc(x/2)^2/2 has no singularity at 0, so balls can cover the whole interval.
Check cosine_bound(const Rational& constant) {
    return once("1 - cos x >= (" + constant.to_string() + ") x^2 for all |x| <= pi/3", Evidence::enclosed, [=] {
        constexpr long pieces = 256;
        constexpr long precision = 64;
        const Ball width = Ball::pi(precision) / (3 * pieces);
        return for_all(-pieces, pieces - 1, [&](long k) {
            const Ball x = hull(k * width, (k + 1) * width);
            const Ball ratio = sinc(x / 2);
            return expect_at_most("x = " + x.to_string(3), Ball(constant, precision), ratio * ratio / 2);
        });
    });
}

Claim remark_3_7() {
    return claim("remark-3.7", "Remark 3.7", "Bounds on delta(-1), linear in J, and in Coq its asymptotic constant")
        .formal({"remark_3_7_limits", "remark_3_7_hypotheses"})
        .needs("proposition-3.6")
        .step("1 - cos(t) = 2*sin(t/2)^2")
        .states(in_coq("remark_3_7_cosine", cosine_bound({9, 20})))
        .step("8/(n*9*x^2/20) = 160*n/(9*pi^2)")
        .states(enclosed("delta(-1) <= 160*n/(9*pi^2)"))
        .states(enclosed("delta(-1) > 16*n/pi^2"))
        .states(enclosed("delta(-1) < 16*n/pi^2*(1 + 1/n^2)"))
        .twin(cosine_bound({23, 50}))
        .twin(enclosed("delta(-1) <= 16*n/pi^2"));
}

Finding majorant_is_delta(int J) {
    return for_every_c(J, [J](const Coefficients& c) {
        std::vector<Rational> phi{0, 1, {1, 2}};
        for (int l = 2; l <= J; ++l) phi.push_back(c[l - 2] / pow(Rational(2), l));
        return expect_equal("Phi", Polynomial(phi), delta(c)(1 - Polynomial::monomial(1)));
    });
}

/// delta is BDF2 plus c_l times one polynomial for each l. If all of these alternate, so does every such sum.
Finding signs_alternate(int J, int sign_of_c) {
    const Polynomial bdf2 = delta({0});
    return for_every_c(J, [&](const Coefficients& c) {
        const Polynomial added = sign_of_c * (delta(c) - bdf2);
        const Polynomial part = added.is_zero() ? bdf2 : added;
        return for_all(0, J + 1, [&](long m) {
            return expect_at_most("m = " + std::to_string(m), Rational(0), pow(Rational(-1), m) * part.coefficient(m));
        });
    });
}

Claim lemma_3_8() {
    const char* const hypothesis = "for l=2..J: c(l) >= 0";
    return claim("lemma-3.8", "Lemma 3.8", "If no c is negative, |delta| is largest at -1")
        .formal({"lemma_3_8_any", "lemma_3_8_hypotheses"})
        .step("(1 - cos(t))^2 + sin(t)^2 = 4 - 4*cos(t/2)^2")
        .step(nested("for every c, Phi(r) = delta(1 - r); so Phi(2) = delta(-1)", Evidence::exact, majorant_is_delta))
        .step(nested("for every c >= 0, (-1)^m p_m >= 0 for all m", Evidence::exact,
                     [](int J) { return signs_alternate(J, 1); }))
        .states(at({2, 3, 4, 5, 6}, hypothesis))
        .states(at({7}, "c(6) < 0"))
        .cross_check(at({2, 3, 4, 5, 6}, "for m=0..n: (-1)^m*p(m) > 0"))
        .twin(at({7}, hypothesis))
        .twin(nested("for every c <= 0, each term of (9) has (-1)^m p_m >= 0", Evidence::exact,
                     [](int J) { return signs_alternate(J, -1); }));
}

}  // namespace

Claims value_at_minus_one() {
    return {proposition_3_6(), remark_3_7(), lemma_3_8()};
}

}  // namespace ttr::verify
