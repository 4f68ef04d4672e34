#pragma once

#include <vector>

#include "ttr/number/decimal.hpp"
#include "ttr/theory/basis.hpp"

// The optimal method of order J, correctly rounded with ties to even.
// A request past the limits of limits.hpp throws InputError before any work is done.
namespace ttr {

/// The coefficients to this many significant digits.
std::vector<Decimal> rounded_values(int order, Basis basis, int digits);

/// The memory that rounded_values needs, at most. Check it first: FLINT aborts when memory runs out.
double bytes_for_rounded_values(int order, Basis basis, int digits);

/// The error constant, the area and delta(-1) to this many significant digits. The cost does not grow with the order.
Summary<Decimal> rounded_summary(int order, int digits);

/// The coefficients as doubles. Throws InputError if one overflows, as the c_l do at high orders.
std::vector<double> double_values(int order, Basis basis);

Summary<double> double_summary(int order);

}  // namespace ttr
