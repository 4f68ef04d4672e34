#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "ttr/formula/definition.hpp"
#include "ttr/formula/expression.hpp"
#include "ttr/formula/vocabulary.hpp"

namespace ttr::formula {

/// An extra name that stands for a formula.
struct Binding {
    std::string name;
    Expression value;
};

/// All throw InputError with a message that points into the text.
Expression parse_expression(std::string_view text, Dialect dialect, std::vector<Binding> bindings = {});
/// The right side of an equation: data that may hold u.
Expression parse_right_side(std::string_view text);
Statement parse_statement(std::string_view text, Dialect dialect = Dialect::identity, Notation notation = {});
/// `NAME = FORMULA` or `NAME(a, b) = FORMULA`, in the dialect of claims. The name must be new.
std::shared_ptr<const Definition> parse_definition(std::string_view text, Notation earlier = {});

}  // namespace ttr::formula
