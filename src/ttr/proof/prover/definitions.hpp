#pragma once

#include "ttr/formula/expression.hpp"

namespace ttr::proof::symbolic {

/// The paper's literal formulas in the formula language, so that the prover needs to know nothing about them.
struct Definitions {
    /// Stands for the argument of each function.
    formula::Index argument;
    formula::Expression c2;
    /// For arguments of at least 3.
    formula::Expression c;
    formula::Expression A;
    formula::Expression p;
    formula::Expression delta;
    formula::Expression area;
};

const Definitions& definitions();

}  // namespace ttr::proof::symbolic
