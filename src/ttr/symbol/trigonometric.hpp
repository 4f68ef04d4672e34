#pragma once

#include "ttr/symbol/values.hpp"

/// Circular and hyperbolic functions of a block of values, in place and as accurate as those of values.hpp.
namespace ttr::symbol {

void take_sin(Values& z);
void take_cos(Values& z);
void take_tan(Values& z);
void take_cot(Values& z);
void take_sinh(Values& z);
void take_cosh(Values& z);
void take_tanh(Values& z);
void take_coth(Values& z);
void take_atan(Values& z);

}  // namespace ttr::symbol
