// Theorem 3.1: once by certificates, and once along the paper's own proof.

#include "ttr/theory/paper.hpp"
#include "verify/notation.hpp"
#include "verify/sections.hpp"

namespace ttr::verify {
namespace {

/// A cosine series times (cos theta + constant).
std::vector<Algebraic> times_cosine_plus(const std::vector<Algebraic>& a, const Algebraic& constant) {
    std::vector<Algebraic> product(a.size() + 1);
    for (long k = 0; k < std::ssize(a); ++k) {
        product[k] += constant * a[k];
        product[k + 1] += a[k] / 2;
        product[std::abs(k - 1)] += a[k] / 2;
    }
    return product;
}

/// Builds the one T that vanishes at pi + (2j + offset)x for j = 1..J-1, and compares its c with (13).
Finding zeros_give_the_coefficients(int J, int offset) {
    const Algebraic y = exact_y(J);
    Chebyshev<Algebraic> chebyshev(y);
    std::vector<Algebraic> a{1};
    for (long j = 1; j < J; ++j) {
        const Algebraic cos_node = chebyshev.U(2 * j + offset) - y * chebyshev.U(2 * j + offset - 1);
        a = times_cosine_plus(a, cos_node);
    }
    // (25) has a_0 = 4 - 2 c_2 and a_1 = -4 c_2, which fixes the scale.
    const Algebraic scale = 4 / (a[0] - a[1] / 2);
    for (Algebraic& coefficient : a) coefficient = scale * coefficient;
    const std::vector<Algebraic> A(a.begin() + 2, a.end());
    return expect_equal("c", 2, paper::from_cosine_coefficients(-a[1] / 4, A), paper::optimal_c(J, y));
}

Claim theorem_3_1() {
    return claim("theorem-3.1", "Theorem 3.1", "(13) is A-stable, optimal and unique")
        .formal({"theorem_3_1_a_stable", "theorem_3_1_optimal", "theorem_3_1_unique", "theorem_3_1_hypotheses"})
        .needs("chebyshev-forms")
        .needs("theorem-4.1")
        .needs("lemma-4.2")
        .needs("lemma-4.3")
        .where(defined::real_part)
        .where(defined::T)
        .where(defined::square)
        .where("raised = c(2) + 1e-60")
        .note("A-stable has the paper's meaning, which is (12): Re delta is not negative on the unit circle.")
        .step("R(t) = sin(t/2)^4*T(t)")
        .states("(cos(t) + y)^2*T(t) = Q(t)")
        .step("y < 1")
        .note("In the next line, t stands for the c_2 of any other method.")
        .states("(4 - 2*t)*y - 2*t = 2*(1+y)*(c(2) - t)")
        .step("1 + y > 0")
        .states("for j=1..J-1: y - cos((2*j+1)*x) > 0")
        .step("4 - 2*c(2) > 0")
        .cross_check(up_to(24, each_order("the forced zeros of T alone give back (13)", Evidence::exact,
                                          [](int J) { return zeros_give_the_coefficients(J, 1); })))
        .twin("(cos(t) + y)^2*(4 - 2*raised - 4*raised*cos(t) + sum(k=2..J-1, A(k)*cos(k*t))) = Q(t)")
        .twin("(4 - 2*raised)*y - 2*raised >= 0")
        .twin(at({4}, each_order("zeros at pi + 2jx give back (13)", Evidence::exact,
                                 [](int J) { return zeros_give_the_coefficients(J, 0); })));
}

/// The mean of a polynomial in w and 1/w over the circle is its constant term.
Finding weighted_mean(int J, long factor) {
    return for_every_c(J, [&](const Coefficients& c) {
        const Polynomial product = on_circle(cosine_series(c), J - 1) * on_circle({1, 1}, 1);
        return expect_equal("the mean", product.coefficient(J), 4 - factor * c[0]);
    });
}

Finding cosines_are_orthogonal(int J) {
    return for_all(1, J, [](long k) {
        std::vector<Rational> cosine(k + 1);
        cosine[k] = 1;
        const Polynomial wave = on_circle(cosine, k);
        return all_of({expect_equal("k = " + std::to_string(k), wave.coefficient(k), Rational(0)),
                       expect_equal("k = " + std::to_string(k), (wave * on_circle({0, 1}, 1)).coefficient(k + 1),
                                    Rational(k == 1 ? 1 : 0, 2))});
    });
}

Finding extremal_polynomial_gives_the_coefficients(int J) {
    const Algebraic y = exact_y(J);
    const std::vector<Algebraic> a = paper::fejer_egervary_szasz(J - 1, y);
    const Algebraic c2 = 2 * a[1] / (2 + a[1]);
    std::vector<Algebraic> A;
    for (int k = 2; k < J; ++k) A.push_back(alternate(k, (4 - 2 * c2) * a[k]));
    return expect_equal("c", 2, paper::from_cosine_coefficients(c2, A), paper::optimal_c(J, y));
}

Claim proof_of_theorem_3_1() {
    return claim("theorem-3.1-proof", "(28) to (31)", "Each step of the proof of Theorem 3.1")
        .needs("chebyshev-forms")
        .needs("theorem-4.1")
        .needs("lemma-4.2")
        .needs("lemma-4.3")
        .where(defined::real_part)
        .where(defined::T)
        .where("b(k) = (J-k)*cos(k*x) + sin((k+1)*x)/sin(x)")
        .step("R(t) = sin(t/2)^4*T(t)")
        .step(nested("cos kt has mean 0, and cos kt cos t has mean 1/2 for k = 1 and 0 for k > 1", Evidence::exact,
                     cosines_are_orthogonal))
        .step(nested("for every c, T (1 + cos t) has mean 4 - 4 c_2", Evidence::exact,
                     [](int J) { return weighted_mean(J, 4); }))
        .step("c(2) <= 1")
        .step("c(2) > 0")
        .step("t/(2-t) - c(2)/(2-c(2)) = 2*(t - c(2))/((2-t)*(2-c(2)))")
        .argued("So t/(2-t) passes its value at c_2 just where t passes c_2, for t < 2.")
        .states("2*c(2)/(2-c(2)) = 2*cos(pi/(J+1))")
        .step("-4*c(2)/(4-2*c(2)) = -2*c(2)/(2-c(2))")
        .step("for k=1..J-1: cos(k*(t-pi)) = (-1)^k*cos(k*t)")
        .states("for k=2..J-1: A(k)/(4-2*c(2)) = 2/n*(-1)^k*b(k)")
        .step("for k=2..J-1: sin(x)^2*dU(J-k,y) = (sin((J-k+1)*x)*y - (J-k+1)*cos((J-k+1)*x)*sin(x))/sin(x)")
        .step("for k=2..J-1: sin(x)^2*dU(J-k,y) = (sin(pi-k*x)*y - (J-k+1)*cos(pi-k*x)*sin(x))/sin(x)")
        .step("for k=2..J-1: sin(x)^2*dU(J-k,y) = (sin(k*x)*y + (J-k+1)*cos(k*x)*sin(x))/sin(x)")
        .states("for k=2..J-1: b(k) = sin(x)^2*dU(J-k,y)")
        .step("for k=2..J-1: A(k) = (-1)^k*2*(4-2*c(2))/n*sin(x)^2*dU(J-k,y)")
        .states("for k=2..J-1: A(k) = (-1)^k*8*(1-y)/n*dU(J-k,y)")
        .states("for l=3..J: c(l) = (-1)^(l-1)*2^(l-4)*8*(1-y)/n*sum(k=l-1..J-1, (-1)^k*binom(k-2,l-3)*dU(J-k,y))")
        .cross_check(up_to(24, each_order("(23) with psi = pi, through (27), gives (13)", Evidence::exact,
                                          extremal_polynomial_gives_the_coefficients)))
        .twin("for k=2..J-1: A(k) = 8*(1-y)/n*dU(J-k,y)")
        .twin(nested("for every c, T (1 + cos t) has mean 4 - 2 c_2", Evidence::exact,
                     [](int J) { return weighted_mean(J, 2); }));
}

}  // namespace

Claims optimal_method() {
    return {theorem_3_1(), proof_of_theorem_3_1()};
}

}  // namespace ttr::verify
