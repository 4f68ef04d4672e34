#pragma once

#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "ttr/certified/certified.hpp"
#include "ttr/solution/problem.hpp"
#include "ttr/symbol/samples.hpp"

/// The weights and the discrete sum of a problem, with what is refused, what is warned of, and what may be trusted.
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
    /// The estimated distance of each value from the continuous answer, or empty.
    std::vector<double> time_errors{};
    /// Warnings that leave the values what they claim to be.
    std::vector<std::string> notes{};

    struct Choice {
        std::string method;
        long inner_steps;
    };
    /// What was picked to reach an accuracy.
    std::optional<Choice> choice{};
};

Outcome weights(const Problem& problem, const Settings& settings = {});
/// The sum that stands for K(d/dt) g.
cq::Result discrete_sum(const Problem& problem, const Data& data, const Settings& settings = {});

struct CertifiedOutcome {
    /// Empty if they could not be certified. The first warning then says why.
    certified::RoundedWeights weights;
    std::vector<std::string> warnings;
};

CertifiedOutcome certified_weights(const Problem& problem, int digits);

}  // namespace ttr::solution
