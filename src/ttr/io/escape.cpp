#include "ttr/io/escape.hpp"

#include <fmt/format.h>

#include <cstdint>
#include <map>

#include "ttr/io/utf8.hpp"

namespace ttr::io {
namespace {

constexpr char32_t replacement = 0xFFFD;

/// Removes the first character from UTF-8 text. A malformed byte counts as U+FFFD.
char32_t take_character(std::string_view& text) {
    return take_utf8(text).value_or(replacement);
}

}  // namespace

std::string escape_latex(std::string_view text) {
    static const std::map<char32_t, std::string_view> special{
        {'\\', R"(\textbackslash{})"},
        {'{', R"(\{)"},
        {'}', R"(\})"},
        {'$', R"(\$)"},
        {'&', R"(\&)"},
        {'#', R"(\#)"},
        {'%', R"(\%)"},
        {'_', R"(\_)"},
        {'^', R"(\textasciicircum{})"},
        {'~', R"(\textasciitilde{})"},
        {'<', R"(\textless{})"},
        {'>', R"(\textgreater{})"},
        {'|', R"(\textbar{})"},
        {'[', "{[}"},
        {']', "{]}"},
        {'*', "{*}"},  // After a line break, these would be its arguments.
        {'\n', " "},
        {'\r', " "},
        {'\t', " "},
        {U'–', "--"},
        {U'—', "---"},
        {U'−', "$-$"},
        {U'…', R"(\dots{})"},
        {U'≤', R"($\le$)"},
        {U'≥', R"($\ge$)"},
        {U'é', R"(\'e)"},
        {U'á', R"(\'a)"},
        {U'π', R"($\pi$)"},
        {U'δ', R"($\delta$)"},
        {U'ζ', R"($\zeta$)"},
        {U'θ', R"($\theta$)"}};
    std::string result;
    while (!text.empty()) {
        const char32_t code = take_character(text);
        if (const auto found = special.find(code); found != special.end()) {
            result += found->second;
        } else if (code >= ' ' && code <= '~') {
            result += static_cast<char>(code);
        } else {
            result += fmt::format("{{[}}U+{:04X}{{]}}", static_cast<std::uint32_t>(code));
        }
    }
    return result;
}

std::string escape_xml(std::string_view text) {
    static const std::map<char32_t, std::string_view> special{
        {'&', "&amp;"},  {'<', "&lt;"},   {'>', "&gt;"}, {'"', "&quot;"}, {'\'', "&apos;"},
        {'\n', "&#10;"}, {'\r', "&#13;"}, {'\t', "&#9;"}};  // An attribute would turn these into spaces.
    std::string result;
    while (!text.empty()) {
        const std::string_view before = text;
        const char32_t code = take_character(text);
        if (const auto found = special.find(code); found != special.end()) {
            result += found->second;
        } else if (code < ' ' || (code >= replacement && code <= 0xFFFF)) {
            result += "\uFFFD";
        } else {
            result += before.substr(0, before.size() - text.size());
        }
    }
    return result;
}

std::string escape_csv(std::string_view text) {
    const bool is_formula =
        text.find_first_of("=+-@\t\r") == 0 && text.find_first_not_of("0123456789+-.eE") != std::string_view::npos;
    std::string field = (is_formula ? "'" : "") + std::string(text);
    if (field.find_first_of(",\"\r\n") == std::string::npos) return field;
    std::string result = "\"";
    for (const char c : field) result.append(c == '"' ? 2 : 1, c);
    return result + '"';
}

}  // namespace ttr::io
