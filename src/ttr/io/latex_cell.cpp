#include "ttr/io/latex_cell.hpp"

#include <algorithm>
#include <cctype>
#include <map>
#include <string_view>

#include "ttr/io/escape.hpp"

namespace ttr::io {
namespace {

constexpr std::size_t digits_per_group = 10;
constexpr std::size_t max_broken_integer_digits = 6;

double character_width(char c) {
    const auto among = [c](std::string_view set) { return set.find(c) != std::string_view::npos; };
    if (among("+-")) return 1.23;
    if (among("=<>")) return 1.34;
    if (among(".|'")) return 0.28;
    if (among("(),")) return 0.45;
    if (c == ' ') return 0;
    if (c >= '0' && c <= '9') return 0.5;
    return among("mw") || (c >= 'A' && c <= 'Z') ? 0.88 : 0.56;
}

/// Removes a character, a braced group, or a command with its arguments, and returns its width.
double take_atom(std::string_view& latex) {
    if (latex.empty()) return 0;
    const char first = latex.front();
    latex.remove_prefix(1);
    if (first == '^' || first == '_') return 0.8 * take_atom(latex);
    if (first == '{') {
        double width = 0;
        while (!latex.empty() && latex.front() != '}') width += take_atom(latex);
        if (!latex.empty()) latex.remove_prefix(1);
        return width;
    }
    if (first != '\\') return character_width(first);

    std::size_t length = 0;
    while (length < latex.size() && std::isalpha(static_cast<unsigned char>(latex[length])) != 0) ++length;
    const std::string_view command = latex.substr(0, std::max<std::size_t>(length, 1));
    latex.remove_prefix(command.size());
    if (command.ends_with("frac")) {
        const double numerator = take_atom(latex);
        return (command == "tfrac" ? 0.8 : 1) * std::max(numerator, take_atom(latex)) + 0.25;
    }
    static const std::map<std::string_view, double> widths{
        {",", 0.17},    {"{", 0.5},    {"}", 0.5},     {"displaystyle", 0}, {"mathrm", 0},
        {"phantom", 0}, {"left", 0.2}, {"right", 0.2}, {"times", 1.23},     {"lesssim", 1.34},
        {"max", 2},     {"sin", 1.6},  {"cos", 1.7},   {"tan", 1.8}};
    const auto found = widths.find(command);
    return found == widths.end() ? 0.84 : found->second;
}

double math_width(std::string_view latex) {
    double width = 0;
    if (latex.starts_with('-')) {  // A sign has no space around it.
        width = 0.78;
        latex.remove_prefix(1);
    }
    while (!latex.empty()) width += take_atom(latex);
    return width;
}

Piece math_piece(const std::string& latex) {
    return {latex, math_width(latex)};
}

struct Decimal {
    std::string sign;
    std::string integer;
    std::string fraction;
    long exponent = 0;
};

Decimal split(std::string text) {
    Decimal number;
    if (const std::size_t e = text.find_first_of("eE"); e != std::string::npos) {
        number.exponent = std::stol(text.substr(e + 1));
        text.erase(e);
    }
    if (const std::size_t point = text.find('.'); point != std::string::npos) {
        number.fraction = text.substr(point + 1);
        text.erase(point);
    }
    number.sign = text.starts_with('-') ? "-" : "";
    number.integer = text.substr(number.sign.size());
    return number;
}

}  // namespace

Piece typeset(const LatexCell& cell) {
    if (cell.kind == LatexCell::Kind::empty) return {};
    if (cell.kind != LatexCell::Kind::text) return {"$" + cell.content + "$", math_width(cell.content)};
    double width = 0;
    for (const char c : cell.content) {
        const bool is_narrow = std::string_view(" fijlrst").find(c) != std::string_view::npos;
        width += is_narrow ? 0.39 : character_width(c);
    }
    return {escape_latex(cell.content), width};
}

bool is_tall(const LatexCell& cell) {
    const auto has = [&](std::string_view command) { return cell.content.find(command) != std::string::npos; };
    return cell.kind == LatexCell::Kind::math && (has("\\dfrac") || (has("\\displaystyle") && has("\\frac")));
}

std::vector<NumberLine> typeset_number(const std::string& decimal, bool broken) {
    Decimal number = split(decimal);
    if (broken && number.integer.size() > max_broken_integer_digits) {
        number.exponent += static_cast<long>(number.integer.size()) - 1;
        number.fraction.insert(0, number.integer, 1);
        number.integer.resize(1);
    }
    std::vector<std::string> rights{number.fraction.empty() ? "" : "."};
    for (std::size_t start = 0; start < number.fraction.size(); start += digits_per_group) {
        if (broken && start > 0) {
            if (start % digits_per_line == 0) {
                rights.emplace_back("\\phantom{.}");
            } else {
                rights.back() += "\\,";
            }
        }
        rights.back() += number.fraction.substr(start, digits_per_group);
    }
    if (number.exponent != 0) rights.back() += "{}\\times 10^{" + std::to_string(number.exponent) + "}";

    std::vector<NumberLine> lines(rights.size());
    for (std::size_t i = 0; i < lines.size(); ++i) lines[i].right = math_piece(rights[i]);
    lines.front().left = math_piece(number.sign + number.integer);
    return lines;
}

}  // namespace ttr::io
