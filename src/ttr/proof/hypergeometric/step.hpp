#pragma once

#include <string>

namespace ttr::proof::hypergeometric {

/// One step of a proof, for the report. What does not apply is empty.
struct Step {
    /// "Gosper", "Zeilberger", "induction", "algebra" or "evaluation".
    std::string method;
    /// The orders, and the values of the index after `for`, at which it is used.
    std::string scope;
    /// Such as "sum(k=0..J, F)".
    std::string sum;
    /// F.
    std::string term;
    /// Between F and G, or for D, which is the left side less the right.
    std::string recurrence;
    /// G/F.
    std::string certificate;

    friend bool operator==(const Step&, const Step&) = default;
};

}  // namespace ttr::proof::hypergeometric
