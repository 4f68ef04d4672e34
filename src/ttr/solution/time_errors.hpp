#pragma once

#include <optional>
#include <string>
#include <vector>

#include "ttr/solution/problem.hpp"
#include "ttr/solution/source.hpp"

/// How far the values of a run are from the continuous answer. See docs/accuracy.md.
namespace ttr::solution {

/// From the continuous answer itself, found to a fifth of the distance. Empty if there is no run for it at a like cost.
std::optional<std::vector<double>> errors_from_truth(const Problem& problem, const Input& data,
                                                     const cq::Result& result, int threads);

/// From a run with steps twice as long, which may end one step earlier.
std::vector<double> errors_from_coarser(const cq::Result& result, const cq::Result& coarser);

inline constexpr const char* coarser_note =
    "the continuous answer was too dear to find, so the errors of time stepping only compare with steps twice as long. "
    "They leave out what both runs miss.";

/// If a value after the first has fewer than two right digits.
std::optional<std::string> few_digits_warning(cq::Grid grid, const cq::Result& result, std::span<const double> errors,
                                              bool has_formula);

}  // namespace ttr::solution
