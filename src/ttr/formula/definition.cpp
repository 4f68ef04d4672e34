#include "ttr/formula/definition.hpp"

#include <algorithm>

namespace ttr::formula {
namespace {

void collect(const Node& node, Notation& found) {
    for (const Expression& part : node.use ? node.use->arguments : node.operands) collect(*part, found);
    if (!node.use || std::ranges::count(found, node.use->definition) > 0) return;
    collect(*node.use->definition->body, found);
    found.push_back(node.use->definition);
}

}  // namespace

void collect_definitions(const Statement& statement, Notation& found) {
    if (statement.range) {
        collect(*statement.range->first, found);
        collect(*statement.range->last, found);
    }
    collect(*statement.left, found);
    collect(*statement.right, found);
}

}  // namespace ttr::formula
