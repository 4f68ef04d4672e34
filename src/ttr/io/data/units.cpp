#include "ttr/io/data/units.hpp"

#include <algorithm>
#include <string>
#include <vector>

#include "ttr/io/data/number.hpp"
#include "ttr/io/text_file.hpp"

namespace ttr::io::data {
namespace {

// Lists of words, with a space on both sides of each.
constexpr std::string_view prefixes =
    " f p n u \u00b5 \u03bc m c d h k K M G T meg Meg femto pico nano micro milli centi kilo mega giga ";
constexpr std::string_view seconds = " s sec secs second seconds ";
constexpr std::string_view longer_times = " min mins minute minutes h hr hrs hour hours day days yr yrs year years ";
constexpr std::string_view symbols = " V A W J N C F H S K m g l L Pa Hz Wb eV \u03a9 \u2126 % \u00b0 \u00b0C \u00b0F ";
constexpr std::string_view names =
    " volt volts amp amps ampere watt watts ohm ohms newton pascal metre meter gram kelvin celsius degc degf deg rad "
    "bar psi atm torr mmhg mol db dbm dbv rpm ppm in inch ft lb lbf vdc vac vpp vrms a.u. ";

bool is_in(std::string_view list, std::string_view word) {
    return word.find(' ') == word.npos && list.find(' ' + std::string(word) + ' ') != list.npos;
}

/// The text itself, and what is left of it after each prefix that it may start with.
std::vector<std::string_view> stems_of(std::string_view text) {
    constexpr std::size_t longest_prefix = 5;
    std::vector<std::string_view> stems{text};
    for (std::size_t length = 1; length <= std::min(text.size(), longest_prefix); ++length) {
        const std::string prefix(text.substr(0, length));
        if (is_in(prefixes, length > 2 ? lower_case(prefix) : prefix)) stems.push_back(text.substr(length));
    }
    return stems;
}

/// Only names may be capitalised: S is no second.
bool is_name_in(std::string_view list, std::string_view word) {
    return is_in(list, word.size() > 1 ? lower_case(word) : std::string(word));
}

bool is_simple_unit(std::string_view text) {
    return is_time_unit(text) || std::ranges::any_of(stems_of(text), [](std::string_view stem) {
               return is_in(symbols, stem) || is_name_in(names, stem);
           });
}

}  // namespace

bool is_seconds(std::string_view text) {
    return is_name_in(seconds, text);
}

bool is_time_unit(std::string_view text) {
    return is_name_in(longer_times, text) || std::ranges::any_of(stems_of(text), is_seconds);
}

bool is_unit(std::string_view text) {
    if (text.find_first_of("([") == 0) {
        const std::string_view inside = text.substr(1, text.size() - 2);
        return inside == "1" || !(is_number(inside) || is_number(text));
    }
    if (text.starts_with("1/")) text.remove_prefix(2);
    while (true) {
        const std::size_t end = text.find_first_of("/*");
        const std::string_view factor = text.substr(0, end);
        const std::size_t power = std::min(factor.find_first_of("^23"), factor.size());
        if (factor.find_first_not_of("^-1234", power) != factor.npos) return false;
        if (!is_simple_unit(factor.substr(0, power))) return false;
        if (end == text.npos) return true;
        text.remove_prefix(end + 1);
    }
}

bool differ_by_prefix(std::string_view left, std::string_view right) {
    const std::vector<std::string_view> stems = stems_of(left);
    return left != right && std::ranges::any_of(stems_of(right), [&](std::string_view stem) {
               return (stem.empty() || is_letter(stem[0])) && std::ranges::count(stems, stem) > 0;
           });
}

std::optional<Quantity> parse_quantity(std::string_view text) {
    const std::size_t length = length_of_number(text);
    const std::string_view unit = trimmed(text.substr(length));
    if (length == 0 || unit.empty() || parse_number(text)) return std::nullopt;
    const bool is_word = std::ranges::all_of(unit, is_letter) && unit.size() > 1 && !is_in(prefixes, unit) &&
                         !is_in(" im thousand million billion percent ", lower_case(unit));
    const bool is_known = unit.find_first_of("%([") != 0 && is_unit(unit);
    return is_word || is_known ? std::optional(Quantity{text.substr(0, length), unit}) : std::nullopt;
}

}  // namespace ttr::io::data
