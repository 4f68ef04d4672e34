#pragma once

#include <cstddef>
#include <functional>
#include <string_view>
#include <vector>

#include "ttr/proof/claim.hpp"
#include "ttr/proof/verdict.hpp"

namespace ttr::proof {

/// The defaults are those of `ttr verify`.
struct RunSettings {
    static constexpr int max_order = 1000;

    int first_order = 2;
    int last_order = 64;
    /// To how many digits the second opinion must confirm each formula.
    int digits = 50;
    int threads = 1;
    /// If set, it is called as each job starts, by one thread at a time.
    std::function<void(std::size_t done, std::size_t total, std::string_view activity)> progress = nullptr;
    /// If set, it is given the formal proofs of the claims and of their needs, and returns them with their outcomes.
    std::function<std::vector<FormalProof>(std::vector<FormalProof>)> check_formally = nullptr;
};

/// One verdict for each claim, the same for any number of threads. A procedure may run at several orders at once.
///
/// Twins and misprints run at their fixed orders, or else at J = 2..8, whatever the range is. A check whose highest
/// order is below the whole range runs at that order instead, so that nothing passes without having run.
/// An exception in a check fails its claim.
///
/// Each formula that must hold is mutated and, unless its orders are fixed, given to the all-orders prover. A proof
/// that cites a lemma counts only if the lemma's claim passes. A lemma or a need that is not among the claims is
/// taken from the library, and runs without a verdict of its own.
std::vector<Verdict> run_claims(const std::vector<Claim>& claims, const RunSettings& settings,
                                const std::vector<Claim>& library = {});

}  // namespace ttr::proof
