#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "ttr/formula/expression.hpp"

namespace ttr::proof {

/// Consecutive orders. They have no end if `last` is empty.
struct OrderRun {
    Rational first;
    std::optional<Rational> last;
};

/// The range after `for`, or that of a sum or a product, with the orders at which it has no member.
struct EmptyRange {
    enum class Owner { statement, sum, product };

    /// Such as "k=J..1".
    std::string text;
    Owner owner = Owner::statement;
    /// Whether its bounds, or those that they depend on, have a J.
    bool depends_on_order = false;
    /// Ascending. A range within a sum counts as empty if it is so for every value of the outer indices.
    std::vector<OrderRun> orders;
    /// The order from which on nothing is known.
    std::optional<Rational> unknown_from;
};

struct Emptiness {
    /// Those that are empty at some order, or may be.
    std::vector<EmptyRange> ranges;
    /// The orders from the first on at which the statement compares nothing: its `for` is empty, or its sides
    /// are empty sums and zeros, or empty products and ones.
    std::optional<OrderRun> vacuous;
};

/// The orders from a first one on at which a statement holds, and whether it is known to fail at the next.
struct Streak {
    OrderRun orders;
    bool ends_in_failure = false;
};
using FindStreak = std::function<Streak(const formula::Statement& statement, long first_order)>;

/// Asks `find_streak` about inequalities between the bounds, so that the answer can be one for every J.
Emptiness find_empty_ranges(const formula::Statement& statement, long first_order, const FindStreak& find_streak);

/// Such as "the range k=5..J is empty for J = 2..4, so nothing is compared".
std::string describe(const EmptyRange& range);

/// "J = 2", "J = 2..4" or "every J >= 2".
std::string describe(const OrderRun& orders);

}  // namespace ttr::proof
