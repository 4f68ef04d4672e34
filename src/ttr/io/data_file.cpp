#include "ttr/io/data_file.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "ttr/error.hpp"
#include "ttr/io/data/leftovers.hpp"
#include "ttr/io/data/names.hpp"
#include "ttr/io/data/roles.hpp"
#include "ttr/io/data/times.hpp"
#include "ttr/io/data/units.hpp"
#include "ttr/machine.hpp"

namespace ttr::io {
namespace {

using data::Part;
using data::Table;

/// Turns a single row into a column, and likewise a row of times above a row of values.
void stand_upright(Table& table, const DataRequest& request) {
    const auto is_telling = [](const data::Head& head) {
        return !head.name.empty() && head.meaning != data::Meaning::unknown;
    };
    if (!request.column.empty() || std::ranges::any_of(table.header, is_telling)) return;
    if (table.rows > 2 || (table.rows == 2 && (table.columns <= 3 || !table.header.empty()))) return;
    if (table.rows == 2) table.notes.push_back(table.name + ": its two rows are read as two columns.");
    if (table.rows == 1 && table.columns > 1 && !table.header.empty() && request.kind == DataRequest::Kind::samples) {
        table.notes.push_back(table.name + ": its one row is read as the samples, whatever the heading calls them.");
    }
    table.transpose();
    // A delimiter at the end of the line makes no value.
    while (table.rows > 1 && table.text(table.rows - 1, 0).empty() &&
           table.text(table.rows - 1, table.columns - 1).empty()) {
        --table.rows;
    }
}

/// A double has at most 767 significant digits.
std::string exact_text(double value) {
    std::string text = fmt::format("{:.766e}", value);
    const std::size_t e = text.find('e');
    return text.substr(0, text.find_last_not_of('.', text.find_last_not_of('0', e - 1)) + 1) + 'e' +
           std::to_string(std::stoi(text.substr(e + 1)));
}

void read_values(const Table& table, const data::Roles& roles, const DataRequest& request, DataFile& file) {
    int digits = 0;
    int places = 0;
    bool has_exponent = false;
    const auto append = [&](const Part& part, std::vector<double>& values, std::vector<std::string>& texts) {
        values.push_back(part.value);
        if (request.wants_text) texts.push_back(table.is_binary ? exact_text(part.value) : data::plain_text(part));
        digits = std::max(digits, part.digits);
        places = std::max(places, -part.last_place);
        has_exponent |= part.has_exponent;
    };
    const auto number_at = [&](std::size_t row, std::size_t column) {
        const auto number = request.allows_overflow && !table.is_binary ? table.number(row, column) : std::nullopt;
        return number ? *number : table.finite_number(row, column);
    };
    const Part zero{.text = "0"};
    file.real.reserve(table.rows);
    for (std::size_t row = 0; row < table.rows; ++row) {
        data::Number value = number_at(row, roles.real);
        if (roles.imag) {
            const data::Number imag = number_at(row, *roles.imag);
            if (value.imag || imag.imag) {
                throw InputError(table.place(row, roles.real) +
                                 ": the numbers are complex already. Give --column one column.");
            }
            value.imag = imag.real;
        }
        append(value.real, file.real, file.real_text);
        if (!value.imag && file.imag.empty()) continue;
        while (file.imag.size() < row) append(zero, file.imag, file.imag_text);
        append(value.imag.value_or(zero), file.imag, file.imag_text);
    }
    if (table.is_binary) return;
    file.significant_digits = std::max(digits, 1);
    if (!has_exponent) file.decimal_places = places;
}

void read_times(const Table& table, std::size_t column, const DataRequest& request, DataFile& file) {
    const data::Times times(table, column);
    const data::Head& head = table.head(column);
    const auto span = times.even_span();
    if (!span) {
        std::string mend = "Restore any missing row, print the times with more digits, or resample the data.";
        if (head.meaning != data::Meaning::time) {
            mend += fmt::format(" If {} holds no times, {}.", table.column_name(column),
                                request.column.empty() ? "pick the values with --column" : "remove it or give --end");
        }
        throw InputError(times.unevenness() + ' ' + mend);
    }
    if (!times.starts_at_zero()) {
        const std::string fact =
            fmt::format("{}: the times start at {}, not at 0", table.place(0, column), times.first());
        if (request.kind == DataRequest::Kind::samples && !request.has_time_scale) {
            throw InputError(
                fmt::format("{}. Add the rows from t = 0, or give --dt {:.12g} to count time from this row.", fact,
                            span->length / static_cast<double>(table.rows - 1)));
        }
        file.notes.push_back(fact + "; time is counted from this row.");
    }
    file.end = span->length;
    file.end_uncertainty = span->uncertainty;
    if (span->has_drift) {
        file.notes.push_back(
            fmt::format("{}: the times drift as a running sum in single precision does, and are taken as even, with "
                        "T = {}.",
                        table.name, span->length));
    } else if (span->is_rounded && !request.has_time_scale) {
        file.notes.push_back(
            fmt::format("{}: the times are rounded. They give T = {}, to within {:.1e}; --end sets it exactly.",
                        table.name, span->length, span->uncertainty));
    }
    std::string unit = table.unit_beside(column);
    if (unit.empty()) unit = data::unit_in(head.name);
    if (data::is_time_unit(data::lower_case(unit)) && !data::is_seconds(data::lower_case(unit))) {
        file.notes.push_back(
            fmt::format("{0}: the times are in {1} and are not converted, so s is in 1/{1}.", table.name, unit));
    }
}

void read_index(const Table& table, std::size_t column, const DataRequest& request, DataFile& file) {
    const long first = std::lround(table.finite_number(0, column).real.value);
    file.first_index = first;
    if (request.kind == DataRequest::Kind::samples && !file.end && first != 0 && first != 1) {
        file.notes.push_back(
            fmt::format("{}: the index starts at {}; time is counted from this row.", table.place(0, column), first));
    }
}

DataFile interpret(Table table, const DataRequest& request) {
    stand_upright(table, request);
    const data::Roles roles = data::find_roles(table, request);
    DataFile file;
    file.name = table.name;
    file.is_float32 = table.is_float32;
    file.notes = table.notes;
    file.notes.insert(file.notes.end(), roles.notes.begin(), roles.notes.end());
    read_values(table, roles, request, file);
    for (std::string& note : data::account_for_leftovers(table, roles)) file.notes.push_back(std::move(note));
    if (request.kind == DataRequest::Kind::samples && table.rows < 2) {
        throw InputError(table.place(0, roles.real) +
                         ": this is the only sample. Give at least two, for t = 0 and t = T.");
    }
    if (roles.time && table.rows > 1) read_times(table, *roles.time, request, file);
    if (roles.index) read_index(table, *roles.index, request, file);
    // Times or an index would have shown a missing row.
    if (table.gap && !roles.time && !roles.index) {
        file.notes.push_back(*table.gap +
                             ": this empty line is skipped. If it stands for a missing value, fill it in, or "
                             "all later values come one step early.");
    }
    return file;
}

/// Names the binary formats that people will try.
void refuse_other_formats(const std::string& name, std::string_view bytes) {
    if (bytes.starts_with("PK\3\4")) {
        throw InputError(name +
                         " is a zip archive, such as .npz or .xlsx. Save one array as .npy, or the sheet as CSV.");
    }
    if (bytes.starts_with("MATLAB 5.0 MAT") || bytes.starts_with("MATLAB 7.3 MAT") || bytes.starts_with("Octave-1-")) {
        throw InputError(name + " is a binary file of MATLAB or Octave. Write it with save -ascii -double.");
    }
}

}  // namespace

DataFile parse_data_file(const std::string& name, std::string bytes, const DataRequest& request) {
    if (data::is_npy(bytes)) return interpret(data::npy_table(name, bytes), request);
    refuse_other_formats(name, bytes);
    const auto lines = static_cast<double>(std::ranges::count(bytes, '\n'));
    require_memory(64 * lines, "Give a shorter file, or save it as .npy.");
    const TextFile file(name, std::move(bytes));
    return interpret(data::text_table(file, request), request);
}

DataFile read_data_file(const std::string& path, const DataRequest& request) {
    // A growing string needs up to three times its length. The limit also ends an endless stream.
    const auto max_bytes = static_cast<std::size_t>(std::min(available_memory() / 3, 0x1p33));
    return parse_data_file(name_of_input(path), read_bytes(path, max_bytes), request);
}

}  // namespace ttr::io
