#include "ttr/proof/empty_ranges.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <map>
#include <memory>
#include <utility>

namespace ttr::proof {
namespace {

using formula::Expression;
using formula::IndexRange;
using formula::Kind;
using formula::Node;
using formula::Relation;
using formula::Statement;
using Owner = EmptyRange::Owner;

std::string text_of(const IndexRange& range) {
    return fmt::format("{}={}..{}", range.index.name, range.first->span.text(), range.last->span.text());
}

/// Evaluators know a node by its text.
Expression with_text(Node node, std::string text) {
    node.span.end = text.size();
    node.span.source = std::make_shared<const std::string>(std::move(text));
    return formula::make_expression(std::move(node));
}

Expression number(long value) {
    Node node;
    node.number = value;
    return with_text(std::move(node), std::to_string(value));
}

Expression sum_over(const IndexRange& range, const Expression& term) {
    Node node;
    node.kind = Kind::sum;
    node.index = range.index;
    node.operands = {range.first, range.last, term};
    return with_text(std::move(node), fmt::format("sum({}, {})", text_of(range), term->span.text()));
}

/// A statement that holds just if the range is empty. `outer` lists the ranges around it, outermost first.
Statement emptiness_of(const IndexRange& range, const std::vector<IndexRange>& outer) {
    Statement plain{"", std::nullopt, range.last, Relation::less, range.first};
    Expression members = sum_over(range, number(1));
    if (members->free_indices.empty() && !plain.uses(formula::Name::t)) return plain;
    for (std::size_t k = outer.size(); k-- > 0;) {
        if (members->depends_on(outer[k].index)) members = sum_over(outer[k], members);
    }
    return {"", std::nullopt, members, Relation::less, number(1)};
}

/// From the first order on. Empty stands for no order at all.
using Lead = std::optional<OrderRun>;

bool is_endless(const Lead& orders) {
    return orders && !orders->last;
}

bool outlasts(const Lead& a, const Lead& b) {
    return a && !is_endless(b) && (!b || !a->last || a->last > b->last);
}

Lead longer(const Lead& a, const Lead& b) {
    return outlasts(a, b) ? a : b;
}

class Finder {
public:
    Finder(long first_order, const FindStreak& find_streak) : first_order_(first_order), find_streak_(find_streak) {}

    Emptiness run(const Statement& statement) {
        Lead vacuous;
        if (statement.range) vacuous = enter(*statement.range, Owner::statement);
        if (!is_endless(vacuous)) {
            const Value left = visit(*statement.left);
            const Value right = visit(*statement.right);
            vacuous = longer(longer(vacuous, sum_of(left, right).orders), as_ones(left, right));
        }
        return {std::move(found_), std::move(vacuous)};
    }

private:
    /// Where a part of a formula is 0, or 1, by its form alone.
    struct Value {
        /// The orders at which its sums are empty.
        Lead orders;
        bool is_written_zero = false;
        /// The orders at which it is one empty product.
        Lead as_product{};
        bool is_written_one = false;
    };

    static Lead as_ones(const Value& a, const Value& b) {
        if (a.is_written_one || b.is_written_one) return (a.is_written_one ? b : a).as_product;
        return (outlasts(a.as_product, b.as_product) ? b : a).as_product;
    }

    static Value sum_of(const Value& a, const Value& b) {
        if (a.is_written_zero || b.is_written_zero) return a.is_written_zero ? b : a;
        return outlasts(a.orders, b.orders) ? b : a;
    }

    Value visit(const Node& node) {
        if (node.kind == Kind::number) return {std::nullopt, node.number.is_zero(), std::nullopt, node.number == 1};
        Value value{std::nullopt, node.kind == Kind::terms};
        for (std::size_t k = 0; k < (node.binds_index() ? 2 : node.operands.size()); ++k) {
            const Value operand = visit(node[k]);
            if (node.kind == Kind::terms) value = sum_of(value, operand);
            if (node.kind == Kind::factors) value.orders = longer(value.orders, operand.orders);
        }
        if (node.kind == Kind::sum) {
            value.orders = enter({node.index, node.operands[0], node.operands[1]}, Owner::sum);
            if (!is_endless(value.orders)) value.orders = longer(value.orders, visit(node[2]).orders);
            outer_.pop_back();
        } else if (node.kind == Kind::product) {
            value.as_product = enter({node.index, node.operands[0], node.operands[1]}, Owner::product);
            if (!is_endless(value.as_product)) visit(node[2]);
            outer_.pop_back();
        }
        return value;
    }

    /// Returns the orders before the range has its first member.
    Lead enter(const IndexRange& range, Owner owner) {
        const Statement is_empty = emptiness_of(range, outer_);
        outer_.push_back(range);
        const auto key =
            fmt::format("{} {} {}", static_cast<int>(owner), is_empty.left->span.text(), is_empty.right->span.text());
        const auto [known, is_new] = known_.try_emplace(key);
        if (!is_new) return known->second;

        EmptyRange result{text_of(range), owner, is_empty.depends_on_order(), {}, std::nullopt};
        follow(is_empty, result);
        if (!result.orders.empty() && result.orders.front().first == first_order_)
            known->second = result.orders.front();
        if (!result.orders.empty() || result.unknown_from == Rational(first_order_))
            found_.push_back(std::move(result));
        return known->second;
    }

    /// Finds the runs of empty and other orders by turns.
    void follow(Statement statement, EmptyRange& result) const {
        constexpr int max_runs = 8;
        Rational next = first_order_;
        for (int run = 0; run < max_runs && next < 1L << 60; ++run) {
            const bool seeks_empty = run % 2 == 0;
            statement.relation = seeks_empty ? Relation::less : Relation::greater_or_equal;
            const auto [orders, ends_in_failure] = find_streak_(statement, next.to_long().value_or(0));
            if (seeks_empty && (!orders.last || *orders.last >= next)) result.orders.push_back(orders);
            if (!orders.last) return;
            next = *orders.last + 1;
            if (!ends_in_failure) break;
        }
        result.unknown_from = next;
    }

    long first_order_;
    const FindStreak& find_streak_;
    std::vector<IndexRange> outer_;
    std::map<std::string, Lead> known_;
    std::vector<EmptyRange> found_;
};

}  // namespace

Emptiness find_empty_ranges(const Statement& statement, long first_order, const FindStreak& find_streak) {
    return Finder(first_order, find_streak).run(statement);
}

std::string describe(const OrderRun& orders) {
    if (!orders.last) return "every J >= " + orders.first.to_string();
    return "J = " + orders.first.to_string() + (orders.last == orders.first ? "" : ".." + orders.last->to_string());
}

std::string describe(const EmptyRange& range) {
    constexpr std::array names{"the range ", "the sum over ", "the product over "};
    constexpr std::array consequences{"nothing is compared", "it is 0", "it is 1"};
    const auto owner = static_cast<std::size_t>(range.owner);
    const std::string name = names.at(owner) + range.text;
    if (range.orders.empty()) return name + " may be empty, which could not be decided";
    std::vector<std::string> runs(range.orders.size());
    std::ranges::transform(range.orders, runs.begin(), [](const OrderRun& run) { return describe(run); });
    if (range.unknown_from)
        runs.push_back(fmt::format("perhaps others from J = {} on", range.unknown_from->to_string()));
    return fmt::format("{} is empty{}, so {}", name,
                       range.depends_on_order ? fmt::format(" for {}", fmt::join(runs, ", ")) : "",
                       consequences.at(owner));
}

}  // namespace ttr::proof
