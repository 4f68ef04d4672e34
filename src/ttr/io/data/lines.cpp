#include "ttr/io/data/lines.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <span>

#include "ttr/error.hpp"
#include "ttr/io/data/fields.hpp"
#include "ttr/io/data/table.hpp"

namespace ttr::io::data {
namespace {

bool is_blank(char c) {
    return c == ' ' || c == '\t';
}

bool is_comment(std::string_view text) {
    return text.starts_with('%') || text.starts_with("//") || text.starts_with("```") ||
           (text.starts_with('#') && !is_spreadsheet_error(text));
}

/// A spreadsheet puts a comment in quotes if it holds the delimiter.
bool is_quoted_comment(std::string_view text) {
    return (text.starts_with("\"# ") || text.starts_with("\"% ")) && text.find('"', 1) == text.rfind('"');
}

/// Only after a number, since a header may say "load %" or "# of hits". A bare "5 %" is no comment either.
std::string_view without_comment(std::string_view line) {
    const auto sign = std::ranges::find_if(line, [](char c) { return c == '#' || c == '%' || c == '"'; });
    const auto start = static_cast<std::size_t>(sign - line.begin());
    if (sign == line.end() || start == 0 || !is_comment(line.substr(start))) return line;
    const std::string_view before = trimmed(line.substr(0, start));
    if (std::ranges::none_of(before, is_digit) || is_letter(before.front())) return line;
    if (line[start - 1] == '.') return line;  // Windows prints infinity as 1.#INF.
    const bool is_percent = *sign == '%' && (!is_blank(line[start - 1]) || std::none_of(sign, line.end(), is_letter));
    return is_percent ? line : line.substr(0, line.find_last_not_of(" \t", start - 1) + 1);
}

/// Calls visit(number, record), with the number of the record's first line. A quote in a comment opens no field.
template <class Visit>
void for_each_record(std::string_view text, const Visit& visit) {
    for (std::size_t number = 1; !text.empty();) {
        std::string_view record = text.substr(0, text.find('\n'));
        if (record.find('"') != npos && !is_comment(trimmed(record)) && without_comment(record) == record) {
            record = text.substr(0, record_length(text));
        }
        visit(number, record);
        number += 1 + static_cast<std::size_t>(std::ranges::count(record, '\n'));
        text.remove_prefix(std::min(record.size() + 1, text.size()));
    }
}

/// As Python, Julia and MATLAB print a list: [1, 2, 3].
std::string_view without_list_brackets(std::string_view line) {
    if (!line.starts_with('[') || line.find(']') + 1 != line.size()) return line;
    const std::string_view inside = trimmed(line.substr(1, line.size() - 2));
    return inside.empty() || is_letter(inside.front()) ? line : inside;
}

/// Ranges, sparse matrices and a second variable would all pass for samples.
void read_octave_comments(const TextFile& file, Lines& lines) {
    bool follows_name = false;
    for (const auto& [number, text] : lines.comments) {
        if (follows_name && text.starts_with("type: ")) {
            if (!lines.octave.type.empty()) {
                throw InputError(file.place(number - 1) +
                                 ": a second variable starts here. Save just one, such as data = [t(:), g(:)].");
            }
            lines.octave.type = text.substr(6);
            std::string_view shape = lines.octave.type;
            for (const std::string_view prefix : {"global ", "float ", "complex "}) {
                if (shape.starts_with(prefix)) shape.remove_prefix(prefix.size());
            }
            if (shape != "matrix" && shape != "scalar") {
                throw InputError(
                    fmt::format("{}: the variable is of Octave's type {}. Save full(double(x(:))) instead.",
                                file.place(number), in_quotes(lines.octave.type)));
            }
        } else if (!lines.octave.type.empty() && text.starts_with("ndims: ")) {
            throw InputError(file.place(number) + ": the array has more than 2 dimensions. Save a vector or a matrix.");
        } else if (!lines.octave.type.empty() && text.starts_with("rows: ")) {
            std::from_chars(text.data() + 6, text.data() + text.size(), lines.octave.rows.emplace());
        }
        follows_name = text.starts_with("name: ");
    }
}

/// The text of `ttr coeffs` has a title in place of a heading, and three figures below the coefficients.
void read_listing_of_coefficients(const TextFile& file, Lines& lines) {
    std::vector<Line>& content = lines.content;
    const auto starting = [](std::string_view start) {
        return [start](const Line& line) { return trimmed(line.text).starts_with(start); };
    };
    const auto is_coefficient = [](const Line& line) {
        const std::string_view text = trimmed(line.text);
        return is_subscripted(text.substr(0, text.find_first_of(" \t")));
    };
    if (std::ranges::none_of(std::span(content).first(std::min<std::size_t>(content.size(), 5)), is_coefficient))
        return;
    const auto figures = std::ranges::find_if(content, starting("error constant "));
    if (const auto stray = std::find_if(figures, content.end(), is_coefficient); stray != content.end()) {
        throw InputError(file.place(stray->number) + ": a second list of coefficients starts here. Keep one.");
    }
    content.erase(figures, content.end());
    const auto title = std::ranges::find_if(content, starting("Optimal truncated trapezoidal rule, "));
    if (title == content.end()) return;
    title->text = split(content.back().text, ' ').size() > 2 ? "name value exact" : "name value";
    std::erase_if(content, starting("y = cos("));
    lines.delimiter = ' ';
}

}  // namespace

Lines sort_lines(const TextFile& file) {
    Lines lines;
    for_each_record(file.text(), [&](std::size_t number, std::string_view line) {
        const bool is_plain = !line.empty() && is_digit(line.front()) && is_digit(line.back());
        const std::string_view text = is_plain ? line : trimmed(line);
        if (is_comment(text) || is_quoted_comment(text)) {
            const std::size_t start = std::min(text.find_first_not_of("\"#%/"), text.size());
            lines.comments.push_back({number, trimmed(text.substr(start))});
        } else if (lines.content.empty() && line.size() >= 5 && lower_case(line.substr(0, 4)) == "sep=") {
            lines.delimiter = line[4];
        } else if (text != "\"\"" && text.find_first_not_of(",;|\"\t ") == npos) {  // pandas writes "" for a NaN.
            if (line.find_first_of(",;|\t") != npos) lines.empty_rows.push_back(number);
        } else if (!text.empty()) {
            const std::string_view content = without_comment(line);
            if (content.size() < line.size()) lines.remarks.push_back({number, trimmed(line.substr(content.size()))});
            lines.content.push_back({number, without_list_brackets(content)});
        }
    });
    read_octave_comments(file, lines);
    read_listing_of_coefficients(file, lines);
    return lines;
}

}  // namespace ttr::io::data
