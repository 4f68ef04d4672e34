#include "ttr/formal/identities.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <initializer_list>
#include <map>
#include <string_view>
#include <utility>

#include "ttr/formula/coq.hpp"
#include "ttr/formula/parser.hpp"
#include "ttr/proof/formal_proof.hpp"

namespace ttr::formal {
namespace {

constexpr std::string_view heading =
    R"((** The formulas that `ttr verify` states, each below the text that it evaluates. Do not edit:
    `./run verify --list --format coq --output verify/formal/Identities.v` writes this file. *)

From TTR Require Export Definitions.
Import ListNotations.
)";

bool fits(std::string_view text, std::size_t indent) {
    constexpr std::size_t page_width = 100;
    const auto starts_character = [](unsigned char byte) { return (byte & 0xC0) != 0x80; };
    return indent + static_cast<std::size_t>(std::ranges::count_if(text, starts_character)) <= page_width;
}

/// The text cut before its outermost and loosest operators.
std::vector<std::string_view> pieces_of(std::string_view text) {
    std::map<std::pair<int, int>, std::vector<std::size_t>> cuts;  // By depth and tightness.
    int depth = 0;
    for (std::size_t place = 0; place < text.size(); ++place) {
        depth += (text[place] == '(' ? 1 : 0) - (text[place] == ')' ? 1 : 0);
        const auto has = [rest = text.substr(place)](std::initializer_list<std::string_view> signs) {
            return std::ranges::any_of(signs, [rest](std::string_view sign) { return rest.starts_with(sign); });
        };
        if (depth == 0 && has({" = ", " < ", " <= ", " > ", " >= "})) cuts[{depth, 0}].push_back(place);
        if (has({" + ", " - "})) cuts[{depth, 1}].push_back(place);
        if (has({" * ", " / "})) cuts[{depth, 2}].push_back(place);
    }
    std::vector<std::string_view> pieces;
    std::size_t begin = 0;
    for (const std::size_t cut : cuts.empty() ? std::vector<std::size_t>() : cuts.begin()->second) {
        pieces.push_back(text.substr(begin, cut - begin));
        begin = cut + 1;
    }
    pieces.push_back(text.substr(begin));
    return pieces;
}

/// For a text that starts at this column. A piece that is itself too long gets lines of its own.
std::string broken(std::string_view text, std::size_t column) {
    const std::vector<std::string_view> pieces = pieces_of(text);
    if (fits(text, column) || pieces.size() == 1) return std::string(text);
    std::vector<std::string> lines;
    for (const std::string_view piece : pieces) {
        if (!lines.empty() && fits(lines.back() + ' ' + std::string(piece), column + 2)) {
            lines.back() += ' ' + std::string(piece);
        } else {
            lines.emplace_back(piece);
        }
    }
    std::string result;
    for (const std::string& line : lines) {
        if (!result.empty()) result += '\n' + std::string(column, ' ');
        result += broken(line, column + 2);
    }
    return result;
}

/// No formula has "(*" or "*)" in it.
std::string comment(std::string_view text) {
    return fmt::format("(* {} *)\n", broken(text, 3));
}

std::string section_on(const proof::Claim& claim) {
    formula::Notation notation;
    for (const std::string& text : claim.definitions) notation.push_back(formula::parse_definition(text, notation));
    formula::Notation used;
    std::string propositions;
    for (const auto& [name, check] : proof::stated_formulas(claim)) {
        const formula::Statement statement = formula::parse_statement(check->text, formula::Dialect::claim, notation);
        collect_definitions(statement, used);
        const auto [quantifiers, relation] = to_coq(statement, check->fixed_orders);
        propositions += fmt::format("\n{}Definition {} :=\n", comment(check->text), name);
        if (!quantifiers.empty()) propositions += fmt::format("  {}\n", quantifiers);
        propositions += fmt::format("  {}.\n", broken(relation, 2));
    }
    if (propositions.empty()) return "";
    std::string text = fmt::format("\n(** * {} *)\n{}", claim.id, used.empty() ? "" : "\n");
    for (const auto& definition : used) text += comment("where " + definition->text);
    return text + propositions;
}

void require_counterparts(const proof::Claim& claim) {
    for (const auto& [role, check] : claim.parts) {
        if (role == proof::Claim::Role::statement && check.procedure && check.counterpart.empty()) {
            throw formula::Untranslatable(
                fmt::format("{} states '{}', which has no counterpart in Coq", claim.id, check.text));
        }
    }
}

}  // namespace

std::string identities_of(const std::vector<proof::Claim>& claims) {
    std::string text(heading);
    for (const proof::Claim& claim : claims) {
        if (!claim.is_formal) continue;
        require_counterparts(claim);
        text += section_on(claim);
    }
    return text;
}

}  // namespace ttr::formal
