#pragma once

#include <functional>
#include <set>

#include "ttr/proof/prover/lemma.hpp"
#include "ttr/proof/prover/value.hpp"

namespace ttr::proof::symbolic {

/// Sums over the innermost variable of a cell, and adds the lemmas that it uses to the set.
using Summing = std::function<Value(std::set<Lemma>&)>;

/// Returns what `summing` returns, or throws its Split. That must depend on the cell's ranges, its q and the summand
/// alone. Statements and their mutants meet the same sums again and again, so outcomes are kept for all threads. Only
/// the time tells whether one was known.
Value sum_once(Cell& cell, const Combination& summand, std::set<Lemma>& lemmas, const Summing& summing);

}  // namespace ttr::proof::symbolic
