#include "ttr/io/data/first_row.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "ttr/io/data/heading.hpp"
#include "ttr/io/data/table.hpp"
#include "ttr/io/data/units.hpp"

namespace ttr::io::data {
namespace {

using Cells = std::vector<std::string>;

/// Such as "NaN", "?", "1.2.3", "0.5V" or "O.5", but not "u1" or "2nd".
bool is_spoilt_number(std::string_view field) {
    constexpr std::string_view full_width_form = "\xef\xbc";  // How such digits, and no ordinary word, start in UTF-8.
    if (is_missing_value(field) || field.starts_with(full_width_form)) return true;
    const auto letters = std::ranges::count_if(field, is_letter);
    const auto digits = std::ranges::count_if(field, is_digit);
    if (letters == 0) return !field.empty();
    const std::size_t space = field.find(' ');
    if (letters > 3 && space != field.npos && !is_number(field.substr(0, space))) return false;  // A date and words.
    const bool starts_with_word = is_letter(field[0]) && (field[0] & 0x80) == 0;
    if (starts_with_word) return letters <= 2 && digits > 0 && field.find('.') <= 2 && field.find('=') == field.npos;
    const bool starts_with_number = field.find_first_of("0123456789") <= 1;
    return digits >= letters || (starts_with_number && field.find_first_of(".,") <= 4);
}

bool has_telling_name(const Cells& cells) {
    return std::ranges::any_of(cells, [](const std::string& cell) {
        return std::ranges::any_of(cell, is_letter) && meaning_of(cell) != Meaning::unknown;
    });
}

class Boundary {
public:
    Boundary(const TextFile& file, const Lines& lines, const Fit& fit, const DataRequest& request)
        : file_(file), lines_(lines), fit_(fit), request_(request), layout_{fit.delimiter, fit.width()} {}

    Layout find() && {
        std::size_t& first = layout_.first;
        while (first < lines_.content.size() && !fit_.is_whole_row(fields(first))) ++first;
        if (first == lines_.content.size()) first = 0;
        while (first > 0 && is_damaged_row(first - 1)) --first;
        layout_.header = heading();
        if (layout_.header.empty() && are_numbered(cells(first))) settle_numbered_row();
        if (layout_.header.empty() && fit_.width() == 1) tell_of_count();
        if (first > 0) account_for(first - 1);
        return std::move(layout_);
    }

private:
    [[nodiscard]] Fields fields(std::size_t line) const { return split(lines_.content[line].text, fit_.delimiter); }
    [[nodiscard]] Cells cells(std::size_t line) const { return cells_in_heading(lines_.content[line].text, fit_); }

    [[nodiscard]] bool starts_at_zero(std::size_t line) const {
        const Fields row = fields(line);
        if (row.empty()) return false;
        const auto quantity = parse_quantity(row[0]);
        const auto number = parse_number(quantity ? quantity->number : row[0]);
        return number && number->real.value == 0;
    }

    void note(std::size_t line, std::string_view words) {
        const Line& noted = lines_.content[line];
        layout_.notes.push_back(
            fmt::format("{}: {} {}", file_.place(noted.number), in_quotes(trimmed(noted.text)), words));
    }

    /// Whether a line that stands right above a row, and lacks a number, is a row too.
    [[nodiscard]] bool is_damaged_row(std::size_t line) const {
        const Fields row = fields(line);
        if (filled_width(row) == 0) return true;
        if (is_ruler(lines_.content[line].text)) return false;
        const Cells names = cells(line);
        const Cells above = line > 0 ? cells(line - 1) : Cells();
        const bool follows_names = !above.empty() && std::ranges::none_of(above, is_number);
        const auto is_spoilt = [](const std::string& cell) { return !is_dash(cell) && is_spoilt_number(cell); };
        const bool stands_alone = std::ranges::any_of(names, is_unit) && std::ranges::none_of(names, is_spoilt);
        if (are_units(names, fit_) && (follows_names || stands_alone)) return false;
        // "t,0" could also be the row for t = 0 with a damaged time, unless that row comes next.
        if (are_numbered(names) && !is_number(names[0])) {
            return !starts_at_zero(line + 1) && !has_telling_name(names);
        }
        if (is_number(row[0]) || (fit_.is_numeric(0) && is_spoilt_number(row[0]))) return true;
        // Where each row starts with a label, nothing but units comes between the names and the rows.
        const bool has_labels = fit_.types[0] == CellType::text;
        if (has_labels && follows_names && has_telling_name(above) && !has_telling_name(names)) return true;
        if (has_labels && is_subscripted(row[0].substr(0, row[0].find_first_of(" \t,;:=")))) return true;
        // With spaces between the fields, "Run 3" is a title.
        if (row.size() != fit_.width() || (fit_.delimiter == ' ' && fit_.is_numeric(0))) return false;
        for (std::size_t k = 1; k < row.size(); ++k) {
            if (fit_.is_numeric(k) && (is_number(row[k]) || is_missing_value(row[k]))) return true;
        }
        return false;
    }

