#include "ttr/io/data/names.hpp"

#include <algorithm>
#include <initializer_list>
#include <vector>

#include "ttr/io/data/number.hpp"
#include "ttr/io/text_file.hpp"

namespace ttr::io::data {
namespace {

bool is_among(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::ranges::find(words, word) != words.end();
}

bool is_seconds(std::string_view word) {
    return is_among(word, {"s", "sec", "secs", "second", "seconds"});
}

bool is_other_time_unit(std::string_view word) {
    return is_among(word, {"fs", "ps", "ns", "us", "\u00b5s", "\u03bcs", "ms", "msec", "milliseconds", "min", "minutes",
                           "h", "hours", "days"});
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
        return is_seconds(word) || is_other_time_unit(word) || is_among(word, {"in", "n", "j", "k"});
    });
    if (is_among(words[0], {"t", "tn", "time", "times", "seconds", "zeit", "temps", "tempo", "tiempo", "tijd"}) &&
        has_only_a_unit) {
        return Meaning::time;
    }
    if (has({"re", "real"})) return Meaning::real_part;
    if (has({"im", "imag", "imaginary"})) return Meaning::imaginary_part;
    if (has({"index", "idx", "unnamed"})) return Meaning::index;
    if (words.size() > 1) return Meaning::unknown;
    if (has({"n", "i", "j", "k", "no", "nr", "id", "row", "step", "sample"})) return Meaning::index;
    return has({"value", "values"}) ? Meaning::value : Meaning::unknown;
}

std::string bare_name(std::string_view name) {
    return lower_case(trimmed(name.substr(0, name.find_first_of("(["))));
}

std::optional<std::string> time_unit_of(std::string_view name) {
    const std::vector<std::string> words = words_of(name);
    if (words.size() < 2 || !is_other_time_unit(words.back())) return std::nullopt;
    return words.back();
}

bool is_unit(std::string_view text) {
    return text.find_first_of("([") == 0 || is_seconds(text) || is_other_time_unit(text) ||
           is_among(text, {"V", "mV", "mA", "Pa", "mm"});
}

}  // namespace ttr::io::data
