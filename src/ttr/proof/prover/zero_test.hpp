#pragma once

#include <vector>

#include "ttr/proof/prover/combination.hpp"

namespace ttr::proof::symbolic {

/// coefficient * e^(i pi turn)
struct RootOfUnity {
    Poly coefficient;
    Rational turn;
};

/// Whether the sum is the zero polynomial. The cost does not depend on the orders of the roots.
bool vanishes(const std::vector<RootOfUnity>& sum);

/// Mann's theorem: in a vanishing sum of this many roots of unity with rational coefficients, of which no part
/// vanishes, any two turns differ by a multiple of the result. That is 2 over the product of the primes up to the
/// count.
Rational mann_spacing(long count);

/// The terms, gathered by all of their monomial but the constant term of its turn.
std::map<Monomial, std::vector<RootOfUnity>> gather_roots(const Combination& sum);

/// If u occurs, the same with (u + 1/u)/2 for t in the coefficients.
Combination in_terms_of_u(const Combination& sum);

/// True only if the sum is zero at every point. Without powers, binomials and nonlinear turns, the converse holds too
/// on a cell that is large enough.
bool is_zero(const Combination& sum);

}  // namespace ttr::proof::symbolic
