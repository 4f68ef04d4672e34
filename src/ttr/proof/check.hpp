#pragma once

#include <optional>

#include "ttr/proof/prover/prover.hpp"

namespace ttr::proof {

struct CheckSettings {
    long first_order = 2;
    /// Where evaluation order by order ends, if there is no proof.
    long last_order = 64;
    /// Of processor time. The prover may use half.
    double seconds = 5;
};

/// The verdict on a user's statement.
struct CheckResult {
    enum class Kind {
        proved,  ///< for every J from the first order on
        holds,   ///< for each J of the range
        refuted,
        undefined,
        undecided,  ///< some J of the range could be neither confirmed nor refuted
    };

    Kind kind = Kind::undecided;
    /// The order and the finding behind a verdict that is no pass.
    std::optional<Proof::Failure> objection;
    /// For `refuted` and `undefined`: the first smaller J that could not be settled. If there is none, the objection is
    /// at the smallest order.
    std::optional<Rational> open_order;
    /// What the prover found. A gap says why it was not enough.
    Proof proof;

    [[nodiscard]] bool passed() const { return kind == Kind::proved || kind == Kind::holds; }
};

/// Tries to prove the statement for every J, and evaluates it at the orders of the range that the proof leaves open.
/// Throws TooExpensive, with a message that says how far it came, if the work ends before there is a verdict.
CheckResult check(const formula::Statement& statement, const CheckSettings& settings);

/// The part of check() that follows the prover.
CheckResult conclude(const formula::Statement& statement, Proof proof, const CheckSettings& settings);

}  // namespace ttr::proof
