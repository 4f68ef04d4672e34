#include "ttr/io/data/fields.hpp"

#include <algorithm>
#include <array>

#include "ttr/io/data/number.hpp"
#include "ttr/io/text_file.hpp"

namespace ttr::io::data {
namespace {

bool may_bound_field(char c) {
    return std::string_view(",;|\t \n").find(c) != npos;
}

/// The position of the quote that closes the one at `open`, or npos.
std::size_t closing_quote(std::string_view text, std::size_t open) {
    const char quote = text[open];
    std::size_t k = text.find(quote, open + 1);
    while (k != npos && k + 1 < text.size() && text[k + 1] == quote) k = text.find(quote, k + 2);
    return k;
}

/// The position of the first delimiter that no quote or bracket holds, or the end.
std::size_t field_end(std::string_view record, char delimiter) {
    std::size_t k = 0;
    while (delimiter != ' ' && k < record.size() && record[k] == ' ') ++k;
    if (k < record.size() && (record[k] == '"' || record[k] == '\'')) {
        const std::size_t close = closing_quote(record, k);
        // An apostrophe is a quote only around a whole field.
        const bool is_closed =
            close != npos && (record[k] == '"' || close + 1 == record.size() || record[close + 1] == delimiter);
        if (is_closed) k = close;
    }
    std::array<bool, 2> may_close{true, true};  // So that many unclosed brackets take linear time.
    for (; k < record.size(); ++k) {
        const char c = record[k];
        if (c == delimiter || (delimiter == ' ' && c == '\t')) return k;
        if (c != '(' && c != '[') continue;
        bool& is_worth_seeking = may_close.at(c == '(' ? 0 : 1);
        const std::size_t close = is_worth_seeking ? record.find(c == '(' ? ')' : ']', k + 1) : npos;
        is_worth_seeking = close != npos;
        if (close != npos) k = close;
    }
    return record.size();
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

std::size_t record_length(std::string_view text) {
    for (std::size_t k = 0; k < text.size(); ++k) {
        if (text[k] == '\n') return k;
        if (text[k] != '"' || (k > 0 && !may_bound_field(text[k - 1]))) continue;
        const std::size_t close = closing_quote(text, k);
        if (close != npos && (close + 1 == text.size() || may_bound_field(text[close + 1]))) k = close;
    }
    return text.size();
}

void split(std::string_view record, char delimiter, Fields& fields) {
    fields.clear();
    for (bool is_last = false; !is_last;) {
        const std::size_t end = field_end(record, delimiter);
        if (delimiter != ' ' || end > 0) fields.push_back(unquoted(record.substr(0, end)));
        if (delimiter == ' ' && end > 0) join_complex_number(fields);
        is_last = end == record.size();
        if (!is_last) record.remove_prefix(end + 1);
    }
}

Fields split(std::string_view record, char delimiter) {
    Fields fields;
    split(record, delimiter, fields);
    return fields;
}

std::string unescaped(std::string_view field) {
    std::string text;
    for (std::size_t k = 0; k < field.size(); k += field.substr(k).starts_with("\"\"") ? 2 : 1) {
        text += field[k] == '\n' ? ' ' : field[k];
    }
    return text;
}

std::size_t filled_width(const Fields& fields) {
    std::size_t width = fields.size();
    while (width > 0 && fields[width - 1].empty()) --width;
    return width;
}

}  // namespace ttr::io::data
