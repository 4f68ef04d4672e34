#include <fmt/format.h>

#include <algorithm>
#include <memory>
#include <span>
#include <utility>

#include "ttr/error.hpp"
#include "ttr/io/data/fields.hpp"
#include "ttr/io/data/layout.hpp"
#include "ttr/io/data/table.hpp"
#include "ttr/io/data/units.hpp"
#include "ttr/machine.hpp"

namespace ttr::io::data {
namespace {

struct SplitRows {
    std::size_t width = 0;
    Fields fields;
    std::vector<std::size_t> line_numbers;
};

[[noreturn]] void refuse_width(const TextFile& file, const Line& line, std::size_t found, std::size_t expected) {
    throw InputError(
        fmt::format("{}: {} has {} field{}, but other rows have {}. {} If the line is not data, put # before it.",
                    file.place(line.number), in_quotes(line.text), found, found == 1 ? "" : "s", expected,
                    found < expected ? "Fill in what is missing."
                                     : "Write each number like -1234.5, with no unit or thousands separator."));
}

/// A row may be short only of columns that are empty throughout, which a delimiter at the end of a line makes.
SplitRows cells_of(const TextFile& file, std::span<const Line> rows, const Layout& layout) {
    require_memory(
        static_cast<double>(rows.size()) * (static_cast<double>(layout.width) + 3) * sizeof(std::string_view),
        "Give a shorter file, or save it as .npy.");
    SplitRows cells{layout.width, {}, {}};
    cells.fields.reserve(rows.size() * layout.width);
    cells.line_numbers.reserve(rows.size());
    std::size_t filled = 0;
    std::pair<std::size_t, Line> shortest{layout.width, {}};
    Fields fields;
    for (const Line& row : rows) {
        split(row.text, layout.delimiter, fields);
        filled = std::max(filled, filled_width(fields));
        if (filled > layout.width) refuse_width(file, row, filled, layout.width);
        if (fields.size() < shortest.first) shortest = {fields.size(), row};
        if (shortest.first < filled) refuse_width(file, shortest.second, shortest.first, layout.width);
        fields.resize(layout.width);
        cells.fields.insert(cells.fields.end(), fields.begin(), fields.end());
        cells.line_numbers.push_back(row.number);
    }
    return cells;
}

/// Takes the unit off the cells of a column, if all have the same. Returns it.
std::string_view take_unit(SplitRows& cells, std::size_t column) {
    // MATLAB writes "1 day" among its "days".
    const auto singular = [](std::string_view word) {
        return word.size() > 2 && word.ends_with('s') ? word.substr(0, word.size() - 1) : word;
    };
    Fields numbers;
    std::string_view unit;
    for (std::size_t k = column; k < cells.fields.size(); k += cells.width) {
        const std::optional<Quantity> quantity = parse_quantity(cells.fields[k]);
        if (!quantity || (k != column && singular(quantity->unit) != singular(unit))) return {};
        unit = quantity->unit;
        numbers.push_back(quantity->number);
    }
    for (std::size_t row = 0; row < numbers.size(); ++row) cells.fields[row * cells.width + column] = numbers[row];
    return unit;
}

/// A file has one decimal mark, and some number must show that it does not separate thousands.
void check_marks(const TextFile& file, const SplitRows& cells, char delimiter) {
    const auto has_comma = [](std::string_view field) { return field.find(',') != field.npos; };
    if (delimiter != ';' && std::ranges::none_of(cells.fields, has_comma)) return;
    const auto place = [&](std::size_t k) {
        return fmt::format("{}: {}", file.place(cells.line_numbers[k / cells.width]), in_quotes(cells.fields[k]));
    };
    std::optional<std::size_t> first;
    char mark = 0;
    bool may_be_grouped = true;
    for (std::size_t k = 0; k < cells.fields.size(); ++k) {
        const std::optional<Number> number = parse_number(cells.fields[k]);
        if (!number) continue;
        for (const Part& part : {number->real, number->imag.value_or(Part{})}) {
            if (part.mark == 0) continue;
            if (first && part.mark != mark) {
                throw InputError(fmt::format(
                    "{} has another decimal mark than {} on line {}. Use one mark, and no thousands separator.",
                    place(k), in_quotes(cells.fields[*first]), cells.line_numbers[*first / cells.width]));
            }
            first = first.value_or(k);
            mark = part.mark;
            may_be_grouped &= part.may_be_grouped;
        }
    }
    // Where semicolons are the delimiter, the comma is the usual decimal mark.
    if (first && may_be_grouped && mark == (delimiter == ';' ? '.' : ',')) {
        throw InputError(place(*first) +
                         " could have a decimal mark or a thousands separator. Remove the separators, or add a "
                         "fourth decimal to this number.");
    }
}

/// The first empty line among the rows, unless one follows every row. In a table, only a row of empty cells counts.
std::optional<std::size_t> first_gap(const Lines& lines, const SplitRows& cells) {
    const std::vector<std::size_t>& rows = cells.line_numbers;
    if (cells.width > 1) {
        const auto gap = std::ranges::upper_bound(lines.empty_rows, rows.front());
        return gap != lines.empty_rows.end() && *gap < rows.back() ? std::optional(*gap) : std::nullopt;
    }
    const auto is_other_spacing = [](std::size_t above, std::size_t below) { return below - above != 2; };
    if (rows.size() > 2 && std::ranges::adjacent_find(rows, is_other_spacing) == rows.end()) return std::nullopt;
    for (std::size_t k = 1; k < rows.size(); ++k) {
        for (std::size_t line = rows[k - 1] + 1; line < rows[k]; ++line) {
            if (!std::ranges::binary_search(lines.comments, line, {}, &Line::number)) return line;
        }
    }
    return std::nullopt;
}

}  // namespace

Table text_table(const TextFile& file, const DataRequest& request) {
    const Lines lines = sort_lines(file);
    Layout layout = find_layout(file, lines, request);
    const auto rows = std::span(lines.content).subspan(layout.first);
    if (lines.octave.rows && *lines.octave.rows != rows.size()) {
        throw InputError(fmt::format("{}: the matrix ends after {} rows, but its heading promises {}. Save it again.",
                                     file.place(rows.back().number), rows.size(), *lines.octave.rows));
    }
    const auto cells = std::make_shared<SplitRows>(cells_of(file, rows, layout));
    Table table;
    for (std::size_t column = 0; column < layout.width; ++column) table.cell_units.push_back(take_unit(*cells, column));
    check_marks(file, *cells, layout.delimiter);

    table.name = file.name();
    table.rows = rows.size();
    table.columns = layout.width;
    table.header = std::move(layout.header);
    table.notes = std::move(layout.notes);
    table.is_float32 = lines.octave.type.find("float") != std::string_view::npos;
    if (const auto gap = first_gap(lines, *cells)) table.gap = file.place(*gap);
    const auto remark = std::ranges::lower_bound(lines.remarks, rows.front().number, {}, &Line::number);
    if (remark != lines.remarks.end()) {
        table.notes.push_back(fmt::format("{}: {} is left out as a comment, as is any other after a row.",
                                          file.place(remark->number), in_quotes(remark->text)));
    }
    const std::string_view last = cells->fields.back();
    if (lines.octave.type.empty() && last.starts_with('(') && last.find(',') != last.npos && parse_number(last)) {
        table.notes.push_back(
            fmt::format("{}: a pair such as {} is taken as a complex number.", file.name(), in_quotes(last)));
    }
    table.number = [cells](std::size_t row, std::size_t column) {
        return parse_number(cells->fields[row * cells->width + column]);
    };
    table.text = [cells](std::size_t row, std::size_t column) {
        return unescaped(cells->fields[row * cells->width + column]);
    };
    table.place = [cells, &file](std::size_t row, std::size_t) { return file.place(cells->line_numbers[row]); };
    return table;
}

}  // namespace ttr::io::data
