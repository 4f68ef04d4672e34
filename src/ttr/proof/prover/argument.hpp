#pragma once

#include <set>

#include "ttr/formula/expression.hpp"
#include "ttr/proof/finding.hpp"
#include "ttr/proof/prover/cell.hpp"
#include "ttr/proof/prover/lemma.hpp"

namespace ttr::proof::symbolic {

enum class Conclusion {
    holds,     ///< at every order of the range
    follows,   ///< at every order of the range, if it holds at the order before
    suspect,   ///< the two sides differ in a way that only chance can hide, at some orders
    doubtful,  ///< they differ in form, but through binomials or powers that have relations unknown to the prover
};

/// One argument for a whole range of n, with more than one member. Throws Split for the order's variable, Unsupported
/// and TooExpensive.
Conclusion argue(const formula::Statement& statement, const Range& orders, std::set<Lemma>& lemmas);

/// The same at one n, however large. A failure is confirmed in balls. Throws Unsupported and TooExpensive.
Finding argue_at(const formula::Statement& statement, const Rational& n, std::set<Lemma>& lemmas);

}  // namespace ttr::proof::symbolic
