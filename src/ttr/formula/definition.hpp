#pragma once

#include <memory>
#include <string>
#include <vector>

#include "ttr/formula/expression.hpp"

namespace ttr::formula {

/// A name for a formula, such as `g(m) = (n-m)*cos(m*x)`.
struct Definition {
    /// As it was written.
    std::string text;
    std::string name;
    /// In the body they are free indices, though an argument may be any formula.
    std::vector<Index> parameters;
    Expression body;
};

/// Definitions, each of which may use those before it.
using Notation = std::vector<std::shared_ptr<const Definition>>;

/// What stood in the text where a node is the expansion of a definition.
struct Use {
    std::shared_ptr<const Definition> definition;
    std::vector<Expression> arguments;
};

/// Appends the definitions that the statement uses, directly or through others, each once and after those that it uses.
void collect_definitions(const Statement& statement, Notation& found);

}  // namespace ttr::formula
