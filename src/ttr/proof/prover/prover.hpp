#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "ttr/formula/expression.hpp"
#include "ttr/proof/finding.hpp"
#include "ttr/proof/prover/lemma.hpp"

namespace ttr::proof {

/// What is known of a statement for every J from a first one on. An order may be too large for a machine word.
struct Proof {
    struct Failure {
        Rational order;
        /// Of the kind `fails` or `undefined`.
        Finding finding;
    };
    struct Gap {
        /// The statement holds for all smaller J.
        Rational order;
        std::string reason;
    };

    /// At the smallest such J, unless there is a gap. A gap is then at a smaller order.
    std::optional<Failure> failure;
    /// The first order that could be settled neither way.
    std::optional<Gap> gap;
    /// The orders that the general argument leaves out, each decided exactly on its own. Ascending.
    std::vector<Rational> separate_orders;
    /// The summation formulas that were used without being derived.
    std::set<Lemma> lemmas;

    [[nodiscard]] bool is_complete() const { return !failure && !gap; }
};

/// Decides the statement for every J >= first_order >= 2; docs/prover.md has the method. It never guesses, and does not
/// sweep a statement outside its class: it leaves a gap. So does work that is too expensive, or a TimeLimit that ends.
Proof prove(const formula::Statement& statement, long first_order = 2);

/// Decides the statement at one J, by direct evaluation or, where that is too expensive, with sums in closed form.
/// Throws TooExpensive if neither can finish.
Finding decide_at(const formula::Statement& statement, const Rational& order);

}  // namespace ttr::proof
