#pragma once

#include "ttr/proof/hypergeometric/region.hpp"

/// The functions of the formula language. For operands that are regular in the region, each gives a result that is
/// regular and right all over it, or throws Unjustified. An exponent, degree, top or bottom is an integer.
namespace ttr::proof::hypergeometric {

Value reciprocal(Region& region, const Value& value);
/// 0^0 is 1.
Value power(Region& region, const Value& base, const Poly& exponent);

/// The product over slot::factor from first to last, where last >= first - 1 and the factor has no pole.
Value product(Region& region, const Ratio& factor, const Poly& first, const Poly& last);
/// top (top - step) (top - 2 step) ... down to the last positive number, for top > -step.
Value factorial(Region& region, const Poly& top, long step);
Value binomial(Region& region, const Value& top, const Poly& bottom);

/// Of a rational that is not negative.
Ratio square_root(Region& region, const Rational& square);
/// cos(pi*turn), where that is a multiple of pi/4 or pi/6.
Ratio cos_pi(Region& region, const Poly& turn);
Value chebyshev_u(Region& region, const Poly& degree, const Ratio& point);

}  // namespace ttr::proof::hypergeometric
