#pragma once

#include "ttr/symbol/estimate.hpp"

/// The error function in the whole complex plane.
namespace ttr::symbol {

Estimate erf(const Estimate& z);
Estimate erfc(const Estimate& z);
/// exp(z^2) erfc(z), which is the Faddeeva function of iz.
Estimate scaled_erfc(const Estimate& z);

}  // namespace ttr::symbol
