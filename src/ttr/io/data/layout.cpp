#include "ttr/io/data/layout.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <span>

#include "ttr/error.hpp"
#include "ttr/io/data/names.hpp"
#include "ttr/io/data/table.hpp"

namespace ttr::io::data {
namespace {

bool is_number(std::string_view field) {
    return parse_number(field).has_value();
}

/// How well a delimiter explains the last lines of a file, where titles are least likely.
struct Fit {
    char delimiter;
    std::size_t width = 0;
    /// 2 for each line of that width that is all numbers, and 1 for each that has some.
    std::size_t score = 0;
    /// For each column, whether most of those lines have a number there.
    std::vector<bool> is_numeric{};
};

Fit fit_of(const Lines& lines, char delimiter) {
    struct Tally {
        std::size_t score = 0;
        std::size_t lines = 0;
        std::vector<std::size_t> numbers;
    };
    std::map<std::size_t, Tally> by_width;
    for (const Line& line : std::span(lines.content).last(std::min<std::size_t>(lines.content.size(), 200))) {
        const Fields fields = split(line.text, delimiter);
        if (fields.size() == 1 && delimiter != ' ' && !lines.delimiter) continue;
        const auto numbers = std::ranges::count_if(fields, is_number);
        if (numbers == 0) continue;
        Tally& tally = by_width[fields.size()];
        tally.score += numbers + std::ranges::count(fields, "") == std::ssize(fields) ? 2U : 1U;
        ++tally.lines;
        tally.numbers.resize(fields.size());
        for (std::size_t k = 0; k < fields.size(); ++k) tally.numbers[k] += is_number(fields[k]) ? 1U : 0U;
    }
    Fit fit{delimiter};
    for (const auto& [width, tally] : by_width) {
        if (tally.score < fit.score) continue;
        fit = {delimiter, width, tally.score};
        const std::size_t most = std::ranges::max(tally.numbers);
        for (const std::size_t count : tally.numbers) fit.is_numeric.push_back(2 * count > most);
    }
    return fit;
}

Fit best_fit(const Lines& lines) {
    if (lines.delimiter) return fit_of(lines, *lines.delimiter);
    Fit best{' '};
    for (const char delimiter : {';', '\t', '|', ',', ' '}) {
        if (Fit fit = fit_of(lines, delimiter); fit.score > best.score) best = std::move(fit);
    }
    return best;
}

bool is_whole_row(const Fields& fields, const Fit& fit) {
    if (filled_width(fields) > fit.width) return false;
    for (std::size_t k = 0; k < fit.width; ++k) {
        if (fit.is_numeric[k] && (k >= fields.size() || !is_number(fields[k]))) return false;
    }
    return true;
}

bool is_ruler(std::string_view line) {
    return line.find_first_not_of("-=_+|: \t") == line.npos && trimmed(line).size() >= 4;
}

/// pandas numbers the columns that have no name: ",0,1".
bool is_numbered_header(const Fields& fields) {
    for (std::size_t k = 1; k < fields.size(); ++k) {
        if (fields[k] != std::to_string(k - 1)) return false;
    }
    return fields.size() > 1 && fields[0].empty();
}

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

/// Whether a line above the first whole row is a row with a fault, which must not be dropped as a title.
bool is_faulty_row(std::string_view line, std::string_view below, const Fit& fit) {
    const Fields fields = split(line, fit.delimiter);
    if (filled_width(fields) == 0) return true;
    if (is_ruler(line)) return false;
    const auto is_unit_or_none = [](std::string_view field) {
        return field == "-" || (is_unit(field) && !is_spoilt_number(field));
    };
    if (std::ranges::all_of(fields, is_unit_or_none) && std::ranges::any_of(fields, is_unit)) return false;
    // Such a header could also be the row for t = 0 without its time, unless that row comes next.
    if (is_numbered_header(fields)) {
        const std::optional<Number> start = parse_number(below.substr(0, below.find(fit.delimiter)));
        return !start || start->real.value != 0;
    }
    if (is_number(fields[0]) || (fit.is_numeric[0] && is_spoilt_number(fields[0]))) return true;
    // With spaces between the fields, "Run 3" is a title.
    if (fields.size() != fit.width || (fit.delimiter == ' ' && fit.is_numeric[0])) return false;
    for (std::size_t k = 1; k < fit.width; ++k) {
        if (fit.is_numeric[k] && (is_number(fields[k]) || is_missing_value(fields[k]))) return true;
    }
    return false;
}

/// Empty unless the line has a name for each column.
std::vector<std::string> names_in(std::string_view line, const Fit& fit) {
    const Fields fields = split(line, fit.delimiter);
    if (is_numbered_header(fields) && fields.size() == fit.width) return std::vector<std::string>(fit.width);
    if (std::ranges::any_of(fields, is_number)) return {};
    if (fit.width == 1) return {std::string(fields.size() == 1 ? fields[0] : trimmed(line))};
    std::vector<std::string> names;
    for (const std::string_view field : fields) {
        const bool is_unit = fit.delimiter == ' ' && field.find_first_of("([") == 0 && !names.empty() &&
                             names.back().find_first_of("([") == std::string::npos;
        if (is_unit) {
            (names.back() += ' ') += field;
        } else {
            names.emplace_back(field);
        }
    }
    const bool has_trailing_delimiter = names.size() + 1 == fit.width && !fit.is_numeric.back();
    if (has_trailing_delimiter) names.emplace_back();
    // R gives the column of row numbers no name.
    if (names.size() + 1 == fit.width && names.size() > 1 && line.starts_with('"')) names.emplace(names.begin());
    while (names.size() > fit.width && names.back().empty()) names.pop_back();
    // A title that a spreadsheet has padded with delimiters.
    if (names.size() != fit.width || (names[1].empty() && filled_width(fields) == 1)) return {};
    return names;
}

/// The line above the data, or the two above them if the second holds units. NumPy makes the header a comment.
std::vector<std::string> header_of(const Lines& lines, std::size_t first, const Fit& fit) {
    std::span<const Line> above = std::span(lines.content).first(first);
    while (!above.empty() && is_ruler(above.back().text)) above = above.first(above.size() - 1);
    std::vector<std::string> last = above.empty() ? std::vector<std::string>() : names_in(above.back().text, fit);
    if (!last.empty()) {
        if (above.size() < 2 || std::ranges::none_of(last, is_unit)) return last;
        std::vector<std::string> names = names_in(above[above.size() - 2].text, fit);
        for (std::size_t k = 0; k < names.size(); ++k) {
            if (!last[k].empty()) names[k] += last[k].find_first_of("([") == 0 ? " " + last[k] : " (" + last[k] + ")";
        }
        return names.empty() ? last : names;
    }
    const auto next = std::ranges::lower_bound(lines.comments, lines.content[first].number, {}, &Line::number);
    if (next == lines.comments.begin() || !lines.octave.type.empty()) return {};
    std::vector<std::string> names = names_in(std::prev(next)->text, fit);
    return names.empty() ? names_in(std::prev(next)->text, Fit{' ', fit.width, 0, fit.is_numeric}) : names;
}

Layout layout_of(const TextFile& file, const Lines& lines, const Fit& fit) {
    const auto whole = std::ranges::find_if(
        lines.content, [&](const Line& line) { return is_whole_row(split(line.text, fit.delimiter), fit); });
    std::size_t first = whole == lines.content.end() ? 0 : static_cast<std::size_t>(whole - lines.content.begin());
    while (first > 0 && is_faulty_row(lines.content[first - 1].text, lines.content[first].text, fit)) --first;

    Layout layout{fit.delimiter, fit.width, first, header_of(lines, first, fit)};
    if (first > 0 && layout.header.empty()) {
        const Line& title = lines.content[first - 1];
        if (std::ranges::any_of(split(title.text, fit.delimiter), is_number)) {
            layout.notes.push_back(
                fmt::format("{}: {} is taken as a title.", file.place(title.number), in_quotes(title.text)));
        }
    }
    return layout;
}

/// What the rows say about a comma, when nearly all are as "1,5" or "1".
struct Commas {
    std::optional<Line> example;
    /// As in 0,05 or -0,5: nobody writes the integers 05 and -0.
    bool must_be_decimal = false;
    bool starts_at_zero = false;
    /// What stands before the commas mostly rises, as times and indices do.
    bool may_follow_times = false;
};

Commas commas_in(std::span<const Line> rows) {
    Commas commas;
    std::size_t count = 0;
    std::size_t rises = 0;
    double previous = 0;
    for (const Line& row : rows) {
        const std::string_view text = trimmed(row.text);
        const std::optional<Number> number = parse_number(text);
        if (!number) continue;
        if (number->real.mark == '.') return {};
        const std::size_t comma = text.starts_with('(') ? text.npos : text.find(',');
        const std::optional<Number> before = parse_number(text.substr(0, comma));
        const double whole = before ? before->real.value : 0;
        if (count++ == 0) commas.starts_at_zero = whole == 0;
        if (count > 1 && whole > previous) ++rises;
        previous = whole;
        if (comma == text.npos) continue;
        if (!commas.example) commas.example = row;
        const bool has_leading_zero = text[comma + 1] == '0' && comma + 2 < text.size() && is_digit(text[comma + 2]);
        commas.must_be_decimal |= (has_leading_zero && !number->real.may_be_grouped) || text.starts_with("-0,");
    }
    commas.may_follow_times = 2 * rises >= count || count == 1;
    return commas;
}

bool is_one_word(std::string_view name) {
    return trimmed(name.substr(0, name.find_first_of("(["))).find_first_of(" ,") == name.npos;
}

/// Decides between one column with decimal commas and two columns of integers.
Layout settle_commas(const TextFile& file, Layout one, Layout two, const Commas& commas, const Line& example,
                     const DataRequest& request) {
    const std::string subject = fmt::format("{}: {}", file.place(example.number), in_quotes(trimmed(example.text)));
    const bool has_two_names = two.header.size() == 2 && (commas.may_follow_times || !is_unit(two.header[1]));
    if (commas.must_be_decimal) return one;
    if (has_two_names || request.column == "2" || request.column == "1,2") return two;
    const bool needs_times = request.kind == DataRequest::Kind::samples && !request.has_time_scale;
    if (commas.may_follow_times && commas.starts_at_zero && needs_times) {
        two.notes.push_back(subject + " is taken as two columns, not as a number with a decimal comma.");
        return two;
    }
    const bool has_one_name = one.first > 0 && one.header.size() == 1 && is_one_word(one.header[0]);
    if (!commas.may_follow_times || has_one_name) {
        one.notes.push_back(subject + " is taken as a number with a decimal comma, not as two columns.");
        return one;
    }
    throw InputError(subject +
                     " could be two columns, or one number with a decimal comma. Add the first line 'sep=,' for two "
                     "columns, or 'sep=;' for one.");
}

}  // namespace

Layout find_layout(const TextFile& file, const Lines& lines, const DataRequest& request) {
    const Fit fit = best_fit(lines);
    if (lines.content.empty())
        throw InputError(file.name() + " holds no numbers. Give a file with a value on each line.");
    if (fit.score == 0) {
        const Line& last = lines.content.back();
        throw InputError(fmt::format("{}: there is no number in {} or above it. Write each value like -1234.5.",
                                     file.place(last.number), in_quotes(last.text)));
    }
    Layout layout = layout_of(file, lines, fit);
    const bool is_in_doubt = (fit.delimiter == ',' && fit.width == 2) || (fit.delimiter == ' ' && fit.width == 1);
    if (!is_in_doubt || lines.delimiter) return layout;

    const auto rows = std::span(lines.content).subspan(layout.first);
    // One field such as "0,1.5" shows that the commas are delimiters.
    const auto has_two_numbers = [](const Line& row) {
        if (row.text.find(',') == row.text.npos || is_number(trimmed(row.text))) return false;
        const Fields fields = split(row.text, ',');
        return fields.size() == 2 && (is_number(fields[1]) || fields[1].empty());
    };
    if (fit.delimiter == ',' && std::ranges::any_of(rows, has_two_numbers)) return layout;
    const Commas commas = commas_in(rows);
    if (!commas.example) return layout;
    const Fit one = fit_of(lines, ' ');
    const Fit two = fit_of(lines, ',');
    if (one.width != 1 || two.width != 2) return layout;
    return settle_commas(file, layout_of(file, lines, one), layout_of(file, lines, two), commas, *commas.example,
                         request);
}

}  // namespace ttr::io::data
