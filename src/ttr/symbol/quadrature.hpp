#pragma once

#include "ttr/symbol/samples.hpp"
#include "ttr/symbol/symbol.hpp"

/// As in cq.hpp, for a symbol that is a formula. These also warn of a singularity that its values alone would hide.
namespace ttr::symbol {

struct Result : cq::Result {
    /// The first warning is then about a singularity that was neither found nor ruled out.
    bool is_undecided = false;
};

Result weights(const formula::Expression& symbol, const Method& method, cq::Grid grid, const cq::Options& options = {});

Result apply(const formula::Expression& symbol, const Method& method, cq::Grid grid, const Samples& data,
             const cq::Options& options = {});

Result solve(const formula::Expression& symbol, const Method& method, cq::Grid grid, const Samples& data,
             const cq::Options& options = {});

/// 1/K. Throws InputError if K is the constant 0.
formula::Expression inverse_symbol(const formula::Expression& symbol);

}  // namespace ttr::symbol
