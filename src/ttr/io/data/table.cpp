#include "ttr/io/data/table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "ttr/error.hpp"
#include "ttr/io/utf8.hpp"

namespace ttr::io::data {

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
    } else {
        fault = in_quotes(written) + " is not a number. ";
        if (std::ranges::any_of(written, is_digit))
            fault += "Write it like -1234.5, with no unit or thousands separator. ";
        fault += "If the line is not data, put # before it.";
    }
    throw InputError(place(row, column) + ": " + fault);
}

std::string Table::column_name(std::size_t column) const {
    const bool has_name = !header.empty() && !header[column].empty();
    return fmt::format("column {}{}", column + 1, has_name ? " (" + in_quotes(header[column]) + ")" : "");
}

void Table::transpose() {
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
