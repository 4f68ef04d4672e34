#pragma once

#include <complex>
#include <functional>
#include <vector>

#include "ttr/formula/expression.hpp"

/// New symbols and data from old ones. Each result has a text that reads as it, and sums with 0 and products with 0 or
/// 1 are left out.
namespace ttr::formula {

Expression number(const Rational& value);
Expression complex_number(std::complex<double> value);
/// s, t, or the unknown u of an equation.
Expression variable(Name name);
Expression called(Function function, std::vector<Expression> arguments);

Expression operator+(const Expression& a, const Expression& b);
Expression operator-(const Expression& a, const Expression& b);
Expression operator*(const Expression& a, const Expression& b);
Expression operator/(const Expression& a, const Expression& b);
Expression power(const Expression& base, const Expression& exponent);

/// The formula 1/f.
inline Expression reciprocal(const Expression& f) {
    return number(1) / f;
}

/// The same operation on other operands.
Expression with_operands(Node node, std::vector<Expression> operands);

/// The formula with this in place of each use of the name.
Expression substituted(const Expression& formula, Name name, const Expression& value);

/// With respect to the name, between the jumps. Empty if the order of a Bessel function varies, or gamma's argument.
std::optional<Expression> derivative(const Expression& formula, Name name);

}  // namespace ttr::formula
