#pragma once

#include <optional>
#include <vector>

#include "ttr/formula/expression.hpp"
#include "ttr/number/polynomial.hpp"

namespace ttr::formula {

/// A rational function of s with rational coefficients, in lowest terms.
struct Ratio {
    Polynomial numerator;
    Polynomial denominator{1};
};

/// real + i imag. In this form s^2/s is s, and 1/(s+i) + 1/(s-i) is plainly real.
struct RationalForm {
    Ratio real;
    Ratio imag{};
};

/// A formula as a rational part, and the operands that remain to be added to it or multiplied with it.
struct SplitFormula {
    RationalForm rational;
    /// Positions in a chain of terms or factors.
    std::vector<std::size_t> others;
};

/// Empty unless the formula is a rational function of s and i, of a modest degree.
std::optional<RationalForm> rational_form(const Node& node);

/// For a chain of terms or of factors.
SplitFormula split_chain(const Node& chain);

}  // namespace ttr::formula
