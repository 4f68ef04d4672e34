#pragma once

#include "ttr/number/fraction.hpp"
#include "ttr/proof/prover/combination.hpp"

namespace ttr::proof::symbolic {

/// The value of a formula all over a cell. No factor of its denominator vanishes anywhere in that cell.
using Value = Fraction<Combination>;

inline Value constant(const Poly& polynomial) {
    return Combination(polynomial);
}

/// The monomial in normal form: multiples of q leave the angle, whole parts of exponents are multiplied out, and
/// binomials are simplified.
Value value_of(const Cell& cell, Monomial monomial);

Value substitute(const Cell& cell, const Combination& sum, const Substitution& substitution);

/// With the square roots that have met in a product multiplied out.
Value with_roots_reduced(const Cell& cell, const Value& value);

/// Without the polynomial factors that numerator and denominator share.
Value cancelled(const Value& value);

/// Empty unless the value is written as a polynomial.
std::optional<Poly> to_polynomial(const Value& value);

bool is_zero(const Value& value);

/// Of a value that is not zero by is_zero. Points of the cell where it vanishes are split off.
Value inverse(const Cell& cell, const Value& value);

/// To an integral exponent. The base must not be zero by is_zero, unless the exponent is a constant of at least 0.
Value power(const Cell& cell, const Value& base, const Poly& exponent);

/// Both must be integral.
Value binomial(const Cell& cell, const Poly& top, const Poly& bottom);

}  // namespace ttr::proof::symbolic
