#pragma once

#include "ttr/proof/prover/combination.hpp"

namespace ttr::proof::symbolic {

/// constant * unit * the product of each base to its multiplicity.
struct Factorization {
    Rational constant;
    Monomial unit;
    std::map<Combination, long> multiplicities;
};

/// Of a sum that is not zero. Small sums are factored completely, so that 1 - y and sin(x) share e^(ix) - 1. Large ones
/// are only normalised, which costs time later but is never wrong. Throws Unsupported if there are binomials.
Factorization factor(const Combination& sum);

}  // namespace ttr::proof::symbolic
