#pragma once

#include <optional>
#include <vector>

#include "ttr/formula/expression.hpp"

namespace ttr::symbol {

/// factor e^(-delay s) symbol(s).
struct Echo {
    Rational delay = 0;
    Rational factor = 1;
    formula::Expression symbol{};
    /// Whether the symbol still has a delay in it, whose front rings.
    bool has_front = false;
};

/// The symbol as a sum of echoes, but for those that come after the end time: tanh(s) is 1 - 2 e^(-2s) + ... An
/// irrational delay is rounded to 600 digits. Empty if there are too many echoes, or the formula is no series in its
/// delays.
std::optional<std::vector<Echo>> echoes_of(const formula::Expression& symbol, const Rational& end);

}  // namespace ttr::symbol
