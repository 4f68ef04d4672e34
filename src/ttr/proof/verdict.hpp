#pragma once

#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "ttr/formula/definition.hpp"
#include "ttr/proof/claim.hpp"
#include "ttr/proof/finding.hpp"
#include "ttr/proof/formal_proof.hpp"
#include "ttr/proof/prover/prover.hpp"

namespace ttr::proof {

/// A finding other than "holds", at the smallest J that gave it. A check that does not depend on J has no order.
struct Objection {
    std::optional<int> order;
    Finding finding;
};

/// What became of one check, or of one mutant.
struct Outcome {
    std::string text;
    Evidence evidence = Evidence::exact;
    /// The orders at which it was evaluated, ascending. Empty if it does not depend on J.
    std::vector<int> orders;
    /// Why it did not hold, which for a twin or a misprint that passed is the refutation.
    std::optional<Objection> objection;
    /// What the all-orders prover found, if it was asked. Its gap says why the evidence is not `proved`.
    std::optional<Proof> proof;

    /// Whether it depends on J and is proved for every J, far past `orders`.
    [[nodiscard]] bool covers_every_order() const { return proof && evidence == Evidence::proved && !orders.empty(); }
};

/// A mutant that was not refuted. It is a true statement, unless it has an objection: then it is undecided.
struct Survivor : Outcome {
    /// Such as "2 to 3 at column 14".
    std::string change;
};

struct MutantCount {
    int tried = 0;
    /// Shown to be false or undefined.
    int refuted = 0;
    /// Those of the refuted that are undefined at some order, and were false at none.
    int undefined = 0;

    MutantCount& operator+=(const MutantCount& other);
};

/// What became of the mutants of one formula.
struct Mutation {
    MutantCount count;
    std::vector<Survivor> survivors;
};

/// What became of one part of a claim.
struct PartVerdict : Outcome {
    Claim::Role role = Claim::Role::statement;
    /// Empty for a procedure, and for a formula that does not parse.
    std::optional<formula::Statement> statement;
    /// Whether the orders come from the range that was asked for.
    bool follows_range = false;
    /// Whether the check's highest order is below the end of that range, and no proof covers the rest.
    bool stops_early = false;
    /// It held, or for a twin or a misprint, it was refuted.
    bool passed = false;
    /// Empty but for a formula that must hold.
    Mutation mutation;
};

/// What a claim that passed rests on, from the weakest to the strongest.
enum class Ground {
    range,             ///< the cases that ran
    identities,        ///< the prover for its formulas, and for the rest a formal proof that was not checked
    prover_and_words,  ///< the prover for its formulas, and links that no machine checks
    prover,
    coq_and_cited,
    coq,
};

/// What became of a claim that another one needs.
struct Need {
    std::string id;
    /// Empty if it passed, and else such as "failed".
    std::string failure;
    Evidence evidence = Evidence::numeric;
    /// The orders that it covers. Absent if it holds for every J, or has none.
    std::optional<std::vector<int>> orders;
    bool stops_early = false;
    Ground ground = Ground::range;
};

struct Verdict {
    std::string id;
    std::string source;
    std::string title;
    Group group = Group::paper;
    std::vector<PartVerdict> parts;
    std::vector<Passage> passages;
    FormalProof formal;
    std::vector<Need> needs;

    /// What the claim lacks before it can pass, such as a twin, a claim that it needs, or the verdict on a mutant.
    [[nodiscard]] std::vector<std::string> defects() const;
    [[nodiscard]] bool passed() const;
    /// The weakest among the steps, the statements and the needs.
    [[nodiscard]] Evidence evidence() const;
    /// Unlike the evidence, this counts Coq and the links between the checks.
    [[nodiscard]] Ground ground() const;
    /// Whether it depends on J and holds for every J on that ground.
    [[nodiscard]] bool is_grounded_for_every_order() const;
    /// The orders of the range that every step and statement covers. If none is bound to the range, all their orders.
    /// Those that a need does not cover are left out.
    [[nodiscard]] std::vector<int> orders() const;
    /// What the claim gives to one that needs it.
    [[nodiscard]] Need as_need() const;
    /// Whether the claim depends on J and is proved for every J.
    [[nodiscard]] bool covers_every_order() const;
    /// The lemmas on which the proofs of its steps and statements rest.
    [[nodiscard]] std::set<Lemma> lemmas() const;
    /// The definitions that its formulas use, each after those that it uses itself.
    [[nodiscard]] formula::Notation definitions() const;
    /// The twins and the mutants together.
    [[nodiscard]] MutantCount mutants() const;
    /// Whether a step or a statement stops before the end of the range, or a need leaves out some of their orders.
    [[nodiscard]] bool stops_early() const;
    [[nodiscard]] int count(Claim::Role role) const;
    [[nodiscard]] int count_passed(Claim::Role role) const;
};

bool must_be_refuted(Claim::Role role);

/// The words that reports use. JSON has them too, so they never change.
std::string_view name_of(Evidence evidence);
std::string_view name_of(Ground ground);
std::string_view name_of(Group group);
std::string_view name_of(Claim::Role role);
std::string_view name_of(Finding::Kind kind);
/// The id of the claim that checks the lemma.
std::string_view name_of(Lemma lemma);

}  // namespace ttr::proof
