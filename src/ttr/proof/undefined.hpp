#pragma once

#include <stdexcept>
#include <string>
#include <string_view>

#include "ttr/formula/expression.hpp"

namespace ttr::proof {

/// Thrown where a formula has no value.
class Undefined : public std::runtime_error {
public:
    /// The message is the start of the node's text, then the complaint.
    Undefined(const formula::Node& node, std::string_view complaint)
        : std::runtime_error(node.span.excerpt() + " " + std::string(complaint)),
          turns_on_t_(formula::any_node(node, [](const formula::Node& part) { return part.is(formula::Name::t); })) {}

    /// Whether the formula may have a value at another t.
    [[nodiscard]] bool turns_on_t() const { return turns_on_t_; }

private:
    bool turns_on_t_;
};

}  // namespace ttr::proof
