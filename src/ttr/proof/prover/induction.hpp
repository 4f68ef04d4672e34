#pragma once

#include <set>

#include "ttr/formula/expression.hpp"
#include "ttr/proof/prover/cell.hpp"
#include "ttr/proof/prover/lemma.hpp"

namespace ttr::proof::symbolic {

/// True only if the equation holds at each of the orders whenever it holds at the order before. It must be linear in
/// one sum or product that has J in its upper bound alone, so that the equation itself tells the value of that. Throws
/// Split and TooExpensive.
bool follows_by_induction(const formula::Statement& statement, const Range& orders, std::set<Lemma>& lemmas);

}  // namespace ttr::proof::symbolic
