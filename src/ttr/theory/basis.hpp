#pragma once

#include <string_view>
#include <vector>

#include "ttr/theory/closed_forms.hpp"
#include "ttr/theory/field.hpp"

namespace ttr {

/// The ways to list the coefficients of a generating function.
enum class Basis {
    c,      ///< c_2..c_J, as in the paper
    power,  ///< p_0..p_{J+1}, of the powers of zeta
    fejer,  ///< c_2, A_2..A_{J-1}, the form that is stable in double
};

constexpr std::string_view name_of(Basis basis) {
    if (basis == Basis::c) return "c";
    return basis == Basis::power ? "power" : "fejer";
}

constexpr int coefficient_count(int order, Basis basis) {
    return basis == Basis::power ? order + 2 : order - 1;
}

/// The name of a coefficient, such as A_3.
struct CoefficientName {
    char letter;
    int subscript;
};

/// The name of the coefficient at this position, counted from 0.
constexpr CoefficientName coefficient_name(Basis basis, int position) {
    if (basis == Basis::power) return {'p', position};
    if (basis == Basis::c || position == 0) return {'c', position + 2};
    return {'A', position + 1};
}

/// The coefficients of the optimal method, given y = cos(pi/(J+1)).
template <Field F>
std::vector<F> coefficients(int order, Basis basis, const F& y) {
    if (basis == Basis::c) return closed_form::c(order, y);
    return basis == Basis::power ? closed_form::power(order, y) : closed_form::fejer(order, y);
}

/// The numbers that describe an optimal method in any basis.
template <class Number>
struct Summary {
    Number error_constant;
    Number area;
    Number delta_at_minus_one;
};

}  // namespace ttr
