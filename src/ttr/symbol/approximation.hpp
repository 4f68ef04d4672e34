#pragma once

#include <functional>

#include "ttr/formula/expression.hpp"
#include "ttr/symbol/estimate.hpp"
#include "ttr/symbol/special.hpp"

/// Values in double, each with a bound on what rounding, cancellation and underflow have done to it. The bounds are of
/// first order. Where that is not enough, as next to a pole or a cut, they are infinite or NaN.
namespace ttr::symbol {

struct Approximation {
    Values values;
    /// The modulus of each value, to 9%.
    Block<double> size;
    Block<double> error;

    /// After the values were set: gives each this relative error.
    void begin(double relative_error);
};

void add(Approximation& z, const Approximation& other);
void subtract(Approximation& z, const Approximation& other);
void multiply(Approximation& z, const Approximation& other);
void divide(Approximation& z, const Approximation& other);
void negate(Approximation& z);
void raise(Approximation& z, const Exponent& exponent);
void raise(Approximation& z, const Approximation& exponents);
/// A function of one argument.
void take(formula::Function function, Approximation& z);
/// A function that bounds its own error, point by point. Real values stay so if all results are real.
void take(const std::function<Estimate(const Estimate&)>& function, Approximation& z);
void take_besselk(Approximation& z, const FixedBesselK& function);

}  // namespace ttr::symbol
