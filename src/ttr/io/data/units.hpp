#pragma once

#include <optional>
#include <string_view>

/// Units are recognised so that they can be compared and reported. They are never converted.
namespace ttr::io::data {

bool is_seconds(std::string_view text);
bool is_time_unit(std::string_view text);

/// Whether the whole text is a unit: anything in brackets, or known symbols and names with their prefixes, as in kN/m2.
bool is_unit(std::string_view text);

/// Whether two different texts are one but for their SI prefixes, as mV and V are. The unit need not be known.
bool differ_by_prefix(std::string_view left, std::string_view right);

/// A number and one word, such as "0.5 s" or "2mV".
struct Quantity {
    std::string_view number;
    std::string_view unit;
};

/// Empty for a bare number, and where the word would change the number, as in "5 %", "2k" and "2 E-3".
std::optional<Quantity> parse_quantity(std::string_view text);

}  // namespace ttr::io::data
