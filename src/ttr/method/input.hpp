#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "ttr/method/quotient.hpp"

/// Reads the text of a method. Bad input throws InputError.
namespace ttr::method {

/// The limits on delta, and on each part of its formula.
inline constexpr long max_degree = 1024;
inline constexpr long max_coefficient_bits = 16'384;
/// The processor time for expanding a formula, and again for deciding A-stability. Size alone bounds neither well.
inline constexpr int max_seconds = 10;

/// Decimals or fractions, separated by commas or else by spaces, perhaps in square brackets. Messages call the list
/// `name`. Over their common denominator, the numbers are within the limits.
std::vector<Rational> parse_list(std::string_view text, std::string_view name, long max_length);

/// A rational function of z.
Quotient parse_delta(std::string_view text);

/// The start of a user's text, for a message.
std::string excerpt(std::string_view text);

}  // namespace ttr::method
