#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "ttr/proof/claim.hpp"
#include "ttr/proof/finding.hpp"

namespace ttr::proof {

/// A finding other than "holds", at the smallest J that gave it. A check that does not depend on J has no order.
struct Objection {
    std::optional<int> order;
    Finding finding;
};

/// What became of one part of a claim.
struct PartVerdict {
    Claim::Role role = Claim::Role::statement;
    std::string text;
    Evidence evidence = Evidence::exact;
    /// The orders covered, ascending. Empty if the check does not depend on J.
    std::vector<int> orders;
    /// Whether the orders come from the range that was asked for.
    bool follows_range = false;
    /// Whether the check's highest order is below the end of that range.
    bool stops_early = false;
    /// It held, or for a twin or a misprint, it was refuted.
    bool passed = false;
    /// Why it did not hold, which for a twin or a misprint that passed is the refutation.
    std::optional<Objection> objection;
};

struct Verdict {
    std::string id;
    std::string source;
    std::string title;
    Group group = Group::paper;
    std::vector<PartVerdict> parts;
    std::vector<std::string> arguments;

    /// What the claim lacks before it can pass, such as a twin.
    [[nodiscard]] std::vector<std::string> defects() const;
    [[nodiscard]] bool passed() const;
    /// The weakest among the steps and statements.
    [[nodiscard]] Evidence evidence() const;
    /// The orders of the range that every step and statement covers. If none follows the range, their fixed orders.
    [[nodiscard]] std::vector<int> orders() const;
    /// Whether a step or a statement stops before the end of the range.
    [[nodiscard]] bool stops_early() const;
    [[nodiscard]] int count(Claim::Role role) const;
    [[nodiscard]] int count_passed(Claim::Role role) const;
};

bool must_be_refuted(Claim::Role role);

/// The words that reports use. JSON has them too, so they never change.
std::string_view name_of(Evidence evidence);
std::string_view name_of(Group group);
std::string_view name_of(Claim::Role role);
std::string_view name_of(Finding::Kind kind);

}  // namespace ttr::proof
