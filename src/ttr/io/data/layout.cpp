#include "ttr/io/data/layout.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <span>

#include "ttr/error.hpp"
#include "ttr/io/data/first_row.hpp"
#include "ttr/io/data/table.hpp"
#include "ttr/io/data/units.hpp"

namespace ttr::io::data {
namespace {

/// The number in a line such as "1,5" or "1,5 V".
std::string_view without_unit(std::string_view text) {
    const auto quantity = parse_quantity(trimmed(text));
    return quantity ? quantity->number : trimmed(text);
}

/// A stray quote, such as a ditto mark, would swallow the rows up to the next one.
void refuse_quoted_rows(const TextFile& file, const Lines& lines, const Fit& fit) {
    for (const auto& [number, text] : lines.content) {
        for (std::size_t end = text.find('\n'); end != text.npos;) {
            const std::size_t start = end + 1;
            end = text.find('\n', start);
            const std::string_view inner = text.substr(start, end - start);
            if (!fit.is_whole_row(split(inner, fit.delimiter))) continue;
            throw InputError(
                fmt::format("{}: a quote opens here and holds {}, which could be a row. Remove the quote, or the line "
                            "end within it.",
                            file.place(number), in_quotes(inner)));
        }
    }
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
        const std::string_view text = without_unit(row.text);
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
    const bool has_two_names = two.header.size() == 2 && (commas.may_follow_times || !is_unit(two.header[1].name) ||
                                                          two.header[0].meaning != Meaning::unknown);
    if (commas.must_be_decimal) return one;
    if (has_two_names || request.column == "2" || request.column == "1,2") return two;
    const bool needs_times = request.kind == DataRequest::Kind::samples && !request.has_time_scale;
    if (commas.may_follow_times && commas.starts_at_zero && needs_times) {
        two.notes.push_back(subject + " is taken as two columns, not as a number with a decimal comma.");
        return two;
    }
    const bool has_one_name = one.first > 0 && one.header.size() == 1 && is_one_word(one.header[0].name);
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
    refuse_quoted_rows(file, lines, fit);
    Layout layout = layout_of(file, lines, fit, request);
    const bool is_in_doubt = (fit.delimiter == ',' && fit.width() == 2) || (fit.delimiter == ' ' && fit.width() == 1);
    if (!is_in_doubt || lines.delimiter) return layout;

    const auto rows = std::span(lines.content).subspan(layout.first);
    // One field such as "0,1.5" shows that the commas are delimiters.
    const auto has_two_numbers = [](const Line& row) {
        if (row.text.find(',') == row.text.npos || is_number(without_unit(row.text))) return false;
        const Fields fields = split(row.text, ',');
        return fields.size() == 2 && (is_number(without_unit(fields[1])) || fields[1].empty());
    };
    if (fit.delimiter == ',' && std::ranges::any_of(rows, has_two_numbers)) return layout;
    const Commas commas = commas_in(rows);
    if (!commas.example) return layout;
    const Fit one = fit_of(lines, fit.types.back() == CellType::quantity ? no_delimiter : ' ');
    const Fit two = fit_of(lines, ',');
    if (one.width() != 1 || two.width() != 2) return layout;
    return settle_commas(file, layout_of(file, lines, one, request), layout_of(file, lines, two, request), commas,
                         *commas.example, request);
}

}  // namespace ttr::io::data
