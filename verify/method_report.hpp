#pragma once

#include <string>

#include "ttr/method/analysis.hpp"

namespace ttr::verify {

/// The answer of `ttr stability`.
struct MethodReport {
    std::string name;
    int digits;
    method::Analysis analysis;
    /// What the verdicts rest on.
    std::string evidence;

    /// Whether the answer is a yes. A warning does not change it.
    [[nodiscard]] bool passed() const { return analysis.is_a_stable(); }
};

/// Analyses the method. For an optimal TTR it proves Theorem 3.1 anew, which is why it needs the claims.
MethodReport report_on(const Method& method, int digits = method::default_digits);

}  // namespace ttr::verify
