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
        : std::runtime_error(node.span.excerpt() + " " + std::string(complaint)) {}
};

}  // namespace ttr::proof
