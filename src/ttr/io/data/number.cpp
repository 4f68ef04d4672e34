#include "ttr/io/data/number.hpp"

#include <algorithm>
#include <array>

#include "ttr/io/text_file.hpp"
#include "ttr/nearest_double.hpp"

namespace ttr::io::data {
namespace {

bool take(std::string_view& text, std::string_view prefix) {
    if (!text.starts_with(prefix)) return false;
    text.remove_prefix(prefix.size());
    return true;
}

/// Returns -1 or 1, or 0 if there is no sign. Word processors turn a minus into U+2212 or a dash.
int take_sign(std::string_view& text) {
    if (take(text, "-") || take(text, "\u2212") || take(text, "\u2013")) return -1;
    return take(text, "+") ? 1 : 0;
}

std::string_view take_digits(std::string_view& text) {
    std::size_t count = 0;
    while (count < text.size() && is_digit(text[count])) ++count;
    const std::string_view digits = text.substr(0, count);
    text.remove_prefix(count);
    return digits;
}

std::optional<int> take_exponent(std::string_view& text, bool follows_point) {
    if (text.empty()) return std::nullopt;
    std::string_view rest = text;
    const bool has_letter = std::string_view("eEdD").find(rest.front()) != std::string_view::npos;
    if (has_letter) rest.remove_prefix(1);
    const int sign = take_sign(rest);
    const std::string_view digits = take_digits(rest);
    // Fortran drops the letter to make room for a third digit: 0.1234-100.
    const bool is_fortran = follows_point && sign != 0 && digits.size() == 3 && digits[0] != '0' && rest.empty();
    if (digits.empty() || !(has_letter || is_fortran)) return std::nullopt;
    int exponent = 0;
    for (const char digit : digits) exponent = std::min(10 * exponent + (digit - '0'), 100'000'000);
    text = rest;
    return sign < 0 ? -exponent : exponent;
}

std::optional<Part> take_part(std::string_view& text) {
    std::string_view rest = text;
    take_sign(rest);
    while (take(rest, " ")) continue;
    Part part;
    const std::string_view whole = take_digits(rest);
    if (take(rest, ".")) {
        part.mark = '.';
    } else if (!whole.empty() && rest.size() > 1 && is_digit(rest[1]) && take(rest, ",")) {
        part.mark = ',';
    }
    const std::string_view fraction = take_digits(rest);
    if (whole.empty() && fraction.empty()) return std::nullopt;
    const std::optional<int> exponent = take_exponent(rest, part.mark == '.' && whole.size() <= 1);

    std::size_t zeros = std::min(whole.find_first_not_of('0'), whole.size());
    if (zeros == whole.size()) zeros += std::min(fraction.find_first_not_of('0'), fraction.size());
    part.digits = static_cast<int>(whole.size() + fraction.size() - zeros);
    part.last_place = exponent.value_or(0) - static_cast<int>(fraction.size());
    part.has_exponent = exponent.has_value();
    part.may_be_grouped = !exponent && zeros == 0 && !whole.empty() && whole.size() <= 3 && fraction.size() == 3;
    part.text = text.substr(0, text.size() - rest.size());
    part.value = nearest_double(plain_text(part));
    text = rest;
    return part;
}

std::optional<Part> parse_part(std::string_view text) {
    const std::optional<Part> part = take_part(text);
    return text.empty() ? part : std::nullopt;
}

bool is_imaginary_unit(std::string_view text) {
    return text == "i" || text == "j" || text == "im" || text == "*I";
}

}  // namespace

std::optional<Number> parse_number(std::string_view text) {
    // Accountants write (5) for -5, so only a complex number may stand in brackets.
    const bool has_brackets = text.starts_with('(') && text.ends_with(')');
    if (has_brackets) text = trimmed(text.substr(1, text.size() - 2));
    if (const std::size_t comma = has_brackets ? text.find(',') : text.npos; comma != text.npos) {
        const auto real = parse_part(trimmed(text.substr(0, comma)));
        const auto imag = parse_part(trimmed(text.substr(comma + 1)));
        if (!real || !imag || imag->mark == ',') return std::nullopt;
        return Number{*real, imag};
    }
    const std::optional<Part> first = take_part(text);
    if (!first) return std::nullopt;
    if (text.empty()) return has_brackets ? std::nullopt : std::optional(Number{*first});
    if (is_imaginary_unit(text)) return Number{Part{.text = "0"}, first};

    text = trimmed(text);
    // From the format %e+%ej, perhaps with a width or a sign.
    if (text.starts_with('+') && trimmed(text.substr(1)).find_first_of("+-") == 0) text = trimmed(text.substr(1));
    if (std::string_view rest = text; take_sign(rest) == 0) return std::nullopt;
    const std::optional<Part> second = take_part(text);
    if (!second || !is_imaginary_unit(text)) return std::nullopt;
    return Number{*first, second};
}

std::size_t length_of_number(std::string_view text) {
    const std::optional<Part> part = take_part(text);
    return part ? part->text.size() : 0;
}

std::string plain_text(const Part& part) {
    std::string_view rest = part.text;
    std::string text = take_sign(rest) < 0 ? "-" : "";
    rest = trimmed(rest);
    const std::string_view whole = take_digits(rest);
    text += whole.empty() ? "0" : whole;
    if (part.mark != 0) rest.remove_prefix(1);
    if (const std::string_view fraction = take_digits(rest); !fraction.empty()) (text += '.') += fraction;
    if (const auto exponent = take_exponent(rest, true)) text += 'e' + std::to_string(*exponent);
    return text;
}

bool is_spreadsheet_error(std::string_view text) {
    if (!take(text, "#")) return false;
    const std::string_view word = text.substr(0, text.find_first_of(" \t,;"));
    if (word == "N/A" || word == "NV" || word == "N/D" || word == "N/B") return true;
    const bool is_shouted = std::ranges::none_of(word, [](char c) { return c >= 'a' && c <= 'z'; });
    return is_shouted && word.size() > 3 && (word.ends_with('!') || word.ends_with('?'));
}

bool is_missing_value(std::string_view text) {
    if (is_spreadsheet_error(text)) return true;
    take(text, "(");
    take_sign(text);
    // What follows the word may be an imaginary part, or a remark such as nan(ind).
    const std::string word = lower_case(text.substr(0, text.find_first_of("+-(,")));
    constexpr std::array words{"nan",  "inf",  "infinity", "\u221e", "na",        "n/a",           "n.a.",   "<na>",
                               "null", "none", "nil",      "nanj",   "undefined", "indeterminate", "missing"};
    return std::ranges::find(words, word) != words.end();
}

std::string lower_case(std::string_view text) {
    std::string lower(text);
    for (char& c : lower) {
        if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
    }
    return lower;
}

}  // namespace ttr::io::data
