#pragma once

#include <vector>

#include "ttr/theory/chebyshev.hpp"

/// The paper's formulas as printed, with y = cos(pi/(J+1)). These are what gets verified; they cost O(J^2) and cancel
/// badly, so users get the forms of closed_forms.hpp. A vector `c` holds c_2..c_J, and `A` holds A_2..A_{J-1}.
namespace ttr::paper {

/// The largest c_2 of an A-stable method of this order (Theorem 3.1).
template <Field F>
F optimal_c2(const F& y) {
    return F(2) * y / (F(1) + y);
}

/// Theorem 3.1.
template <Field F>
std::vector<F> optimal_c(int order, const F& y) {
    const int J = order;
    Chebyshev<F> chebyshev(y);
    std::vector<F> c(J - 1, F(0));
    std::vector<F> binomials;  // row J-k-2
    for (int k = J - 2; k >= 1; --k) {
        next_binomial_row(binomials);
        const F term = alternate(k, chebyshev.dU(k));
        for (int l = 3; l - 3 <= J - k - 2; ++l) c[l - 2] = c[l - 2] + binomials[l - 3] * term;
    }
    const F scale = (F(1) - y) / F(J + 1);
    for (int l = 3; l <= J; ++l) c[l - 2] = alternate(J + 1 - l, F(integer_power(F(2), l - 1) * scale * c[l - 2]));
    c[0] = optimal_c2(y);
    return c;
}

/// The generating function of any coefficients c (equation 9).
template <Field F>
F delta(const std::vector<F>& c, const F& zeta) {
    const F d = F(1) - zeta;
    const F half_d = d / F(2);
    F tail(0);
    for (auto l = c.rbegin(); l != c.rend(); ++l) tail = tail * half_d + *l;
    return d + d * half_d + d * half_d * half_d * tail;
}

/// The cosine coefficients A_k of T (Lemma 4.2).
template <Field F>
std::vector<F> cosine_coefficients(const std::vector<F>& c) {
    const int J = static_cast<int>(c.size()) + 1;
    std::vector<F> A(J - 2, F(0));
    std::vector<F> binomials;  // row l-3
    for (int l = 3; l <= J; ++l) {
        next_binomial_row(binomials);
        const F term = c[l - 2] * integer_power(F(2), 4 - l);
        for (int k = 2; k < l; ++k) A[k - 2] = A[k - 2] + alternate(k, binomials[k - 2]) * term;
    }
    return A;
}

/// The coefficients c that have this c_2 and these A_k (Lemma 4.3).
template <Field F>
std::vector<F> from_cosine_coefficients(const F& c2, const std::vector<F>& A) {
    const int J = static_cast<int>(A.size()) + 2;
    std::vector<F> c(J - 1, F(0));
    std::vector<F> binomials;  // row k-2
    for (int k = 2; k < J; ++k) {
        next_binomial_row(binomials);
        for (int l = 3; l <= k + 1; ++l) c[l - 2] = c[l - 2] + binomials[l - 3] * A[k - 2];
    }
    for (int l = 3; l <= J; ++l) c[l - 2] = alternate(l - 1, F(integer_power(F(2), l - 4) * c[l - 2]));
    c[0] = c2;
    return c;
}

/// The coefficients p_0..p_{J+1} of delta in powers of zeta.
template <Field F>
std::vector<F> power_coefficients(const std::vector<F>& c) {
    const int J = static_cast<int>(c.size()) + 1;
    std::vector<F> p(J + 2, F(0));
    std::vector<F> binomials{F(1)};  // row l+1
    for (int l = 0; l <= J; ++l) {
        next_binomial_row(binomials);
        const F term = (l < 2 ? F(1) : c[l - 2]) * integer_power(F(2), -l);
        for (int m = 0; m <= l + 1; ++m) p[m] = p[m] + alternate(m, binomials[m]) * term;
    }
    return p;
}

/// The Area Theorem's sum: the area of the disk's image, over pi, for real coefficients p.
template <Field F>
F area_over_pi(const std::vector<F>& p) {
    F sum(0);
    for (long m = 1; m < std::ssize(p); ++m) sum = sum + F(m) * p[m] * p[m];
    return sum;
}

/// C_0..C_count in delta(e^(i theta)) = sum of C_k (i theta)^k, from the power coefficients p.
template <Field F>
std::vector<F> error_expansion(std::vector<F> p, int count) {
    std::vector<F> C;
    for (int k = 0; k <= count; ++k) {
        F sum(0);
        for (long m = 0; m < std::ssize(p); ++m) {
            sum = sum + p[m];
            p[m] = p[m] * F(m) / F(k + 1);
        }
        C.push_back(sum);
    }
    return C;
}

/// The coefficients of cos k(theta - psi), k = 0..degree, in the extremal polynomial of Fejér, Egerváry and Szász
/// (Theorem 4.1). Here y = cos(pi/(degree+2)).
template <Field F>
std::vector<F> fejer_egervary_szasz(int degree, const F& y) {
    Chebyshev<F> chebyshev(y);
    std::vector<F> a{F(1)};
    for (int k = 1; k <= degree; ++k) {
        const F cos_kx = chebyshev.U(k) - y * chebyshev.U(k - 1);
        a.push_back(F(2) * (F(degree - k + 1) * cos_kx + chebyshev.U(k)) / F(degree + 2));
    }
    return a;
}

}  // namespace ttr::paper
