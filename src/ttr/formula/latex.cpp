#include "ttr/formula/latex.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <stdexcept>

#include "ttr/formula/vocabulary.hpp"

namespace ttr::formula {
namespace {

/// How well a piece holds together, from the loosest.
enum class Grip {
    negated,  ///< begins with a minus sign
    terms,
    open,  ///< would swallow a factor after it, as a sum or a slash does
    factors,
    script,  ///< takes no exponent without brackets
    atom,
};

/// The heights of \big, \Big and \bigg brackets are 1, 2 and 3.
constexpr int stacked_height = 3;
/// Widths are in characters, which average half an em.
constexpr int widest_fraction = 56;
/// The penalty for a break inside a product, which no sign marks.
constexpr int last_resort = 9000;

struct Piece {
    std::string latex;
    int width = 0;
    Grip grip = Grip::atom;
    /// Of the brackets that would go round it.
    int height = 0;

    Piece& operator+=(const Piece& other) {
        latex += other.latex;
        width += other.width;
        height = std::max(height, other.height);
        return *this;
    }
};

struct Place {
    /// Inside how many brackets.
    int depth = 0;
    /// In a script, an argument or a fraction, where a quotient takes a slash and a line does not break.
    bool is_tight = false;

    [[nodiscard]] Place inner() const { return {depth + 1, is_tight}; }
    [[nodiscard]] std::string line_break(int penalty) const {
        return is_tight ? "" : fmt::format("\\penalty{} ", std::min(penalty + 600 * depth, last_resort));
    }
};

constexpr Place tight{.is_tight = true};

Piece typeset(const Node& node, Place place);

/// A use of a definition shows as its name, whatever it expands to.
bool shows_as(const Node& node, Kind kind) {
    return node.kind == kind && !node.use;
}

/// Sized by hand, since a line cannot break between \left and \right.
Piece bracketed(const Piece& piece, std::string_view opening = "(", std::string_view closing = ")") {
    constexpr std::array sizes{"", "big", "Big", "bigg"};
    const auto bracket = [&](char side, std::string_view shape) {
        return piece.height == 0 ? std::string(shape) : fmt::format("\\{}{}{}", sizes.at(piece.height), side, shape);
    };
    return {bracket('l', opening) + piece.latex + bracket('r', closing), piece.width + 2, Grip::atom,
            std::max(piece.height, 1)};
}

/// In brackets, unless it holds together as well as this.
Piece operand(const Node& node, Grip least, Place place) {
    Piece piece = typeset(node, least > Grip::open || shows_as(node, Kind::terms) ? place.inner() : place);
    return piece.grip < least ? bracketed(piece) : piece;
}

Piece number(std::string_view text) {
    const std::size_t mark = text.find_first_of("eE");
    const int width = static_cast<int>(text.size());
    if (mark == std::string_view::npos) return {std::string(text), width};
    const std::string power = fmt::format("10^{{{}}}", text.substr(mark + 1));
    if (text.substr(0, mark) == "1") return {power, width, Grip::script};
    return {fmt::format("{}\\cdot {}", text.substr(0, mark), power), width + 3, Grip::factors};
}

Piece word(std::string_view text) {
    if (text == "pi" || text == "theta" || text == "zeta") return {fmt::format("\\{} ", text), 1};
    if (text == "l") return {"\\ell ", 1};
    if (text.size() == 1 && text != "_") return {std::string(text), 1};
    std::string letters;
    for (const char letter : text) letters += letter == '_' ? "\\_" : std::string(1, letter);
    return {"\\operatorname{" + letters + "}", static_cast<int>(text.size())};
}

std::string_view spelling_of(Name name) {
    const std::vector<NameWord> words = names_of(Dialect::claim);
    return words.at(std::ranges::find(words, name, &NameWord::name) - words.begin()).spelling;
}

Piece terms(const Node& node, Place place) {
    Piece result{.latex = "", .grip = node.inverted[0] ? Grip::negated : Grip::terms};
    for (std::size_t k = 0; k < node.operands.size(); ++k) {
        if (k > 0) result += {place.line_break(100), 1};
        if (k > 0 || node.inverted[k]) result += {node.inverted[k] ? "-" : "+", 2};
        const bool is_grouped = shows_as(node[k], Kind::terms) && node[k].operands.size() > 1;
        const bool may_be_negated = k == 0 && !node.inverted[k] && !is_grouped;
        const Piece term = operand(node[k], may_be_negated ? Grip::negated : Grip::open, place);
        if (term.grip == Grip::negated) result.grip = Grip::negated;
        result += term;
    }
    return result;
}

/// Side by side, with a dot where digits would run together or read as a mixed number.
Piece juxtaposed(const std::vector<Piece>& pieces, Place place) {
    if (pieces.size() == 1) return pieces[0];
    const auto is_digit = [](unsigned char character) { return std::isdigit(character) != 0 || character == '.'; };
    Piece result{.latex = "", .grip = pieces.back().grip == Grip::open ? Grip::open : Grip::factors};
    for (const Piece& piece : pieces) {
        if (!result.latex.empty()) {
            const bool needs_dot = is_digit(piece.latex.front()) || piece.latex.starts_with("\\frac");
            result += {place.line_break(last_resort) + (needs_dot ? "\\cdot " : ""), needs_dot ? 2 : 0};
        }
        result += &piece != &pieces.back() && piece.grip < Grip::factors ? bracketed(piece) : piece;
    }
    return result;
}

using Nodes = std::vector<const Node*>;

Piece product(const Nodes& nodes, Place place) {
    std::vector<Piece> pieces;
    for (const Node* node : nodes) {
        pieces.push_back(operand(*node, node->binds_index() && !node->use ? Grip::open : Grip::factors, place));
    }
    return juxtaposed(pieces, place);
}

Piece stacked(const Piece& above, const Piece& below) {
    return {fmt::format("\\frac{{{}}}{{{}}}", above.latex, below.latex), std::max(above.width, below.width) + 1,
            Grip::script, stacked_height};
}

Piece quotient(const Nodes& above, const Nodes& below, Place place) {
    const auto bare = [](const Nodes& nodes) {
        return nodes.size() == 1 ? typeset(*nodes[0], tight) : product(nodes, tight);
    };
    if (const Piece divisor = place.is_tight ? Piece{} : bare(below);
        !place.is_tight && divisor.width <= widest_fraction) {
        const Piece dividend = bare(above);
        if (dividend.width <= widest_fraction && dividend.height < stacked_height) return stacked(dividend, divisor);
        return juxtaposed({stacked({"1", 1}, divisor), product(above, place)}, place);
    }
    Piece result = product(above, place);
    if (result.grip < Grip::factors) result = bracketed(result);
    const Piece divisor = product(below, place.inner());
    result += {place.line_break(last_resort) + "/", 1};
    result += divisor.grip < Grip::script ? bracketed(divisor) : divisor;
    result.grip = Grip::open;
    return result;
}

/// Each run of factors, with the divisors that follow it, is one fraction. A leading sign goes before them all.
Piece factors(const Node& node, Place place) {
    const bool is_negated = shows_as(node[0], Kind::terms) && node[0].operands.size() == 1;
    std::vector<Piece> pieces;
    for (std::size_t k = 0; k < node.operands.size();) {
        Nodes above;
        Nodes below;
        for (; k < node.operands.size() && !node.inverted[k]; ++k) {
            above.push_back(k == 0 && is_negated ? &node[0][0] : &node[k]);
        }
        for (; k < node.operands.size() && node.inverted[k]; ++k) below.push_back(&node[k]);
        pieces.push_back(below.empty() ? product(above, place) : quotient(above, below, place));
    }
    Piece result{.latex = is_negated ? "-" : "", .width = is_negated ? 2 : 0};
    const Piece whole = juxtaposed(pieces, place);
    result += whole;
    result.grip = is_negated ? Grip::negated : whole.grip;
    return result;
}

Piece with_script(Piece base, char mark, const Node& node) {
    const Piece script = typeset(node, tight);
    base += {fmt::format("{}{{{}}}", mark, script.latex), (script.width + 1) / 2};
    return base;
}

Piece applied(Piece name, const Node& argument) {
    name += bracketed(typeset(argument, tight));
    name.grip = Grip::script;
    return name;
}

bool is_trigonometric(const Node& node) {
    return node.is(Function::sin) || node.is(Function::cos) || node.is(Function::sinh) || node.is(Function::cosh) ||
           (node.kind == Kind::call && as_quotient(node.function));
}

Piece name_of_function(const Node& node) {
    const std::vector<FunctionWord> words = functions_of(Dialect::claim);
    const auto found = std::ranges::find(words, node.function, &FunctionWord::function);
    const std::string spelling(words.at(found - words.begin()).spelling);
    if (node.is(Function::sech) || node.is(Function::csch)) return word(spelling);
    return spelling.size() == 1 ? Piece{spelling, 1} : Piece{"\\" + spelling, 4};
}

Piece power(const Node& node, Place place) {
    if (!node[0].use && is_trigonometric(node[0]) && shows_as(node[1], Kind::number)) {
        return applied(with_script(name_of_function(node[0]), '^', node[1]), node[0][0]);
    }
    Piece result = with_script(operand(node[0], Grip::atom, place), '^', node[1]);
    result.grip = Grip::script;
    return result;
}

Piece call(const Node& node) {
    switch (node.function) {
        case Function::sqrt: {
            const Piece inside = typeset(node[0], tight);
            return {"\\sqrt{" + inside.latex + "}", inside.width + 2, Grip::script, std::max(inside.height, 1)};
        }
        case Function::binom: {
            const Piece top = typeset(node[0], tight);
            const Piece bottom = typeset(node[1], tight);
            return {fmt::format("\\binom{{{}}}{{{}}}", top.latex, bottom.latex), std::max(top.width, bottom.width) + 3,
                    Grip::atom, stacked_height};
        }
        case Function::abs:
            return bracketed(typeset(node[0], tight), "\\lvert ", "\\rvert ");
        case Function::floor:
            return bracketed(typeset(node[0], tight), "\\lfloor ", "\\rfloor ");
        case Function::ceil:
            return bracketed(typeset(node[0], tight), "\\lceil ", "\\rceil ");
        case Function::factorial:
        case Function::double_factorial: {
            Piece result = operand(node[0], Grip::atom, tight);
            result += {node.is(Function::factorial) ? "!" : "!!", 1};
            result.grip = Grip::script;
            return result;
        }
        case Function::T:
        case Function::U:
        case Function::dU: {
            const std::string name = node.is(Function::dU) ? "U'" : name_of_function(node).latex;
            return applied(with_script({name, 2}, '_', node[0]), node[1]);
        }
        case Function::c:
        case Function::p:
        case Function::A:
            return with_script(name_of_function(node), '_', node[0]);
        default:
            return applied(name_of_function(node), node[0]);
    }
}

Piece loop(const Node& node, Place place) {
    const Piece first = typeset(node[0], tight);
    const Piece last = typeset(node[1], tight);
    Piece result{fmt::format("\\{}_{{{}={}}}^{{{}}}", node.kind == Kind::sum ? "sum" : "prod",
                             word(node.index.name).latex, first.latex, last.latex),
                 std::max(first.width + 2, last.width), Grip::open, stacked_height};
    return result += operand(node[2], Grip::open, place);
}

/// What follows an underscore in the name is a subscript.
Piece defined(std::string_view name, const std::vector<Piece>& arguments) {
    const std::size_t mark = name.find('_', 1);
    Piece result = word(name.substr(0, mark));
    if (mark != std::string_view::npos) result += {fmt::format("_{{{}}}", word(name.substr(mark + 1)).latex), 1};
    if (arguments.empty()) return result;
    Piece list = arguments.front();
    for (std::size_t k = 1; k < arguments.size(); ++k) (list += {",", 1}) += arguments[k];
    result += bracketed(list);
    result.grip = Grip::script;
    return result;
}

Piece typeset(const Node& node, Place place) {
    if (node.use) {
        std::vector<Piece> arguments;
        for (const Expression& argument : node.use->arguments) arguments.push_back(typeset(*argument, tight));
        return defined(node.use->definition->name, arguments);
    }
    switch (node.kind) {
        case Kind::number:
            return number(node.span.text());
        case Kind::name:
            return word(spelling_of(node.name));
        case Kind::index:
            return word(node.index.name);
        case Kind::terms:
            return terms(node, place);
        case Kind::factors:
            return factors(node, place);
        case Kind::power:
            return power(node, place);
        case Kind::call:
            return call(node);
        case Kind::sum:
        case Kind::product:
            return loop(node, place);
    }
    throw std::logic_error("unknown kind of node");
}

}  // namespace

std::string to_latex(const Statement& statement) {
    constexpr std::array relations{"=", "<", "\\le ", ">", "\\ge "};
    std::string latex = typeset(*statement.left, {}).latex + Place{}.line_break(0) +
                        relations.at(static_cast<std::size_t>(statement.relation)) +
                        typeset(*statement.right, {}).latex;
    if (statement.range) {
        const auto& [index, first, last] = *statement.range;
        latex += fmt::format(R"(,\penalty0 \quad {}\le {}\le {})", typeset(*first, tight).latex, word(index.name).latex,
                             typeset(*last, tight).latex);
    }
    return latex;
}

std::string to_latex(const Definition& definition) {
    std::vector<Piece> parameters;
    parameters.reserve(definition.parameters.size());
    for (const Index& parameter : definition.parameters) parameters.push_back(word(parameter.name));
    return defined(definition.name, parameters).latex + ":=" + typeset(*definition.body, {}).latex;
}

}  // namespace ttr::formula
