#pragma once

#include <optional>
#include <string>
#include <vector>

#include "ttr/proof/empty_ranges.hpp"
#include "ttr/proof/hypergeometric/step.hpp"
#include "ttr/proof/prover/prover.hpp"

namespace ttr::proof {

struct CheckSettings {
    static constexpr int max_order = 1'000'000;
    static constexpr int max_seconds = 86'400;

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
        vacuous,    ///< it compares nothing, since its ranges are empty
    };

    Kind kind = Kind::undecided;
    /// False if the statement has no J, so that the orders below mean nothing.
    bool depends_on_order = true;
    /// Those that `proved`, `holds` or `vacuous` speaks of.
    OrderRun orders;
    /// The order and the finding behind another verdict.
    std::optional<Proof::Failure> objection;
    /// For `refuted` and `undefined`: the first smaller J that could not be settled. If there is none, the objection is
    /// at the smallest order.
    std::optional<Rational> open_order;
    /// What the prover found. A gap says why it was not enough.
    Proof proof;
    /// Of a proof by Gosper's and Zeilberger's algorithms.
    std::vector<hypergeometric::Step> steps;
    /// What a reader may overlook: the ranges that are empty, and the names that have a fixed meaning.
    std::vector<std::string> notes;

    [[nodiscard]] bool passed() const { return kind == Kind::proved || kind == Kind::holds; }
    /// "proved", "holds", and so on.
    [[nodiscard]] std::string verdict() const;
    /// The names of the lemmas that the proof takes as given.
    [[nodiscard]] std::vector<std::string> lemmas() const;
};

/// Tries to prove the statement for every J, and evaluates it at the orders of the range that the proof leaves open.
/// Throws InputError, with a message that says how far it came, if the work ends before there is a verdict.
CheckResult check(const formula::Statement& statement, const CheckSettings& settings);

/// The part of check() that follows the prover, without the notes. Throws TooExpensive.
CheckResult conclude(const formula::Statement& statement, Proof proof, const CheckSettings& settings);

}  // namespace ttr::proof
