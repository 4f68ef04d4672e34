#pragma once

#include <concepts>
#include <vector>

namespace ttr {

/// A number type that the paper's formulas run in: exact, a ball, or floating point.
template <class F>
concept Field = std::constructible_from<F, long> && std::copyable<F> && requires(F a, F b) {
    { a + b } -> std::convertible_to<F>;
    { a - b } -> std::convertible_to<F>;
    { a* b } -> std::convertible_to<F>;
    { a / b } -> std::convertible_to<F>;
    { -a } -> std::convertible_to<F>;
};

/// (-1)^k times the value.
template <Field F>
F alternate(long k, const F& value) {
    return k % 2 == 0 ? value : F(-value);
}

/// base^exponent for an exponent of either sign, by repeated squaring.
template <Field F>
F integer_power(F base, long exponent) {
    if (exponent < 0) return F(1) / integer_power(base, -exponent);
    F result(1);
    for (; exponent > 0; exponent /= 2) {
        if (exponent % 2 == 1) result = result * base;
        if (exponent > 1) base = base * base;
    }
    return result;
}

/// Turns row m of Pascal's triangle into row m + 1. The empty row comes before row 0.
template <Field F>
void next_binomial_row(std::vector<F>& row) {
    for (std::size_t k = row.size(); k-- > 1;) row[k] = row[k] + row[k - 1];
    row.emplace_back(1);
}

}  // namespace ttr
