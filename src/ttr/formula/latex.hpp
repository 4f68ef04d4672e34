#pragma once

#include <string>

#include "ttr/formula/definition.hpp"
#include "ttr/formula/expression.hpp"

namespace ttr::formula {

/// The statement for amsmath's inline mode, in display style. Lines may break at its penalties, most cheaply outside
/// brackets, and no fraction is wider than about 28 em. Scripts, roots and binomials do not break.
/// A definition that is used appears by its name.
std::string to_latex(const Statement& statement);
std::string to_latex(const Definition& definition);

}  // namespace ttr::formula
