// A libFuzzer target. Every dialect must either refuse a text with a printable message or return a sound tree.
#include "ttr/formula/parser.hpp"

#include <algorithm>
#include <cstdint>
#include <cstdlib>

#include "ttr/error.hpp"

namespace {

using namespace ttr::formula;

void require(bool condition) {
    if (!condition) std::abort();
}

/// What the evaluators rely on without looking.
bool is_malformed(const Node& node) {
    const bool is_chain = node.kind == Kind::terms || node.kind == Kind::factors;
    const auto is_inside = [&node](const Expression& operand) {
        // Shorthand is written out in a text of its own.
        return node.span.source != operand->span.source ||
               (node.span.begin <= operand->span.begin && operand->span.end <= node.span.end);
    };
    return node.span.begin >= node.span.end || node.span.end > node.span.source->size() ||
           node.inverted.size() != (is_chain ? node.operands.size() : 0) ||
           !std::ranges::all_of(node.operands, is_inside);
}

bool is_same(const Node& a, const Node& b) {
    const auto same_operand = [](const Expression& p, const Expression& q) { return is_same(*p, *q); };
    return a.kind == b.kind && a.inverted == b.inverted && a.number == b.number && a.name == b.name &&
           a.function == b.function && a.index.name == b.index.name &&
           std::ranges::equal(a.operands, b.operands, same_operand);
}

void try_expression(std::string_view text, Dialect dialect) {
    const Expression tree = parse_expression(text, dialect);
    require(tree->free_indices.empty() && !any_node(*tree, is_malformed));
    // The evaluator keeps values by their text, so that text must mean the same on its own.
    for (const Expression& operand : tree->operands) {
        if (!operand->free_indices.empty()) continue;
        try {
            require(is_same(*operand, *parse_expression(operand->span.text(), dialect)));
        } catch (const ttr::InputError&) {
            std::abort();
        }
    }
}

void try_statement(std::string_view text, Dialect dialect) {
    const Statement statement = parse_statement(text, dialect);
    require(!statement.any_node(is_malformed));
    const std::size_t bound_outside = statement.range ? 1 : 0;
    require(statement.left->free_indices.size() <= bound_outside);
    require(statement.right->free_indices.size() <= bound_outside);
}

void attempt(void (*parse)(std::string_view, Dialect), std::string_view text, Dialect dialect) {
    try {
        parse(text, dialect);
    } catch (const ttr::InputError& error) {
        const std::string_view message = error.what();
        const auto is_control = [](unsigned char c) { return (c < ' ' && c != '\n') || c == 0x7F; };
        require(!message.empty() && message.size() < 1000 && std::ranges::none_of(message, is_control));
    }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
    const std::string_view text(reinterpret_cast<const char*>(bytes), size);
    for (const Dialect dialect : {Dialect::symbol, Dialect::data, Dialect::delta, Dialect::identity, Dialect::claim}) {
        attempt(try_expression, text, dialect);
        if (has_sums(dialect)) attempt(try_statement, text, dialect);
    }
    return 0;
}
