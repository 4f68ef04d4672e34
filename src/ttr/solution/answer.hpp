#pragma once

#include "ttr/solution/accuracy.hpp"
#include "ttr/solution/run.hpp"
#include "ttr/solution/superposition.hpp"

namespace ttr::solution {

/// Each result costs a sum over all inner steps.
inline constexpr long most_accurate_steps = 1L << 20;

/// Asks `find` for every value within `accuracy` times the largest, after `offset` is added to each.
Answer answer_from(const std::function<Truth(const Wish&)>& find, long steps, const Rational& end, double accuracy,
                   int threads, Complex offset = 0);

/// The same on the problem's grid, with its notes.
Outcome accurate_outcome(const std::function<Truth(const Wish&)>& find, const Problem& problem, double accuracy,
                         Complex offset, const Settings& settings);

}  // namespace ttr::solution
