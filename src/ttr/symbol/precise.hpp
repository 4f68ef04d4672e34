#pragma once

#include <complex>
#include <functional>

#include "ttr/formula/expression.hpp"
#include "ttr/formula/point.hpp"
#include "ttr/number/complex_ball.hpp"
#include "ttr/symbol/values.hpp"

/// What the evaluation of formulas in double takes from ball arithmetic.
namespace ttr::symbol {

/// A constant formula, with each part of the head correctly rounded.
/// Throws InputError if it has no value, or none in the range of doubles.
Exponent fold(const formula::Node& constant);

/// Raises the precision until the value is known to the last bit of its modulus. Not finite if that fails.
std::complex<double> to_last_bit(const std::function<ComplexBall(long precision)>& value);

/// The same for a formula at one value of its variable.
std::complex<double> to_last_bit(const formula::Node& node, std::complex<double> point);

/// The same at a point that is known to any precision. Doubles have given `rough`, which stands only where balls have
/// no value, and it is the limit from one side, as of exp(-1/t) at 0.
std::complex<double> precise_value(const formula::Node& node,
                                   const std::function<formula::Point(long precision)>& locate,
                                   std::complex<double> rough);

}  // namespace ttr::symbol
