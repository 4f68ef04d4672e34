#pragma once

#include <span>

/// Real functions of many points at once, each to about two ulps over the whole range of doubles, with the C library's
/// infinities and NaNs. A formula spends its time here, so these use SLEEF's vector
/// functions where they can.
/// All spans of a call have one size, and a result may overwrite an argument.
namespace ttr::symbol::elementary {

using In = std::span<const double>;
using Out = std::span<double>;

void sqrt(In x, Out root);
void exp(In x, Out power);
void log(In x, Out logarithm);
void pow(In x, double exponent, Out power);
void sin_cos(In x, Out sine, Out cosine);
void sinh_cosh(In x, Out sine, Out cosine);
void hypot(In x, In y, Out length);
void atan2(In y, In x, Out angle);

}  // namespace ttr::symbol::elementary
