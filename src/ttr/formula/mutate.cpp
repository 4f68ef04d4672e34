#include "ttr/formula/mutate.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "ttr/formula/parser.hpp"
#include "ttr/formula/tokens.hpp"

namespace ttr::formula {
namespace {

struct Edit {
    Span span;
    std::string replacement;
};

/// The decimal plus so many units in its last digit, in brackets if that is negative.
std::string moved(const std::string& decimal, long units) {
    const std::size_t exponent = std::min(decimal.find_first_of("eE"), decimal.size());
    std::string digits = decimal.substr(0, exponent);
    const std::size_t point = digits.find('.');
    const std::size_t places = point == std::string::npos ? 0 : exponent - point - 1;
    std::erase(digits, '.');

    const Rational value = Rational::from_decimal(digits).value_or(0) + units;
    std::string text = fmt::format("{:0>{}}", abs(value).to_string(), places + 1);
    if (places > 0) text.insert(text.size() - places, ".");
    text += decimal.substr(exponent);
    return value.sign() < 0 ? "(-" + text + ")" : text;
}

/// Whether moving a constant already moves this bound by 1, as in J-2.
bool has_constant_term(const Node& bound) {
    if (bound.kind == Kind::number) return bound.span.text().find_first_of(".eE") == std::string_view::npos;
    return bound.kind == Kind::terms &&
           std::ranges::any_of(bound.operands, [](const Expression& term) { return has_constant_term(*term); });
}

void shift_bounds(const Node& node, std::vector<Edit>& edits) {
    for (const Expression& operand : node.operands) shift_bounds(*operand, edits);
    if (!node.binds_index()) return;
    for (const Node* bound : {&node[0], &node[1]}) {
        if (has_constant_term(*bound)) continue;
        for (const char* shift : {"+1", "-1"}) edits.push_back({bound->span, std::string(bound->span.text()) + shift});
    }
}

std::vector<Edit> edits_of(const Statement& statement) {
    std::vector<Edit> edits;
    bool in_range = statement.range.has_value();
    for (const Token& token : tokenize(statement.text)) {
        if (in_range) {
            in_range = !token.is(":");
        } else if (token.type == Token::Type::number) {
            for (const long units : {1, -1}) edits.push_back({token.span, moved(token.text, units)});
        } else if (token.is("+") || token.is("-")) {
            edits.push_back({token.span, token.is("+") ? "-" : "+"});
        }
    }
    shift_bounds(*statement.left, edits);
    shift_bounds(*statement.right, edits);
    std::ranges::stable_sort(edits, {}, [](const Edit& edit) { return edit.span.begin; });
    return edits;
}

}  // namespace

std::vector<Mutant> mutants_of(const Statement& statement) {
    std::vector<Mutant> mutants;
    std::set<std::string> seen;
    // Read again, so that the spans inside definitions lie in the statement's own text too.
    for (const auto& [span, replacement] : edits_of(parse_statement(statement.text, Dialect::claim))) {
        std::string text = statement.text;
        text.replace(span.begin, span.end - span.begin, replacement);
        if (!seen.insert(text).second) continue;
        mutants.push_back({text, fmt::format("{} to {} at column {}", span.text(), replacement, span.begin + 1)});
    }
    return mutants;
}

}  // namespace ttr::formula
