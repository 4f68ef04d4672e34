#pragma once

#include <string>
#include <vector>

#include "ttr/audit/foreign/comparison.hpp"

/// What the errors of a file do to the results that it leads to. docs/audit.md gives the reason for each scale.
/// `errors` are always the file's values less the right ones.
namespace ttr::audit::foreign {

struct Effect {
    std::string id;
    std::string description;
    /// Relative. The radii of the certified values leave it open by `doubt`.
    Ball error{};
    Ball doubt{};
    /// Set for the measures that an even noise raises by itself, and that are allowed more.
    bool is_harsh = false;
};

/// What an operator makes of data of size 1.
struct Gain {
    Gain(const certified::Problem& problem, const Balls& weights);

    /// sum|w_j|. If K differentiates, it grows without bound as dt shrinks.
    Ball most;
    /// The size of K, on which the grid has no bearing; at most `most`.
    Ball usual;
};

std::vector<Effect> effects_of_weights(const Balls& errors, const Balls& weights, const Gain& gain);

std::vector<Effect> effects_of_results(const Balls& errors, const Balls& results, const Balls& data, const Gain& gain);

std::vector<Effect> effects_of_coefficients(const Balls& errors, int order, Basis basis);

}  // namespace ttr::audit::foreign
