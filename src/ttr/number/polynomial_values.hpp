#pragma once

#include <vector>

#include "ttr/number/complex_ball.hpp"
#include "ttr/number/polynomial.hpp"

/// Exact polynomials at inexact points.
namespace ttr {

/// At the precision of the point.
Ball evaluate(const Polynomial& polynomial, const Ball& point);

/// Exact. The ball must be finite.
Rational midpoint(const Ball& value);
/// The midpoint, cut to this many bits.
Rational midpoint(const Ball& value, long bits);
/// The radius, rounded up.
double radius_above(const Ball& value);

/// One step of Durand and Kerner's iteration towards all zeros of a squarefree polynomial that is not constant.
/// An empty list starts it. The results are guesses: their radii mean nothing.
std::vector<ComplexBall> improve_zeros(const Polynomial& polynomial, const std::vector<ComplexBall>& guesses,
                                       long precision);

/// One ball around each zero of the polynomial with these coefficients, from the constant term up. The guesses may be
/// empty. No ball is finite unless all the zeros could be told apart at this precision.
std::vector<ComplexBall> enclose_zeros(const std::vector<ComplexBall>& coefficients,
                                       const std::vector<ComplexBall>& guesses, long precision);

}  // namespace ttr
