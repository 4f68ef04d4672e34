#pragma once

#include "ttr/symbol/symbol.hpp"

/// As in cq.hpp, for a symbol that is a formula. These also warn of a singularity that its values alone would hide.
namespace ttr::symbol {

cq::Result weights(const formula::Expression& symbol, const Method& method, cq::Grid grid,
                   const cq::Options& options = {});

cq::Result apply(const formula::Expression& symbol, const Method& method, cq::Grid grid, const Samples& data,
                 const cq::Options& options = {});

cq::Result solve(const formula::Expression& symbol, const Method& method, cq::Grid grid, const Samples& data,
                 const cq::Options& options = {});

}  // namespace ttr::symbol