    /// NumPy and COMSOL make the heading a comment.
    [[nodiscard]] std::vector<Head> heading() const {
        std::vector<Head> heads = heading_in(std::span(lines_.content).first(layout_.first), fit_);
        if (!heads.empty() || !lines_.octave.type.empty()) return heads;
        const auto end =
            std::ranges::lower_bound(lines_.comments, lines_.content[layout_.first].number, {}, &Line::number);
        const std::span<const Line> comments(lines_.comments.begin(), end);
        if (comments.empty() || is_number(comments.back().text)) return {};
        heads = heading_in(comments, fit_);
        return heads.empty() ? heading_in(comments, Fit{' ', 0, fit_.types}) : heads;
    }

    /// Whether any number below the first row is written as a float, and whether any but 0 is written as an integer.
    struct Spelling {
        bool has_floats = false;
        bool has_integers = false;
    };
    [[nodiscard]] Spelling spelling_below(std::size_t first_column) const {
        Spelling spelling;
        for (std::size_t line = layout_.first + 1; line < lines_.content.size() && !spelling.has_integers; ++line) {
            const Fields row = fields(line);
            for (std::size_t k = first_column; k < row.size(); ++k) {
                const auto number = parse_number(row[k]);
                if (!number) continue;
                const bool is_float = number->real.mark != 0 || number->real.has_exponent || number->imag;
                spelling.has_floats |= is_float;
                spelling.has_integers |= !is_float && number->real.value != 0;
            }
        }
        return spelling;
    }

    /// A first row 0, 1, ... may be data, or what pandas writes over columns without names.
    void settle_numbered_row() {
        std::size_t& first = layout_.first;
        const Cells names = cells(first);
        if (fit_.types[0] == CellType::empty) return;
        if (first + 2 >= lines_.content.size() || !lines_.octave.type.empty()) return;
        const Spelling below = spelling_below(is_number(names[0]) ? 0 : 1);
        const bool is_unlike = below.has_floats && !below.has_integers;
        const bool repeats_zero = is_number(names[0]) && starts_at_zero(first + 1);
        const bool names_labels =
            fit_.types[0] == CellType::text && (names[0].empty() || meaning_of(names[0]) == Meaning::time);
        // Of two columns the first has the times, and they do not repeat.
        if (names_labels || (repeats_zero && names.size() > 1 && is_unlike)) {
            note(first, "is taken as the heading that pandas gives to columns without names.");
            ++first;
        } else if (is_unlike || repeats_zero) {
            note(first,
                 "is read as data. If it is the heading that pandas gives to columns without names, remove it, or save "
                 "with header=False.");
        }
    }

    /// Fortran programs often write the length of an array above it.
    void tell_of_count() {
        const std::size_t below = lines_.content.size() - layout_.first - 1;
        if (trimmed(lines_.content[layout_.first].text) != std::to_string(below)) return;
        if (const Spelling spelling = spelling_below(0); !spelling.has_floats || spelling.has_integers) return;
        note(layout_.first, "is read as data. If it only counts the values below it, put # before it.");
    }

    /// Tells of the last line above the rows, if another reading of it would give other numbers.
    void account_for(std::size_t line) {
        const Fields row = fields(line);
        const Cells names = cells(line);
        if (are_numbered(names)) {
            if (!is_number(request_.column)) return;
            note(line, "numbers the columns from 0, but --column counts all of them from 1.");
        } else if (layout_.header.empty()) {
            const Fields words = split(lines_.content[line].text, ' ');
            const auto is_late_time = [&](std::string_view word) {
                return word.data() != row[0].data() && meaning_of(word) == Meaning::time;
            };
            if (std::ranges::any_of(row, is_number) || std::ranges::any_of(row, is_late_time) ||
                std::ranges::any_of(words, is_late_time)) {
                note(line, "is taken as a title.");
            }
        } else if (fit_.delimiter != ' ' && row.size() + 1 == fit_.width() && fit_.is_numeric(row.size())) {
            note(line, "is taken as the names of all columns but the first.");
        } else if (layout_.header[0].aliases.size() > 1 && !has_telling_name(names) &&
                   std::ranges::none_of(row, is_unit) && !is_ruler(lines_.content[line].text)) {
            note(line, "is taken as a part of the heading.");
        }
    }

    const TextFile& file_;
    const Lines& lines_;
    const Fit& fit_;
    const DataRequest& request_;
    Layout layout_;
};

}  // namespace

Layout layout_of(const TextFile& file, const Lines& lines, const Fit& fit, const DataRequest& request) {
    return Boundary(file, lines, fit, request).find();
}

}  // namespace ttr::io::data
