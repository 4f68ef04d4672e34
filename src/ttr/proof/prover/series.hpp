#pragma once

#include <set>

#include "ttr/proof/prover/lemma.hpp"
#include "ttr/proof/prover/value.hpp"

namespace ttr::proof::symbolic {

/// weight(k) * ratio^k * binomials(k), to be summed over the range of the variable k in its slot.
struct Series {
    int slot;
    /// Only its coefficients depend on k.
    Combination weight;
    Monomial ratio;
    std::vector<Binomial> binomials;

    [[nodiscard]] Value term(const Cell& cell, const Poly& k) const;
};

/// For a series without binomials, by an antidifference.
Value geometric_sum(const Cell& cell, const Series& series);

/// Empty unless one of the lemmas applies.
std::optional<Value> binomial_sum(Cell& cell, const Series& series, std::set<Lemma>& lemmas);

}  // namespace ttr::proof::symbolic
