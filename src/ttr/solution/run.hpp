#pragma once

#include <string>
#include <variant>
#include <vector>

#include "ttr/certified/certified.hpp"
#include "ttr/solution/problem.hpp"
#include "ttr/symbol/samples.hpp"

/// A whole run, with all that is decided about it: what is refused, what is warned of, and what may be trusted.
namespace ttr::solution {

/// A formula in t, or the samples themselves.
using Data = std::variant<formula::Expression, symbol::Samples>;

struct Settings {
    cq::Options discrete{};
    /// What the caller will need for each number of the result, once the run has freed its own arrays.
    double bytes_per_number = 0;
};

struct Outcome {
    /// Empty for weights.
    std::vector<double> times;
    cq::Result result;
};

Outcome weights(const Problem& problem, const Settings& settings = {});
/// K(d/dt) g.
Outcome apply(const Problem& problem, Data data, const Settings& settings = {});
/// The u with K(d/dt) u = g.
Outcome solve(const Problem& problem, Data data, const Settings& settings = {});

struct CertifiedOutcome {
    /// Empty if they could not be certified. The first warning then says why.
    certified::RoundedWeights weights;
    std::vector<std::string> warnings;
};

CertifiedOutcome certified_weights(const Problem& problem, int digits);

}  // namespace ttr::solution
