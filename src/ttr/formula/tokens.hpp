#pragma once

#include <string>
#include <vector>

#include "ttr/formula/expression.hpp"

namespace ttr::formula {

struct Token {
    enum class Type { number, word, symbol, end };

    Type type;
    /// For a symbol, its plain spelling: `**` and `.^` are both "^".
    std::string text;
    Span span;

    [[nodiscard]] bool is(std::string_view symbol) const { return type == Type::symbol && text == symbol; }
};

/// The tokens of a formula, closed by one of type `end`. Throws InputError.
std::vector<Token> tokenize(std::string_view text);

/// The message, then the formula around the span, then a line that marks the span.
std::string point_at(const Span& span, std::string_view message);

}  // namespace ttr::formula
