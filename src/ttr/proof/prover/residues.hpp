#pragma once

#include <vector>

#include "ttr/proof/prover/cycle.hpp"

namespace ttr::proof::symbolic {

/// The term of a sum as a rational function of z = e^(2 pi i k/N), such as cot(k pi/N)^2. It counts as 0 at its poles.
class PeriodicTerm {
public:
    /// The index k is the variable in the slot. Throws Unsupported for any other term.
    PeriodicTerm(const Cell& cell, int slot, const Value& term);

    [[nodiscard]] bool is(const Value& term) const;
    /// Over the range without its singles, by the residue theorem. It must be about a period of the term, or half of
    /// one if the term is even.
    [[nodiscard]] Value sum(const Pieces& pieces) const;

private:
    /// Over all N-th roots of unity.
    [[nodiscard]] Value whole_cycle() const;
    [[nodiscard]] Value at(const Poly& k) const;
    [[nodiscard]] Value substituted(const Combination& sum, const Poly& k) const;
    /// Whether the term has the same value at k as at this function of k.
    [[nodiscard]] bool is_same_at(const Poly& image) const;

    const Cell& cell_;
    int slot_;
    Value term_;
    /// The term without the divisors that are free of k.
    Value varying_;
    Cycle cycle_;
};

}  // namespace ttr::proof::symbolic
