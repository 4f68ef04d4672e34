#pragma once

#include <string_view>
#include <vector>

#include "ttr/formula/expression.hpp"
#include "ttr/formula/vocabulary.hpp"

namespace ttr::formula {

/// An extra name that stands for a formula.
struct Binding {
    std::string name;
    Expression value;
};

/// Both throw InputError with a message that points into the text.
Expression parse_expression(std::string_view text, Dialect dialect, std::vector<Binding> bindings = {});
Statement parse_statement(std::string_view text, Dialect dialect = Dialect::identity);

}  // namespace ttr::formula
