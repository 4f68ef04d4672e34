#pragma once

#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "ttr/certified/certified.hpp"
#include "ttr/cq/modes.hpp"
#include "ttr/solution/problem.hpp"
#include "ttr/solution/source.hpp"
#include "ttr/symbol/samples.hpp"

/// The weights and the discrete sum of a problem, with what is refused, what is warned of, and what may be trusted.
namespace ttr::solution {

/// A formula in t, or the samples themselves, or a function.
using Data = std::variant<formula::Expression, symbol::Samples, Curve>;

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
    /// The time of a blow-up, or of a step without a solution. The values end before it.
    std::optional<double> stopped_at{};

    /// The result's, and then the notes.
    [[nodiscard]] std::vector<std::string> warnings() const;
};

/// Empty for samples.
std::optional<Input> input_of(const Data& data);
/// The data as the method takes them.
symbol::Samples samples_for(const Problem& problem, const Input& data, const cq::Options& options);
/// Without imaginary parts if all are 0.
cq::Result result_of(std::span<const Complex> values);

Outcome weights(const Problem& problem, const Settings& settings = {});
cq::Modes modes(const Problem& problem, const cq::Options& options = {});
/// The sum that stands for K(d/dt) g.
cq::Result discrete_sum(const Problem& problem, const Data& data, const Settings& settings = {});

struct CertifiedOutcome {
    /// Empty if they could not be certified. The first warning then says why.
    certified::RoundedWeights weights;
    std::vector<std::string> warnings;
};

CertifiedOutcome certified_weights(const Problem& problem, int digits);

}  // namespace ttr::solution
