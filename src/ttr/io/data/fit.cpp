#include "ttr/io/data/fit.hpp"

#include <algorithm>
#include <map>
#include <span>
#include <string_view>
#include <utility>

#include "ttr/io/data/number.hpp"
#include "ttr/io/data/units.hpp"

namespace ttr::io::data {
namespace {

using Types = std::vector<CellType>;

CellType type_of(std::string_view field) {
    if (field.empty()) return CellType::empty;
    if (is_number(field)) return CellType::number;
    return parse_quantity(field) ? CellType::quantity : CellType::text;
}

/// Such as "5 1", which the wrong delimiter cuts out of "0,5 1,25".
bool holds_several_cells(std::string_view field) {
    const Fields words = split(field, ' ');
    if (words.size() > 2 && is_number(words[0]) && is_unit(words[1])) return is_number(words[2]);
    return words.size() > 1 && is_number(words[0]) && is_number(words[1]);
}

std::size_t score_of(const Fields& fields, const Types& types) {
    const bool has_number = std::ranges::count(types, CellType::number) > 0;
    if (!has_number && std::ranges::count(types, CellType::quantity) == 0) return 0;
    if (std::ranges::count(types, CellType::text) == 0) return 4;
    return has_number && std::ranges::none_of(fields, holds_several_cells) ? 2 : 1;
}

Types usual_types(const std::vector<Types>& rows) {
    std::vector<std::map<CellType, std::size_t>> counts(rows.front().size());
    for (const Types& row : rows) {
        for (std::size_t k = 0; k < row.size(); ++k) ++counts[k][row[k]];
    }
    std::size_t most = 0;
    for (auto& count : counts) most = std::max(most, count[CellType::number] + count[CellType::quantity]);
    Types types;
    for (auto& count : counts) {
        if (2 * (count[CellType::number] + count[CellType::quantity]) > most) {
            types.push_back(count[CellType::quantity] > count[CellType::number] ? CellType::quantity
                                                                                : CellType::number);
        } else {
            types.push_back(count[CellType::empty] == rows.size() ? CellType::empty : CellType::text);
        }
    }
    return types;
}

}  // namespace

bool Fit::is_whole_row(const Fields& fields) const {
    if (filled_width(fields) > width()) return false;
    for (std::size_t k = 0; k < width(); ++k) {
        if (!is_numeric(k)) continue;
        const CellType type = k < fields.size() ? type_of(fields[k]) : CellType::empty;
        if (type != CellType::number && type != types[k]) return false;
    }
    return true;
}

Fit fit_of(const Lines& lines, char delimiter) {
    struct Tally {
        std::size_t score = 0;
        std::vector<Types> rows;
    };
    const bool may_be_absent = delimiter == ' ' || delimiter == no_delimiter || lines.delimiter;
    std::map<std::size_t, Tally> by_width;
    for (const Line& line : std::span(lines.content).last(std::min<std::size_t>(lines.content.size(), 200))) {
        const Fields fields = split(line.text, delimiter);
        if (fields.size() == 1 && !may_be_absent) continue;
        Types types(fields.size());
        std::ranges::transform(fields, types.begin(), type_of);
        const std::size_t score = score_of(fields, types);
        if (score == 0) continue;
        Tally& tally = by_width[fields.size()];
        tally.score += score;
        tally.rows.push_back(std::move(types));
    }
    Fit fit{delimiter};
    for (const auto& [width, tally] : by_width) {
        if (tally.score >= fit.score) fit = {delimiter, tally.score, usual_types(tally.rows)};
    }
    return fit;
}

Fit best_fit(const Lines& lines) {
    if (lines.delimiter) return fit_of(lines, *lines.delimiter);
    Fit best;
    for (const char delimiter : {';', '\t', '|', ',', ' '}) {
        if (Fit fit = fit_of(lines, delimiter); fit.score > best.score) best = std::move(fit);
    }
    return best;
}

}  // namespace ttr::io::data
