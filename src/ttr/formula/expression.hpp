#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "ttr/number/rational.hpp"

namespace ttr::formula {

enum class Name { pi, i, s, t, u, z, J, n, x, y, area };

// clang-format off
enum class Function {
    sqrt, sin, cos, tan, cot,
    exp, log, atan, sinh, cosh, tanh, coth, erf, erfc, gamma, besseli, besselj, besselk, abs, step,
    sec, csc, sech, csch, floor, ceil, factorial, double_factorial,
    T, U, dU, binom, c, p, A, delta
};
// clang-format on

/// One of sin, cos, sinh and cosh over another, or 1 over it.
struct Quotient {
    std::optional<Function> above;
    Function below;
};

/// Empty unless the function is such a quotient, as tan and csch are.
std::optional<Quotient> as_quotient(Function function);

enum class Kind {
    number,
    name,
    index,    ///< of an enclosing sum, product or `for`
    terms,    ///< operands added, or subtracted where `inverted`; -a is a single inverted term
    factors,  ///< operands multiplied, or divided by where `inverted`
    power,    ///< base, exponent
    call,     ///< arguments
    sum,      ///< first, last, term
    product,  ///< first, last, factor
};

/// A stretch of the text that was parsed, in bytes. Definitions are written out in it, so it needs no context.
struct Span {
    std::shared_ptr<const std::string> source;
    std::size_t begin = 0;
    std::size_t end = 0;

    [[nodiscard]] std::string_view text() const { return std::string_view(*source).substr(begin, end - begin); }
    /// The start of the text, for a message.
    [[nodiscard]] std::string excerpt() const;
};

/// The variable of a sum, a product or a `for`. Its id is unique in the process, so nested formulas capture nothing.
struct Index {
    std::string name;
    long id = 0;
};

struct Node;
struct Use;
using Expression = std::shared_ptr<const Node>;

/// A node of a parsed formula. Chains of + and * are flat, so the depth of a tree is that of its brackets.
struct Node {
    Kind kind = Kind::number;
    Span span;
    std::vector<Expression> operands;
    std::vector<bool> inverted;
    Rational number;
    Name name = Name::pi;
    Function function = Function::sqrt;
    Index index;
    /// Set where a definition was used. The rest of the node is its expansion, so only a printer has to look.
    std::shared_ptr<const Use> use;

    /// The ids of the indices that are bound outside this node, in order.
    std::vector<long> free_indices;
    /// Built from integers, J, n and indices by +, - and * alone.
    bool is_integer = false;

    [[nodiscard]] const Node& operator[](std::size_t k) const { return *operands[k]; }
    [[nodiscard]] bool is(Name other) const { return kind == Kind::name && name == other; }
    [[nodiscard]] bool is(Function other) const { return kind == Kind::call && function == other; }
    [[nodiscard]] bool binds_index() const { return kind == Kind::sum || kind == Kind::product; }
    [[nodiscard]] bool depends_on(const Index& other) const;
};

/// Fills in what a node derives from its operands.
Expression make_expression(Node node);

/// Whether the predicate holds for the node or for one below it.
template <class Predicate>
bool any_node(const Node& node, const Predicate& predicate) {
    if (predicate(node)) return true;
    for (const Expression& operand : node.operands) {
        if (any_node(*operand, predicate)) return true;
    }
    return false;
}

enum class Relation { equal, less, less_or_equal, greater, greater_or_equal };

/// Whether the relation holds when left minus right has this sign.
bool satisfies(Relation relation, int sign);

struct IndexRange {
    Index index;
    Expression first;
    Expression last;
};

/// `left = right`, for each value of an index if there is a range.
struct Statement {
    /// With every definition written out.
    std::string text;
    std::optional<IndexRange> range;
    Expression left;
    Relation relation = Relation::equal;
    Expression right;

    template <class Predicate>
    [[nodiscard]] bool any_node(const Predicate& predicate) const {
        return formula::any_node(*left, predicate) || formula::any_node(*right, predicate) ||
               (range && (formula::any_node(*range->first, predicate) || formula::any_node(*range->last, predicate)));
    }
    [[nodiscard]] bool uses(Name name) const;
    /// False if the statement is the same for every J.
    [[nodiscard]] bool depends_on_order() const;
};

}  // namespace ttr::formula
