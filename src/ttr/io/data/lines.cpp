#include "ttr/io/data/lines.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <charconv>

#include "ttr/error.hpp"
#include "ttr/io/data/table.hpp"

namespace ttr::io::data {
namespace {

constexpr std::size_t npos = std::string_view::npos;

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

/// The position of the first delimiter that no quote or bracket holds, or the end.
std::size_t field_end(std::string_view line, char delimiter) {
    std::array<bool, 3> may_close{true, true, true};  // So that many unclosed brackets take linear time.
    for (std::size_t k = 0; k < line.size(); ++k) {
        const char c = line[k];
        if (c == delimiter || (delimiter == ' ' && c == '\t')) return k;
        if (c != '"' && c != '(' && c != '[') continue;
        const std::size_t kind = std::string_view("\"([").find(c);
        const std::size_t close = may_close.at(kind) ? line.find("\")]"[kind], k + 1) : npos;
        may_close.at(kind) = close != npos;
        if (close != npos) k = close;
    }
    return line.size();
}

std::string_view unquoted(std::string_view field) {
    const auto is_plain = [](char c) { return c > '\'' && c < 0x7F; };
    if (field.empty() || (is_plain(field.front()) && is_plain(field.back()))) return field;
    field = trimmed(field);
    const bool is_quoted = field.size() >= 2 && field.front() == field.back() && (field[0] == '"' || field[0] == '\'');
    return is_quoted ? trimmed(field.substr(1, field.size() - 2)) : field;
}

/// Keeps "1 + 2i" in one field.
void join_complex_number(Fields& fields) {
    const std::size_t count = fields.size();
    if (count < 3 || (fields[count - 2] != "+" && fields[count - 2] != "-")) return;
    const char* const start = fields[count - 3].data();
    const std::string_view whole(start, static_cast<std::size_t>(fields.back().data() - start) + fields.back().size());
    if (!parse_number(whole)) return;
    fields.resize(count - 2);
    fields.back() = whole;
}

}  // namespace

Lines sort_lines(const TextFile& file) {
    Lines lines;
    file.for_each_line([&](std::size_t number, std::string_view line) {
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
            lines.content.push_back({number, without_list_brackets(without_comment(line))});
        }
    });
    read_octave_comments(file, lines);
    return lines;
}

void split(std::string_view line, char delimiter, Fields& fields) {
    fields.clear();
    for (bool is_last = false; !is_last;) {
        const std::size_t end = field_end(line, delimiter);
        if (delimiter != ' ' || end > 0) fields.push_back(unquoted(line.substr(0, end)));
        if (delimiter == ' ' && end > 0) join_complex_number(fields);
        is_last = end == line.size();
        if (!is_last) line.remove_prefix(end + 1);
    }
}

Fields split(std::string_view line, char delimiter) {
    Fields fields;
    split(line, delimiter, fields);
    return fields;
}

std::size_t filled_width(const Fields& fields) {
    std::size_t width = fields.size();
    while (width > 0 && fields[width - 1].empty()) --width;
    return width;
}

}  // namespace ttr::io::data
