#include "ttr/io/data/table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "ttr/error.hpp"
#include "ttr/io/data/units.hpp"
#include "ttr/io/utf8.hpp"

namespace ttr::io::data {

const Head& Table::head(std::size_t column) const {
    static const Head blank;
    return header.empty() ? blank : header[column];
}

bool Table::has_numbers(std::size_t column) const {
    for (std::size_t row = 0; row < rows; ++row) {
        if (number(row, column)) return true;
    }
    return false;
}

std::string_view Table::cell_unit(std::size_t column) const {
    return cell_units.empty() ? std::string_view() : cell_units[column];
}

std::string Table::unit_beside(std::size_t column) const {
    if (!cell_unit(column).empty() || column + 1 == columns) return std::string(cell_unit(column));
    const std::string next = text(0, column + 1);
    return is_unit(next) ? next : "";
}

Number Table::finite_number(std::size_t row, std::size_t column) const {
    const std::optional<Number> cell = number(row, column);
    if (cell && std::isfinite(cell->real.value) && (!cell->imag || std::isfinite(cell->imag->value))) return *cell;

    const std::string written = text(row, column);
    std::string fault;
    if (written.empty()) {
        fault = fmt::format("{} has no value. Fill it in.", column_name(column));
    } else if (is_binary || is_missing_value(written)) {
        fault = in_quotes(written) + " is not a finite number. Put the value in its place.";
    } else if (cell) {
        fault = in_quotes(written) + " is too large for a double. Scale the data down.";
    } else if (const auto quantity = parse_quantity(written)) {
        std::size_t other = 0;
        const auto has_same_unit = [&](const std::string& cell_text) {
            return parse_quantity(cell_text).value_or(Quantity{}).unit == quantity->unit;
        };
        while (other + 1 < rows && has_same_unit(text(other, column))) ++other;
        fault = fmt::format("the units differ between {} and {} ({}). Give all rows one unit, or none.",
                            in_quotes(written), in_quotes(text(other, column)), place(other, column));
    } else {
        fault = in_quotes(written) + " is not a number. ";
        if (std::ranges::any_of(written, is_digit))
            fault += "Write it like -1234.5, with no unit or thousands separator. ";
        fault += "If the line is not data, put # before it.";
    }
    throw InputError(place(row, column) + ": " + fault);
}

std::string Table::column_name(std::size_t column) const {
    const std::string& given = head(column).name;
    return fmt::format("column {}{}", column + 1, given.empty() ? "" : " (" + in_quotes(given) + ")");
}

void Table::transpose() {
    for (std::size_t column = 1; column < columns; ++column) {
        if (cell_unit(column) == cell_unit(0) || text(0, column).empty()) continue;
        throw InputError(fmt::format("{}: the units differ: {} follows {}. Give all values one unit, or none.",
                                     place(0, column), in_quotes(cell_unit(column)), in_quotes(cell_unit(0))));
    }
    if (!cell_units.empty()) cell_units = std::vector(rows, cell_units[0]);
    const auto swap_arguments = [](auto& cell) {
        cell = [before = std::move(cell)](std::size_t row, std::size_t column) { return before(column, row); };
    };
    swap_arguments(number);
    swap_arguments(text);
    swap_arguments(place);
    if (!is_binary) {
        place = [line = std::move(place)](std::size_t row, std::size_t column) {
            return fmt::format("{}, field {}", line(row, column), row + 1);
        };
    }
    std::swap(rows, columns);
    header.clear();
    gap.reset();
}

std::string in_quotes(std::string_view text) {
    constexpr std::size_t longest = 60;
    std::string shown = "'";
    while (!text.empty() && shown.size() < longest) {
        const char32_t code = take_utf8(text).value_or(U'?');
        append_utf8(shown, code < 0x20 || (code >= 0x7F && code < 0xA0) ? U' ' : code);
    }
    return shown + (text.empty() ? "'" : "...'");
}

}  // namespace ttr::io::data
