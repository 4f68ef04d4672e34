#pragma once

#include <optional>

#include "ttr/formula/expression.hpp"
#include "ttr/proof/prover/value.hpp"

/// The functions of the formula language, in terms of exponentials. Each throws Unsupported outside its class.
namespace ttr::proof::symbolic {

/// sin or cos of a multiple of x plus a multiple of t; or exp, sinh or cosh of a polynomial. May throw NewDenominator.
Value wave(Cell& cell, formula::Function function, const Value& argument);

/// An m with point = (m + 1/m)/2, if the point is a rational, t, T(k, t), or a sine, a cosine or a hyperbolic cosine.
std::optional<Value> joukowski_preimage(const Cell& cell, const Value& point);

/// Thrown for T or U of a varying degree at a point that has no such m.
class UnknownPoint : public Unsupported {
public:
    UnknownPoint() : Unsupported("T or U has a varying degree at a point that is no rational, t, sine or cosine") {}
};

struct ChebyshevPair {
    Value U;
    Value dU;
};

/// Of a small constant degree at any point; otherwise at one that has such an m.
ChebyshevPair chebyshev(const Cell& cell, const Poly& degree, const Value& point);
Value chebyshev_t(const Cell& cell, const Poly& degree, const Value& point);

/// Of a polynomial in the order that is 0, or else positive all over the cell. Its content may have only small primes
/// to an odd power.
Value square_root(const Cell& cell, const Poly& radicand);

/// Of a quotient of a polynomial in the integer variables by one in the order.
Poly floor(const Cell& cell, const Value& value);

}  // namespace ttr::proof::symbolic
