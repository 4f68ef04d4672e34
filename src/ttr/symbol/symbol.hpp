#pragma once

#include "ttr/cq/cq.hpp"
#include "ttr/formula/expression.hpp"

namespace ttr::symbol {

/// For a formula in the dialect `symbol`. It may be called from several threads at once, and is as accurate as Program.
/// A constant that is no double throws InputError.
cq::Symbol symbol_of(const formula::Expression& symbol);

}  // namespace ttr::symbol
