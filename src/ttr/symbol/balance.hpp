#pragma once

#include <optional>

#include "ttr/formula/expression.hpp"
#include "ttr/symbol/code.hpp"

/// Each part of a formula is taken as exp(scale) times a value of moderate size. The scales are formulas too, and are
/// added and subtracted before anything is rounded. So exp(s)*erfc(sqrt(s)) and sinh(s)/cosh(2*s) neither overflow nor
/// lose the digits of a large exponent.
namespace ttr::symbol {

/// Empty if no part has a scale, or the formula is very long.
std::optional<Code> balanced_code(const formula::Node& formula);

/// Whether it is a symbol that is costly as it is written, and likely to leave the range of doubles.
bool is_best_balanced(const formula::Node& formula);

}  // namespace ttr::symbol
