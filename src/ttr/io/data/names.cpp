#include "ttr/io/data/names.hpp"

#include <algorithm>
#include <initializer_list>
#include <vector>

#include "ttr/io/data/number.hpp"
#include "ttr/io/data/units.hpp"
#include "ttr/io/text_file.hpp"

namespace ttr::io::data {
namespace {

bool is_among(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::ranges::find(words, word) != words.end();
}

/// The runs of letters and digits, in lower case.
std::vector<std::string> words_of(std::string_view name) {
    std::vector<std::string> words(1);
    for (const char c : lower_case(name)) {
        if (is_letter(c) || is_digit(c)) {
            words.back() += c;
        } else if (!words.back().empty()) {
            words.emplace_back();
        }
    }
    if (words.back().empty()) words.pop_back();
    return words;
}

}  // namespace

Meaning meaning_of(std::string_view name) {
    const std::vector<std::string> words = words_of(name);
    if (words.empty()) return Meaning::index;
    const auto has = [&](std::initializer_list<std::string_view> wanted) {
        return std::ranges::any_of(words, [&](const std::string& word) { return is_among(word, wanted); });
    };
    // "t [ms]" and "time in s" are times; "time step" and "T_wall" are not.
    const bool has_only_a_unit = std::all_of(words.begin() + 1, words.end(), [](const std::string& word) {
        return is_time_unit(word) || is_among(word, {"in", "n", "j", "k"});
    });
    if (is_among(words[0], {"t", "tn", "time", "times", "seconds", "zeit", "temps", "tempo", "tiempo", "tijd"}) &&
        has_only_a_unit) {
        return Meaning::time;
    }
    if (bare_name(name) == "time") return Meaning::time;
    const bool has_unit_in_brackets = name.find_first_of("([") != name.npos;
    if (!has_unit_in_brackets && words.size() <= 2 &&
        has({"unit", "units", "uom", "einheit", "prefix", "multiplier", "exponent"})) {
        return Meaning::unit;
    }
    if (has({"re", "real"})) return Meaning::real_part;
    if (has({"im", "imag", "imaginary"})) return Meaning::imaginary_part;
    if (has({"index", "idx", "unnamed"})) return Meaning::index;
    if (words.size() > 1) return Meaning::unknown;
    if (has({"n", "i", "j", "k", "no", "nr", "id", "row", "step", "sample", "sequence"})) return Meaning::index;
    return has({"value", "values"}) ? Meaning::value : Meaning::unknown;
}

std::string bare_name(std::string_view name) {
    return lower_case(trimmed(name.substr(0, name.find_first_of("(["))));
}

bool is_subscripted(std::string_view label) {
    return label.size() > 2 && is_letter(label[0]) && label[1] == '_' && std::ranges::all_of(label.substr(2), is_digit);
}

std::string_view unit_in(std::string_view name) {
    name = name.substr(0, name.find_last_not_of(")] ") + 1);
    const std::size_t start = name.find_last_of("([ _/") + 1;
    // A name of one letter, such as g or s, is a variable.
    const std::string_view last = name.substr(start);
    return name.size() > 1 && is_unit(last) ? last : std::string_view();
}

}  // namespace ttr::io::data
