#pragma once

#include <string>
#include <vector>

#include "ttr/proof/claim.hpp"
#include "ttr/proof/runner.hpp"
#include "ttr/proof/verdict.hpp"

namespace ttr::proof {

struct Report {
    RunSettings settings;
    std::vector<Verdict> verdicts;
    std::vector<Citation> citations;

    [[nodiscard]] int passed() const;
    [[nodiscard]] int failed() const;
};

/// All that is claimed and cited about a paper. In both methods, no ids means everything, and an unknown id throws
/// InputError.
struct Catalogue {
    std::vector<Claim> claims;
    std::vector<Citation> citations;

    /// Each once, in the catalogue's order.
    [[nodiscard]] std::vector<Claim> select(const std::vector<std::string>& ids) const;
    /// Runs them and what they need. Only the report on everything lists the citations.
    /// Throws InputError if that is not expected to finish in the time and the memory that there are.
    [[nodiscard]] Report run(const std::vector<std::string>& ids, const RunSettings& settings) const;
};

}  // namespace ttr::proof
