// BDF2, the trapezoidal rule, and the family (9) that lies between them.

#include "ttr/theory/paper.hpp"
#include "verify/notation.hpp"
#include "verify/sections.hpp"

namespace ttr::verify {
namespace {

Polynomial zeta() {
    return Polynomial::monomial(1);
}

Polynomial bdf2() {
    return (1 - zeta()) + pow(1 - zeta(), 2) / 2;
}

/// delta = numerator / denominator has delta(e^h) = -h + constant h^3 + O(h^4).
Finding has_error_constant(const Polynomial& numerator, const Polynomial& denominator, const Rational& constant) {
    std::vector<Rational> C = paper::error_expansion(numerator.coefficients(), 3);
    const std::vector<Rational> divisor = paper::error_expansion(denominator.coefficients(), 3);
    for (int k = 0; k <= 3; ++k) {
        for (int j = 0; j < k; ++j) C[k] -= C[j] * divisor[k - j];
        C[k] /= divisor[0];
    }
    return expect_equal("C", 0, C, {0, -1, 0, constant});
}

Claim table_1() {
    const auto bdf2_has = [](const Rational& constant) {
        return once("BDF2 has order 2 and the error constant " + constant.to_string(), Evidence::proved,
                    [=] { return has_error_constant(bdf2(), 1, constant); });
    };
    const auto tr_has = [](const Rational& constant) {
        return once("TR has order 2 and the error constant " + constant.to_string(), Evidence::proved,
                    [=] { return has_error_constant(2 * (1 - zeta()), 1 + zeta(), constant); });
    };
    return claim("table-1", "Table 1, (3)", "BDF2 and TR: order, error constant, stability")
        .states(bdf2_has({1, 3}))
        .states(tr_has({1, 12}))
        .step("(1-t) + (1-t)^2/2 = 3/2 - 2*t + t^2/2")
        .argued("So BDF2 is a polynomial, and meets (4).")
        .states("3/2 - 2*cos(t) + cos(2*t)/2 = 4*sin(t/2)^4")
        .argued("So Re delta of BDF2 is not negative on the circle, nor, being harmonic, in the disk.")
        .states("(2 - 2*(1-t)/(1+t)) / (2 + 2*(1-t)/(1+t)) = t")
        .argued("So for TR, |zeta| < 1 puts delta nearer to 2 than to -2: TR is A-stable.")
        .states("2*(1-t)/(1+t) + 2*(1-1/t)/(1+1/t) = 0")
        .argued("On the circle 1/zeta is the conjugate of zeta, so there TR has Re delta = 0.")
        .states("2*(1-t)/(1+t) = 4/(1+t) - 2")
        .argued("That is a simple pole at -1, with residue 4.")
        .twin(bdf2_has({1, 4}))
        .twin(tr_has({-1, 12}))
        .twin("3/2 - 2*cos(t) + cos(2*t)/2 = 4*sin(t/2)^2");
}

Finding gives_bdf2(int J) {
    return expect_equal("delta", delta(Coefficients(J - 1, 0)), bdf2());
}

Finding gives_tr_up_to(int J, int power) {
    const Polynomial d = 1 - zeta();
    return expect_equal("(1 + zeta) delta", (1 + zeta()) * delta(Coefficients(J - 1, 1)),
                        2 * d * (1 - pow(d / 2, power)));
}

Claim limiting_cases() {
    return claim("limiting-cases", "(9)", "c = 0 gives BDF2, and c = 1 truncates TR")
        .formal(
            {"limiting_cases_bdf2", "limiting_cases_truncation", "limiting_cases_limit", "limiting_cases_hypotheses"})
        .states("(1-t) + (1-t)^2/2 = 3/2 - 2*t + t^2/2")
        .note("That is (9) with c = 0, at zeta = t. In the next two steps, t stands for 1 - zeta.")
        .step("t + t^2/2 + sum(l=2..J, 2^(-l)*t^(l+1)) = t*sum(l=0..J, (t/2)^l)")
        .step("t*sum(l=0..J, (t/2)^l) = 2*t/(2-t)*(1 - (t/2)^n)")
        .states(costly("(1-t) + (1-t)^2/2 + sum(l=2..J, 2^(-l)*(1-t)^(l+1)) = 2*(1-t)/(1+t)*(1 - ((1-t)/2)^n)"))
        .note("That is (9) with c = 1.")
        .cross_check(each_order("in the code for (9), c = 0 gives BDF2", Evidence::exact, gives_bdf2))
        .cross_check(each_order("in the code for (9), c = 1 gives TR times 1 - ((1 - zeta)/2)^(J+1)", Evidence::exact,
                                [](int J) { return gives_tr_up_to(J, J + 1); }))
        .twin(each_order("c = 1 gives TR times 1 - ((1 - zeta)/2)^J", Evidence::exact,
                         [](int J) { return gives_tr_up_to(J, J); }));
}

/// (11), with the given factor of c_2 in C_4.
Finding expansion_holds(int J, const Rational& factor) {
    return for_every_c(J, [&](const Coefficients& c) {
        const Rational c3 = J >= 3 ? c[1] : 0;
        return expect_equal("C", 0, paper::error_expansion(delta(c).coefficients(), 4),
                            {0, -1, 0, Rational(1, 3) - c[0] / 4, Rational(1, 4) + factor * c[0] + c3 / 8});
    });
}

Claim error_expansion() {
    return claim("error-expansion", "(10), (11)", "The expansion of delta on the circle, for any c")
        .formal()
        .states(in_coq("error_expansion_any",
                       nested("for every c: C_0 = 0, C_1 = -1, C_2 = 0, C_3 = 1/3 - c_2/4, C_4 = 1/4 - 3 c_2/8 + c_3/8",
                              Evidence::exact,
                              [](int J) {
                                  return expansion_holds(J, {-3, 8});
                              })))
        .cross_check("sum(m=0..n, m^3*p(m))/6 = 1/3 - c(2)/4")
        .cross_check("sum(m=0..n, m^4*p(m))/24 = 1/4 - 3*c(2)/8 + c(3)/8")
        .twin(nested("for every c: C_4 = 1/4 + 3 c_2/8 + c_3/8", Evidence::exact, [](int J) {
            return expansion_holds(J, {3, 8});
        }));
}

}  // namespace

Claims classical_methods() {
    return {table_1(), limiting_cases(), error_expansion()};
}

}  // namespace ttr::verify
