#pragma once

#include <string>
#include <vector>

#include "ttr/formula/expression.hpp"

namespace ttr::formula {

/// A statement's text with one small slip in it.
struct Mutant {
    std::string text;
    /// Such as "2 to 3 at column 14".
    std::string change;
};

/// Each constant moved up and down by a unit in its last digit, each sign flipped, and each bound of a sum or a product
/// moved up and down by 1, from left to right and each text once. The range after `for` is left alone: a narrower one
/// stays true. Definitions are written out first, so each of their uses is mutated by itself.
std::vector<Mutant> mutants_of(const Statement& statement);

}  // namespace ttr::formula
