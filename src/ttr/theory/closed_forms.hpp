#pragma once

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

#include "ttr/theory/field.hpp"

/// The optimal method of order J >= 2 in O(J) operations. Throughout, n = J + 1, x = pi/n and y = cos x.
/// Only integers are ever formed without y, so a ball y sets the precision of everything.
namespace ttr::closed_form {

namespace detail {

/// (-1)^m scale ((n - m) T_m(y) + weight U_{m-1}(y)) for m = 0..count-1.
template <Field F>
std::vector<F> tapered_wave(long n, long count, const F& y, const F& scale, const F& weight) {
    // A rotation by x + pi widens balls by e^pi in all; the three-term recurrence would by (1 + sqrt 2)^n.
    const F sin_squared = F(1) - y * y;
    F t = scale;
    F u(0);
    std::vector<F> values;
    values.reserve(static_cast<std::size_t>(count) + 1);
    for (long m = 0; m < count; ++m) {
        values.push_back(F(n - m) * t + weight * u);
        F next_t = sin_squared * u - y * t;
        u = -(y * u + t);
        t = std::move(next_t);
    }
    return values;
}

/// The quotient by e^2 - s e + s/2, in place. Coefficients run from the highest power of e down.
template <Field F>
void divide_by_quadratic(std::vector<F>& q, const F& s) {
    for (std::size_t j = 1; j < q.size(); ++j) {
        q[j] = q[j] + s * (j == 1 ? q[0] : q[j - 1] - q[j - 2] / F(2));
    }
}

}  // namespace detail

/// The largest c_2 of an A-stable method.
template <Field F>
F c2(const F& y) {
    return F(2) * y / (F(1) + y);
}

/// c_2..c_J. Balls lose up to 2.55 bits for each unit of J.
///
/// With e = (1 - zeta)/2, the generating function of U'_k turns Theorem 3.1 into a division: sum c_l e^(l-3), l >= 3,
/// is the polynomial part of (1 - y)/(2n) (2e - 1)^n / (e^2 - (1 + y) e + (1 + y)/2)^2.
template <Field F>
std::vector<F> c(int order, const F& y) {
    const long n = order + 1L;
    F term = (F(1) - y) / F(n);
    for (int j = 0; j < order; ++j) term = term * F(2);

    std::vector<F> values;
    values.reserve(static_cast<std::size_t>(order) - 1);
    for (long j = 0; j < order - 2; ++j) {  // The four lowest powers reach only the remainder.
        values.push_back(term);
        term = term * F(j - n) / F(2 * (j + 1));
    }
    const F s = F(1) + y;
    detail::divide_by_quadratic(values, s);
    detail::divide_by_quadratic(values, s);
    values.push_back(c2(y));
    std::reverse(values.begin(), values.end());
    return values;
}

/// c_2, A_2..A_{J-1}, where delta = d + d^2/2 + c_2 d^3/4 + d^4/16 sum A_k zeta^(k-2) and d = 1 - zeta.
template <Field F>
std::vector<F> fejer(int order, const F& y) {
    const long n = order + 1L;
    std::vector<F> values = detail::tapered_wave(n, order, y, F(8) / (F(n) * (F(1) + y)), y);
    values.erase(values.begin());
    values.front() = c2(y);
    return values;
}

/// p_0..p_{J+1}, where delta = sum p_m zeta^m.
template <Field F>
std::vector<F> power(int order, const F& y) {
    const long n = order + 1L;
    const F last = (F(1) - y) / F(n);
    std::vector<F> values = detail::tapered_wave(n, n, y, F(2) * (F(1) + y) / F(n), F(2) - y);
    values.front() = F(1) + y + last;
    values.push_back(n % 2 == 0 ? last : -last);
    return values;
}

/// |C_3|, which is C in delta(exp(-h))/h = 1 - C h^2 + ...
template <Field F>
F error_constant(const F& y) {
    return (F(2) - y) / (F(6) * (F(1) + y));
}

/// The area of the instability region, over pi.
template <Field F>
F area_over_pi(int order, const F& y) {
    const F n(order + 1L);
    const F above = F(1) + y;
    const F below = F(1) - y;
    return n * n * above * above / F(6) + (F(2) - y) * above * (F(10) - F(7) * y) / (F(6) * below) + below * below / n;
}

/// delta(-1), the largest |delta| on the unit disk.
template <Field F>
F delta_at_minus_one(int order, const F& y) {
    return F(8) / (F(order + 1L) * (F(1) - y));
}

}  // namespace ttr::closed_form
