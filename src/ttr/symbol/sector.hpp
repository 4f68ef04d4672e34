#pragma once

#include <string>
#include <vector>

#include "ttr/cq/exponentials.hpp"
#include "ttr/cq/modes.hpp"
#include "ttr/formula/expression.hpp"

/// Symbols that are analytic, but for simple poles, away from the negative axis.
namespace ttr::symbol {

struct Sector {
    /// For a real kernel, those on and above the real axis.
    std::vector<cq::Pole> poles{};
    /// If not empty, why the symbol is not known to be sectorial.
    std::string obstacle{};
};

/// Boxes cover all s up to the size `highest` that lie right of the hyperbola of size 1/end and angle pi/4.
Sector sector_of(const formula::Expression& symbol, double end, double highest);

/// As in modes.hpp. The symbol is shown to be sectorial, and each pole gets a mode of its own.
cq::Modes modes(const formula::Expression& symbol, const Method& method, cq::Grid grid,
                const cq::Options& options = {});

}  // namespace ttr::symbol
