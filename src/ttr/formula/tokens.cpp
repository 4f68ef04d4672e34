#include "ttr/formula/tokens.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "ttr/error.hpp"

namespace ttr::formula {
namespace {

constexpr std::size_t max_formula_bytes = 128 * 1024UL;

struct Spelling {
    std::string_view written;
    std::string_view meant;
};

// Longer spellings come before their prefixes.
constexpr auto spellings = std::to_array<Spelling>({
    {"..", ".."},    {"**", "^"},     {".*", "*"},     {"./", "/"},      {".^", "^"},  {"==", "="}, {"<=", "<="},
    {">=", ">="},    {"+", "+"},      {"-", "-"},      {"*", "*"},       {"/", "/"},   {"^", "^"},  {"(", "("},
    {")", ")"},      {",", ","},      {":", ":"},      {"=", "="},       {"<", "<"},   {">", ">"},  {"\u2212", "-"},
    {"\u2013", "-"}, {"\u00d7", "*"}, {"\u00b7", "*"}, {"\u03c0", "pi"}, {" ", ""},    {"\t", ""},  {"\r", ""},
    {"\n", ""},      {"\u00a0", ""},  {"\u2009", ""},  {"\u202f", ""},   {"!!", "!!"}, {"!", "!"},
});

bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

bool is_letter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
}

/// The symbol that the text starts with, or an empty one.
Spelling leading_symbol(std::string_view text) {
    const auto* found = std::ranges::find_if(
        spellings, [text](const Spelling& spelling) { return text.starts_with(spelling.written); });
    return found == spellings.end() ? Spelling{} : *found;
}

/// A decimal, with the sign of its exponent spelt plainly.
struct Literal {
    std::string meant;
    std::size_t length = 0;
};

/// The decimal that the text starts with, or an empty one.
Literal leading_number(std::string_view text) {
    const auto at = [text](std::size_t k) { return k < text.size() ? text[k] : '\0'; };
    std::size_t length = 0;
    const auto skip_digits = [&] {
        while (is_digit(at(length))) ++length;
    };
    if (!is_digit(at(0)) && !(at(0) == '.' && is_digit(at(1)))) return {};
    skip_digits();
    if (at(length) == '.' && at(length + 1) != '.') {
        ++length;
        skip_digits();
    }
    Literal mantissa{std::string(text.substr(0, length)), length};
    if (at(length) != 'e' && at(length) != 'E') return mantissa;
    Spelling sign = leading_symbol(text.substr(++length));
    if (sign.meant != "+" && sign.meant != "-") sign = {};
    const std::size_t exponent = length += sign.written.size();
    skip_digits();
    if (length == exponent) return mantissa;
    return {fmt::format("{}e{}{}", mantissa.meant, sign.meant, text.substr(exponent, length - exponent)), length};
}

std::size_t word_length(std::string_view text) {
    if (!is_letter(text.front())) return 0;
    const auto continues = [](char c) { return is_letter(c) || is_digit(c); };
    return static_cast<std::size_t>(std::ranges::find_if_not(text, continues) - text.begin());
}

bool is_continuation(char c) {
    return (static_cast<unsigned char>(c) & 0xC0U) == 0x80U;
}

/// The text with one column to a character, and nothing that a terminal would act on.
std::string printable(std::string_view text) {
    std::string result;
    while (!text.empty()) {
        if (const std::string_view known = leading_symbol(text).written; known.size() > 1) {
            result += known;
            text.remove_prefix(known.size());
            continue;
        }
        const char c = text.front();
        const bool is_space = c == '\t' || c == '\n' || c == '\r';
        if (!is_continuation(c)) result += c >= ' ' && c <= '~' ? c : (is_space ? ' ' : '?');
        text.remove_prefix(1);
    }
    return result;
}

std::size_t columns(std::string_view text) {
    return text.size() - static_cast<std::size_t>(std::ranges::count_if(text, is_continuation));
}

}  // namespace

std::string Span::excerpt() const {
    constexpr std::size_t longest = 60;
    return printable(text().substr(0, longest)) + (text().size() > longest ? "..." : "");
}

std::string point_at(const Span& span, std::string_view message) {
    constexpr std::size_t context = 50;
    const std::string_view source = *span.source;
    const std::size_t from = span.begin - std::min(span.begin, context);
    const std::size_t marked_end = std::min(span.end, span.begin + context);
    const std::string before = (from > 0 ? "..." : "") + printable(source.substr(from, span.begin - from));
    const std::string marked = printable(source.substr(span.begin, marked_end - span.begin));
    const std::string after = printable(source.substr(marked_end, context));
    return fmt::format("{}\n  {}{}{}{}\n  {}{}", message, before, marked, after,
                       marked_end + context < source.size() ? "..." : "", std::string(columns(before), ' '),
                       std::string(std::max<std::size_t>(columns(marked), 1), '^'));
}

std::vector<Token> tokenize(std::string_view text) {
    if (text.size() > max_formula_bytes) {
        throw InputError(fmt::format("the formula has {} bytes; shorten it to {}", text.size(), max_formula_bytes));
    }
    const auto source = std::make_shared<const std::string>(text);
    std::vector<Token> tokens;
    for (std::size_t at = 0; at < text.size();) {
        const std::string_view rest = text.substr(at);
        const auto take = [&](Token::Type type, std::string_view meant, std::size_t length) {
            if (!meant.empty()) tokens.push_back({type, std::string(meant), {source, at, at + length}});
            at += length;
        };
        if (const Spelling symbol = leading_symbol(rest); !symbol.written.empty()) {
            take(symbol.meant == "pi" ? Token::Type::word : Token::Type::symbol, symbol.meant, symbol.written.size());
        } else if (const Literal number = leading_number(rest); number.length > 0) {
            take(Token::Type::number, number.meant, number.length);
        } else if (const std::size_t letters = word_length(rest)) {
            take(Token::Type::word, rest.substr(0, letters), letters);
        } else {
            throw InputError(point_at({source, at, at + 1},
                                      "this character has no meaning in a formula; use decimals, names, + - * / ^ and "
                                      "round brackets"));
        }
    }
    tokens.push_back({Token::Type::end, "", {source, text.size(), text.size()}});
    return tokens;
}

}  // namespace ttr::formula
