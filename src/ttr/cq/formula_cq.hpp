#pragma once

#include "ttr/cq/formula_symbol.hpp"

/// As in cq.hpp, for a symbol that is a formula. These also warn of a singularity that its values alone would hide.
namespace ttr::cq {

Result weights(const formula::Expression& symbol, const Method& method, Grid grid, const Options& options = {});

Result apply(const formula::Expression& symbol, const Method& method, Grid grid, const Samples& data,
             const Options& options = {});

Result solve(const formula::Expression& symbol, const Method& method, Grid grid, const Samples& data,
             const Options& options = {});

}  // namespace ttr::cq
