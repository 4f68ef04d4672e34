#include "ttr/formula/expression.hpp"

#include <algorithm>

namespace ttr::formula {
namespace {

bool is_integer(const Node& node) {
    const bool operands_are = std::ranges::all_of(node.operands, &Node::is_integer);
    switch (node.kind) {
        case Kind::number:
            return node.number.is_integer();
        case Kind::name:
            return node.is(Name::J) || node.is(Name::n);
        case Kind::index:
        case Kind::terms:
            return operands_are;
        case Kind::factors:
            return operands_are && std::count(node.inverted.begin(), node.inverted.end(), true) == 0;
        default:
            return false;
    }
}

}  // namespace

std::optional<Quotient> as_quotient(Function function) {
    using F = Function;
    // clang-format off
    switch (function) {
        case F::tan: return Quotient{F::sin, F::cos};
        case F::cot: return Quotient{F::cos, F::sin};
        case F::sec: return Quotient{std::nullopt, F::cos};
        case F::csc: return Quotient{std::nullopt, F::sin};
        case F::tanh: return Quotient{F::sinh, F::cosh};
        case F::coth: return Quotient{F::cosh, F::sinh};
        case F::sech: return Quotient{std::nullopt, F::cosh};
        case F::csch: return Quotient{std::nullopt, F::sinh};
        default: return std::nullopt;
    }
    // clang-format on
}

bool Node::depends_on(const Index& other) const {
    return std::ranges::binary_search(free_indices, other.id);
}

Expression make_expression(Node node) {
    std::vector<long>& free = node.free_indices;
    if (node.kind == Kind::index) free = {node.index.id};
    for (const Expression& operand : node.operands) {
        free.insert(free.end(), operand->free_indices.begin(), operand->free_indices.end());
    }
    std::ranges::sort(free);
    free.erase(std::unique(free.begin(), free.end()), free.end());
    if (node.binds_index()) std::erase(free, node.index.id);
    node.is_integer = is_integer(node);
    return std::make_shared<const Node>(std::move(node));
}

bool satisfies(Relation relation, int sign) {
    if (sign < 0) return relation == Relation::less || relation == Relation::less_or_equal;
    if (sign > 0) return relation == Relation::greater || relation == Relation::greater_or_equal;
    return relation != Relation::less && relation != Relation::greater;
}

bool Statement::uses(Name name) const {
    return any_node([name](const Node& node) { return node.is(name); });
}

bool Statement::depends_on_order() const {
    return any_node([](const Node& node) {
        return node.is(Name::J) || node.is(Name::n) || node.is(Name::x) || node.is(Name::y) || node.is(Name::area) ||
               node.is(Function::c) || node.is(Function::p) || node.is(Function::A) || node.is(Function::delta);
    });
}

}  // namespace ttr::formula
