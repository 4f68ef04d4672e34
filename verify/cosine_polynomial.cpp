// Section 4: Fejér's bound, and the cosine polynomial T that brings it to bear on A-stability.

#include "ttr/theory/paper.hpp"
#include "verify/notation.hpp"
#include "verify/sections.hpp"

namespace ttr::verify {
namespace {

Claim theorem_4_1() {
    return claim("theorem-4.1", "Theorem 4.1", "Fejér's bound, and the polynomial that attains it")
        .formal({"theorem_4_1_bound", "theorem_4_1_equality", "theorem_4_1_attained", "theorem_4_1_hypotheses"})
        .where("E(theta) = 1 + 2/n*sum(k=1..J-1, ((J-k)*cos(k*x) + sin((k+1)*x)/sin(x))*cos(k*theta))")
        .step("2*sin(t)*sum(j=0..J, cos((2*j+1)*t)) = sin(2*n*t)")
        .step("2*sin(t)*sum(j=0..J, sin((2*j+1)*t)) = 1 - cos(2*n*t)")
        .step("for k=1..J: sin(k*x) > 0")
        .step("for j=0..J: y - cos((2*j+1)*x) = 2*sin(j*x)*sin((j+1)*x)")
        .cross_check("sum(j=0..J, y - cos((2*j+1)*x))/n = y")
        .cross_check("sum(j=0..J, (y - cos((2*j+1)*x))*cos((2*j+1)*x))/n = -1/2")
        .cross_check(up_to(16, "for k=2..J-1: sum(j=0..J, (y - cos((2*j+1)*x))*cos(k*(2*j+1)*x)) = 0"))
        .cross_check(up_to(16, "for k=1..J-1: sum(j=0..J, (y - cos((2*j+1)*x))*sin(k*(2*j+1)*x)) = 0"))
        .twin("for k=2..J: sum(j=0..J, (y - cos((2*j+1)*x))*cos(k*(2*j+1)*x)) = 0")
        .twin("for j=0..J: y - cos((2*j+1)*x) > 0")
        .states("(y - cos(t))^2*E(t) = 2*sin(x)^2/n*cos(n*t/2)^2")
        .states("2/n*((J-1)*cos(x) + sin(2*x)/sin(x)) = 2*cos(pi/(J+1))")
        .note("The theorem's degree is J - 1 here, and E(t) is (23) with t = theta - psi.")
        .step("(2*y*cos(t))^2 + (2*y*sin(t))^2 = (2*y)^2")
        .note("With t = psi, the two squares are those of its a_1 and b_1.")
        .cross_check(up_to(8, "(y - cos(t - 2*pi/7))^2*E(t - 2*pi/7) = 2*sin(x)^2/n*cos(n*(t - 2*pi/7)/2)^2"))
        .twin("(y - cos(t))^2*E(t) = 2*sin(x)^2/n*sin(n*t/2)^2")
        .twin("2/n*((J-1)*cos(x) + sin(2*x)/sin(x)) = 2*cos(pi/J)");
}

/// (24) in w = e^(i theta), where sin(theta/2)^4 is (1 - w)^4 / (16 w^2). The lemma has scale = 16.
Finding real_part_factors(int J, long scale) {
    const Polynomial sine_to_the_fourth = pow(1 - Polynomial::monomial(1), 4) / scale;
    return for_every_c(J, [&](const Coefficients& c) {
        return expect_equal("w^(J+1) Re delta", on_circle(delta(c).coefficients(), J + 1),
                            sine_to_the_fourth * on_circle(cosine_series(c), J - 1));
    });
}

Claim lemma_4_2() {
    return claim("lemma-4.2", "Lemma 4.2", "Re delta = sin^4(theta/2) T, for any c")
        .formal({"lemma_4_2_any"})
        .where("q = 8*(1-t)^(n-3)*(t^2 + (-1)^(n+1)*t^(1-n))")
        .states("(1 - cos(t)) + (1 - 2*cos(t) + cos(2*t))/2 = 4*sin(t/2)^4")
        .states("(1 - 3*cos(t) + 3*cos(2*t) - cos(3*t))/4 = sin(t/2)^4*(-2 - 4*cos(t))")
        .step("sin(t/2)^4 = sum(m=0..4, binom(4,m)*(-1)^m*cos((m-2)*t))/16")
        .step("(1-t)^4/t^2 = 6 - 4*(t + 1/t) + (t^2 + 1/t^2)")
        .step("((1-t)^(n+1) + (1-1/t)^(n+1))/2 = (1-t)^(n+1)*(1 + (-1)^(n+1)*t^(-n-1))/2")
        .step("(1-t)^(n+1)*(1 + (-1)^(n+1)*t^(-n-1))/2 = (1-t)^4/(16*t^2)*q")
        .step(
            "q = 8*(sum(m=0..n-3, binom(n-3,m)*(-1)^m*t^(m+2))"
            " + sum(m=0..n-3, binom(n-3,m)*(-1)^(m+n+1)*t^(m+1-n)))")
        .step(
            "q = 8*(sum(k=2..n-1, binom(n-3,k-2)*(-1)^k*t^k)"
            " + sum(k=2..n-1, binom(n-3,n-k-1)*(-1)^k*t^(-k)))")
        .step("for k=2..n-1: binom(n-3,n-k-1) = binom(n-3,k-2)")
        .step("q = 8*sum(k=2..n-1, binom(n-3,k-2)*(-1)^k*(t^k + t^(-k)))")
        .states(
            "sum(m=0..n+1, binom(n+1,m)*(-1)^m*cos(m*t))"
            " = sin(t/2)^4*16*sum(k=2..n-1, binom(n-3,k-2)*(-1)^k*cos(k*t))")
        .note(
            "The three statements are (24) for each term of (9), with the index l >= 3 written n. Inside a cosine t is "
            "theta; elsewhere it stands for e^(i theta).")
        .cross_check(nested("for every c, (24) holds with (25) and (26)", Evidence::exact,
                            [](int J) { return real_part_factors(J, 16); }))
        .twin(
            "sum(m=0..n+1, binom(n+1,m)*(-1)^m*cos(m*t))"
            " = -sin(t/2)^4*16*sum(k=2..n-1, binom(n-3,k-2)*(-1)^k*cos(k*t))")
        .twin(nested("for every c, Re delta = 2 sin^4(theta/2) T", Evidence::exact,
                     [](int J) { return real_part_factors(J, 8); }));
}

/// The sequences of the proof, x_j = 2^(1-j) c_(j+3) and y_m = (-1)^m A_(m+2), are a binomial pair. In generating
/// functions, the two sums of such a pair say that Y(s) = X(s + 1) and X(s) = Y(s - 1).
Finding binomial_pair(int J) {
    const Polynomial s = Polynomial::monomial(1);
    return for_every_c(J, [&](const Coefficients& c) {
        const std::vector<Rational> A = paper::cosine_coefficients(c);
        std::vector<Rational> x;
        std::vector<Rational> y;
        for (int j = 0; j <= J - 3; ++j) {
            x.push_back(pow(Rational(2), 1 - j) * c[j + 1]);
            y.push_back(alternate(j, A[j]));
        }
        return all_of({expect_equal("y", Polynomial(y), Polynomial(x)(s + 1)),
                       expect_equal("x", Polynomial(x), Polynomial(y)(s - 1))});
    });
}

Finding inverts(int J) {
    return for_every_c(J, [](const Coefficients& c) {
        return expect_equal("c", 2, paper::from_cosine_coefficients(c[0], paper::cosine_coefficients(c)), c);
    });
}

Claim lemma_4_3() {
    return claim("lemma-4.3", "Lemma 4.3", "The A_k give back c, for any c")
        .formal({"lemma_4_3_any", "lemma_4_3_hypotheses"})
        .where("a(k) = (-1)^k*2^(4-n)*binom(n-3,k-2)")
        .where("r(l) = (-1)^(l-1)*2^(l-4)*sum(k=l-1..n-1, binom(k-2,l-3)*a(k))")
        .step("for j=0..J-3: sum(m=j..J-2, (-1)^(m-j)*binom(m,j)*binom(J-2,m)) = 0")
        .note(
            "Here c_n = 1 is the only coefficient that is not zero, for any index n from 3 on. The a(k) are its A_k by "
            "(26), and the statements are (27).")
        .step(costly("sum(k=2..n-1, (-1)^k*a(k)*t^(k-2)) = 2^(4-n)*(1+t)^(n-3)"))
        .states(costly("for l=3..n-1: r(l) = 0"))
        .states("for l=n..n: r(l) = 1")
        .cross_check(nested("for every c, 2^(1-j) c_(j+3) and (-1)^m A_(m+2) are a binomial pair, in both directions",
                            Evidence::exact, binomial_pair))
        .cross_check(nested("for every c, (27) undoes (26)", Evidence::exact, inverts))
        .cross_check(up_to(16, "for l=3..J: c(l) = (-1)^(l-1)*2^(l-4)*sum(k=l-1..J-1, binom(k-2,l-3)*A(k))"))
        .twin("for l=3..J: c(l) = (-1)^l*2^(l-4)*sum(k=l-1..J-1, binom(k-2,l-3)*A(k))");
}

}  // namespace

Claims cosine_polynomial() {
    return {theorem_4_1(), lemma_4_2(), lemma_4_3()};
}

}  // namespace ttr::verify
