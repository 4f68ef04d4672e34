#include "ttr/io/data/heading.hpp"

#include <algorithm>
#include <utility>

#include "ttr/io/data/number.hpp"
#include "ttr/io/data/units.hpp"

namespace ttr::io::data {
namespace {

using Cells = std::vector<std::string>;

/// Stands for the name of a first column that the heading passes over.
constexpr std::string_view passed_over = "\n";

/// Between spaces, a unit in brackets belongs to the word before it.
Cells names_among(const Fields& fields, char delimiter) {
    Cells names;
    for (const std::string_view field : fields) {
        if (delimiter == ' ' && field.find_first_of("([") == 0 && !names.empty() &&
            names.back().find_first_of("([") == std::string::npos) {
            names.back() += ' ' + unescaped(field);
        } else {
            names.push_back(unescaped(field));
        }
    }
    return names;
}

/// In a table that spaces align, names of several words stand further apart than their words.
Cells names_far_apart(std::string_view line) {
    Cells names;
    for (line = trimmed(line); !line.empty();) {
        const std::size_t end = std::min({line.find("  "), line.find('\t'), line.size()});
        names.emplace_back(line.substr(0, end));
        line = trimmed(line.substr(end));
    }
    return names;
}

/// Empty unless the columns that have no name can be told.
Cells spread_over_columns(Cells names, std::string_view line, const Fit& fit) {
    const std::size_t width = fit.width();
    while (names.size() > width && names.back().empty()) names.pop_back();
    if (names.size() == width) return names;
    // Some oscilloscopes put their settings to the right of the heading.
    if (names.size() > width && fit.types.back() == CellType::empty) {
        names.resize(width - 1);
        names.emplace_back();
        return names;
    }
    if (names.size() + 1 == width && !fit.is_numeric(width - 1)) {
        names.emplace_back();
        return names;
    }
    // R and pandas can leave out the name of the index.
    if (names.size() + 1 == width && names.size() > 1 && line.starts_with('"')) {
        names.emplace(names.begin());
        return names;
    }
    if (names.size() + 1 == width && (fit.delimiter == ' ' ? line.starts_with(' ') : names.size() > 1)) {
        names.emplace(names.begin(), passed_over);
        return names;
    }
    // Between spaces, "0 s 2 V" has four fields under two names.
    Cells cells(width);
    std::size_t count = 0;
    for (std::size_t k = 0; k < width; ++k) {
        if (fit.is_numeric(k) && count++ < names.size()) cells[k] = names[count - 1];
    }
    return fit.delimiter == ' ' && count == names.size() && count > 1 ? cells : Cells();
}

bool has_only_first(const Cells& cells) {
    return cells.size() > 1 && std::all_of(cells.begin() + 1, cells.end(), [](auto& cell) { return cell.empty(); });
}

/// The rows of the heading, from the lowest up.
std::vector<Cells> rows_in(std::span<const Line> lines, const Fit& fit) {
    constexpr std::size_t most_rows = 8;
    std::vector<Cells> rows;
    for (; !lines.empty(); lines = lines.first(lines.size() - 1)) {
        const Line& line = lines.back();
        if (is_ruler(line.text)) continue;
        Cells cells = cells_in_heading(line.text, fit);
        // pandas gives the name of the index a row of its own.
        if (cells.empty() && rows.empty() && fit.delimiter == ' ' && names_far_apart(line.text).size() == 1) {
            cells.resize(fit.width());
            cells[0] = trimmed(line.text);
        }
        const bool is_lowest = std::ranges::all_of(rows, has_only_first);
        if (is_lowest && are_numbered(cells)) {
            std::ranges::replace_if(cells, is_number, std::string());
            if (rows.empty() || !has_only_first(rows[0])) return {cells};
            cells[0] = rows[0][0];
            return {cells};
        }
        if (cells.empty() || (std::ranges::any_of(cells, is_number) && !are_units(cells, fit))) break;
        rows.push_back(std::move(cells));
        if (rows.size() == most_rows) break;
    }
    // A title that a spreadsheet has padded with delimiters.
    while (!rows.empty() && has_only_first(rows.back())) rows.pop_back();
    return rows;
}

}  // namespace

Cells cells_in_heading(std::string_view line, const Fit& fit) {
    const Fields fields = split(line, fit.delimiter);
    if (fit.width() == 1) {
        if (fields.size() == 1) return {unescaped(fields[0])};
        return std::ranges::any_of(fields, is_number) ? Cells() : Cells{std::string(trimmed(line))};
    }
    Cells names = names_among(fields, fit.delimiter);
    if (fit.delimiter == ' ' && names.size() != fit.width()) {
        if (Cells apart = names_far_apart(line); apart.size() > 1 && apart.size() < names.size()) names = apart;
    }
    return spread_over_columns(std::move(names), line, fit);
}

bool are_units(const Cells& cells, const Fit& fit) {
    bool has_unit = false;
    bool has_word = false;
    for (std::size_t k = 0; k < cells.size(); ++k) {
        const std::string& cell = cells[k];
        if (cell.empty() || is_dash(cell) || cell == "1" || cell == passed_over) continue;
        if (is_missing_value(cell) || is_subscripted(cell)) return false;
        if (is_unit(cell) || meaning_of(cell) == Meaning::unit) {
            has_unit = true;
            continue;
        }
        // An unknown word may be a unit too, but a name of the times or a damaged number is none.
        if (!is_letter(cell[0]) || meaning_of(cell) != Meaning::unknown) return false;
        has_word |= fit.is_numeric(k);
    }
    const auto dashes = std::ranges::count_if(cells, is_dash);
    const bool has_only_dashes = cells.size() > 1 && dashes + std::ranges::count(cells, "") == std::ssize(cells);
    return has_unit || (dashes > 0 && (has_word || has_only_dashes));
}

bool are_numbered(const Cells& cells) {
    const auto first = std::ranges::find_if(cells, is_number);
    for (auto cell = first; cell != cells.end(); ++cell) {
        if (*cell != std::to_string(cell - first)) return false;
    }
    return first != cells.end();
}

bool is_dash(std::string_view cell) {
    return cell == "-" || cell == "--" || cell == "\u2013" || cell == "\u2014";
}

bool is_ruler(std::string_view line) {
    const bool has_run = line.find("--") != line.npos || line.find("==") != line.npos || line.find("__") != line.npos;
    return line.find_first_not_of("-=_+|: \t") == line.npos && trimmed(line).size() >= 4 && has_run;
}

std::vector<Head> heading_in(std::span<const Line> lines, const Fit& fit) {
    std::vector<Cells> rows = rows_in(lines, fit);
    if (rows.empty()) return {};
    std::vector<Head> heads(fit.width());
    for (const Cells& row : rows) {
        for (std::size_t k = 0; k < heads.size(); ++k) heads[k].aliases.push_back(row[k]);
    }
    if (rows.size() > 1 && has_only_first(rows[0])) {
        if (meaning_of(rows[1][0]) != Meaning::time) rows[1][0] = rows[0][0];
        rows.erase(rows.begin());
    }

    // The names are in the lowest row that holds no units, unless only a higher one says which column has the times.
    const auto holds_units = [&](const Cells& row) { return are_units(row, fit); };
    const auto names_time = [](const Cells& row) {
        return std::ranges::any_of(row, [](const std::string& cell) { return meaning_of(cell) == Meaning::time; });
    };
    auto names = std::find_if_not(rows.begin(), rows.end() - 1, holds_units);
    // Between spaces, any title of as many words would pass for a row of names.
    const auto timed = std::find_if(names, fit.delimiter == ' ' ? names + 1 : rows.end(), names_time);
    if (fit.delimiter != ' ' && timed != rows.end()) names = timed;

    for (std::size_t k = 0; k < heads.size(); ++k) {
        Head& head = heads[k];
        if ((*names)[k] == passed_over) continue;
        head.name = (*names)[k];
        if (head.name.empty()) head.name = rows.front()[k];
        head.meaning = meaning_of(head.name);
        const std::string& below = rows.front()[k];
        if (below == head.name || below.empty() || is_dash(below)) continue;
        head.name += below.find_first_of("([") == 0 ? " " + below : " (" + below + ")";
        if (head.meaning == Meaning::unknown && !is_unit(below)) head.meaning = meaning_of(below);
    }
    return heads;
}

}  // namespace ttr::io::data
