#pragma once

#include <string>
#include <vector>

#include "ttr/formula/expression.hpp"

namespace ttr::formula {

/// A formula's text with its definitions written out, which the parser builds from left to right.
/// Values are cached by the text of a node, so that text must mean the same wherever it stands.
class Transcript {
public:
    /// This supersedes the replacements inside the span.
    void replace(const Span& span, std::string text);
    /// By the node's text, in brackets unless it holds together without them.
    void replace(const Span& span, const Node& node);

    /// The span with the replacements that lie in it.
    [[nodiscard]] Span of(const Span& span) const;

private:
    struct Replacement {
        Span span;
        std::string text;
    };

    std::vector<Replacement> replacements_;
};

}  // namespace ttr::formula
