#pragma once

#include <set>

#include "ttr/proof/prover/lemma.hpp"
#include "ttr/proof/prover/value.hpp"

namespace ttr::proof::symbolic {

using Summand = std::function<Value(const Poly& index)>;

/// The sum from first to last, in closed form. A binomial sum that has none stays open, in the hope that an enclosing
/// sum closes it or that the other side has the same. Each lemma that it uses is added to the set.
Value sum(Cell& cell, const Poly& first, const Poly& last, const Summand& summand, std::set<Lemma>& lemmas);

}  // namespace ttr::proof::symbolic
