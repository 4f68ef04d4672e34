#pragma once

#include <optional>
#include <span>
#include <vector>

#include "ttr/number/decimal.hpp"
#include "ttr/number/polynomial.hpp"

/// The optimal methods, rounded so that they stay A-stable. docs/certified.md derives the bound.
/// Every list here is c_2, A_2..A_{J-1}: the Fejér form, in which any numbers give a method of order 2.
namespace ttr::method {

inline constexpr int max_rounded_order = 10'000;
/// Of all the numbers together.
inline constexpr long max_rounded_digits = 10'000'000;
/// This many digits name any double. A longer decimal is of no use to code that runs in double.
inline constexpr int digits_of_a_double = 17;

struct StableRounding {
    /// The numbers, exactly. For doubles, these are the whole decimal expansions.
    std::vector<Decimal> values;
    /// What to write in source code. They are A-stable as they stand, and also once each is read as a double.
    /// Empty past digits_of_a_double.
    std::vector<Decimal> literals;
    /// The optimal numbers were divided by 1 + nudge before they were rounded. It has at most three digits.
    Rational nudge;
};

/// The optimal method in doubles, or in `digits` significant digits, certified to be A-stable.
/// Throws InputError past the limits above.
StableRounding round_stably(int order, std::optional<int> digits = std::nullopt);

/// Whether the values are so near the optimal ones over 1 + nudge that they must be A-stable. False proves nothing.
bool is_certified(std::span<const Rational> values, const Rational& nudge);

/// The error constant of a method of this order, and how far that is above the optimum.
struct RoundingCost {
    Rational error_constant;
    Ball excess;

    /// Whether the excess is at most 1% of the optimum.
    [[nodiscard]] bool is_slight() const;
};
RoundingCost rounding_cost(int order, const Rational& c2);

/// The fewest digits above `digits` at which the cost is slight.
int next_digits_of_slight_cost(int order, int digits);

std::vector<Rational> exact_values(std::span<const Decimal> decimals);
/// What a compiler makes of these literals.
std::vector<Rational> read_as_doubles(std::span<const Decimal> literals);

/// delta, as a polynomial in zeta.
Polynomial fejer_delta(std::span<const Rational> values);

}  // namespace ttr::method
