#pragma once

#include "cli/cq_output.hpp"

namespace ttr::cli {

/// The values, in a band as wide as their errors of time stepping.
plot::Figure figure_of(const Heading& heading, const solution::Outcome& outcome);

}  // namespace ttr::cli
