#pragma once

#include "ttr/proof/prover/value.hpp"

/// The functions of the formula language, in terms of exponentials. Each throws Unsupported outside its class.
namespace ttr::proof::symbolic {

/// Of a multiple of x plus a multiple of t.
Value cosine(const Cell& cell, const Value& angle);
Value sine(const Cell& cell, const Value& angle);

struct ChebyshevPair {
    Value U;
    Value dU;
};

/// Of a small constant degree at any point; otherwise at t, at -t, or at a sine or cosine.
ChebyshevPair chebyshev(const Cell& cell, const Poly& degree, const Value& point);

/// Of a rational that is not negative, and has only small primes to an odd power.
Value square_root(const Rational& radicand);

}  // namespace ttr::proof::symbolic
