#include "ttr/io/data/leftovers.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <string_view>
#include <utility>

#include "ttr/error.hpp"
#include "ttr/io/data/units.hpp"

namespace ttr::io::data {
namespace {

/// A text in a column, and the first row that has it.
struct Entry {
    std::string text;
    std::size_t row;
};
using Entries = std::vector<Entry>;

/// The first different texts of a column. A column of units or signs has few.
Entries entries_of(const Table& table, std::size_t column) {
    constexpr std::size_t most = 32;
    Entries entries;
    for (std::size_t row = 0; row < table.rows && entries.size() < most; ++row) {
        std::string text = table.text(row, column);
        if (std::ranges::find(entries, text, &Entry::text) == entries.end()) entries.push_back({std::move(text), row});
    }
    return entries;
}

/// Such as "E-2" or "x10^3". A label may look like "E2", so that counts only where `may_be_label` is false.
bool is_exponent(std::string_view text, bool may_be_label) {
    for (const std::string_view start : {"10^", "x10", "x 10", "*10", "* 10", "\u00d710", "\u00d7 10"}) {
        if (text.starts_with(start)) return true;
    }
    if (text.find_first_of("eEdD") != 0) return false;
    const bool has_sign = text.size() > 1 && !is_digit(text[1]);
    return (has_sign || (!may_be_label && text.find_first_of("eE") == 0)) && is_number("1" + std::string(text));
}

class Leftovers {
public:
    Leftovers(const Table& table, const Roles& roles) : table_(table), roles_(roles) {}

    std::vector<std::string> run() && {
        std::optional<std::size_t> last_numeric;
        for (std::size_t column = 0; column < table_.columns; ++column) {
            if (is_used(column) || column == roles_.index) {
                tell_unit(column);
            } else if (!table_.has_numbers(column)) {
                account_for_text(column, last_numeric);
                continue;
            } else if (column > 0 && is_used(column - 1) && table_.head(column).meaning == Meaning::unit) {
                const Entries entries = entries_of(table_, column);
                if (entries.size() > 1) refuse_units(column, entries[0], entries[1]);
                leave_out(column, entries);
            }
            last_numeric = column;
        }
        return std::move(notes_);
    }

private:
    [[nodiscard]] bool is_value(std::size_t column) const { return column == roles_.real || column == roles_.imag; }
    [[nodiscard]] bool is_used(std::size_t column) const { return is_value(column) || column == roles_.time; }

    void tell_unit(std::size_t column) {
        const std::string_view unit = table_.cell_unit(column);
        if (column == roles_.imag && unit != table_.cell_unit(roles_.real)) {
            throw InputError(table_.place(0, column) +
                             ": the units of the real and the imaginary part differ. Convert them to one.");
        }
        if (unit.empty()) return;
        notes_.push_back(fmt::format("{}: every number in {} has the unit {}, which is not converted.", table_.name,
                                     table_.column_name(column), in_quotes(unit)));
    }

    void account_for_text(std::size_t column, std::optional<std::size_t> last_numeric) {
        const Entries entries = entries_of(table_, column);
        if (entries.size() == 1 && entries[0].text.empty()) return;
        refuse_piece_of_number(column, entries);
        if (!last_numeric) refuse_total(column);
        // Units belong to the numbers before them, unless the heading offers them to the whole row.
        const bool is_ours = !last_numeric || is_used(*last_numeric) || last_numeric == roles_.index ||
                             bare_name(table_.head(column).name).starts_with("unit");
        const bool has_own_unit = column != roles_.real + 1 && !table_.unit_beside(roles_.real).empty() &&
                                  !(column > 0 && is_used(column - 1));
        if (is_ours && !has_own_unit) require_one_unit(column, entries);
        // Names such as c_2, c_3 only count the rows, as an index does.
        if (!last_numeric && std::ranges::all_of(entries, is_subscripted, &Entry::text)) return;
        leave_out(column, entries);
    }

    void refuse_piece_of_number(std::size_t column, const Entries& entries) const {
        const bool is_named = !table_.head(column).name.empty();
        const auto all_are = [&](const auto& test) {
            return std::ranges::all_of(entries, [&](const Entry& e) { return e.text.empty() || test(e.text); });
        };
        const bool are_signs =
            all_are([](std::string_view text) { return text == "+" || text == "-" || text == "\u2212"; });
        const bool are_endings = all_are([](std::string_view text) {
            return is_exponent(text, false) || text == "E" || text == "e" || text == "i" || text == "j";
        });
        const bool are_mantissas = all_are([](std::string_view text) {
            return length_of_number(text) + 1 == text.size() && text.size() > 1 && text.find_last_of("ED") != text.npos;
        });
        const bool follows = column > 0 && is_used(column - 1);
        const bool precedes = is_used(column + 1) && (are_signs || are_mantissas) && (!is_named || entries.size() > 1);
        for (const auto& [text, row] : entries) {
            if (text.empty()) continue;
            if (precedes || (follows && (is_exponent(text, true) || (are_endings && !is_named)))) {
                throw InputError(fmt::format(
                    "{}: {} could be a part of the number {}. Write each number in one piece, like -1.5e-3, or remove "
                    "{}.",
                    table_.place(row, column), in_quotes(text),
                    in_quotes(table_.text(row, precedes ? column + 1 : column - 1)), table_.column_name(column)));
            }
        }
    }

    /// Without times, only its label shows that the last row is no sample.
    void refuse_total(std::size_t column) const {
        const std::string label = table_.text(table_.rows - 1, column);
        for (const std::string_view word : {"total", "sum", "mean", "average"}) {
            if (lower_case(label) != word || table_.text(0, column) == label) continue;
            throw InputError(fmt::format("{}: the row {} could sum up the others. Remove it, or change its label.",
                                         table_.place(table_.rows - 1, column), in_quotes(label)));
        }
    }

    void require_one_unit(std::size_t column, const Entries& entries) const {
        const Head& head = table_.head(column);
        const auto is_unit_or_none = [](const Entry& entry) {
            return entry.text.empty() || (is_letter(entry.text[0]) && is_unit(entry.text)) || entry.text == "%";
        };
        const bool holds_units =
            head.meaning == Meaning::unit || (head.name.empty() && std::ranges::all_of(entries, is_unit_or_none));
        for (auto later = entries.begin(); later != entries.end(); ++later) {
            for (auto earlier = entries.begin(); earlier != later; ++earlier) {
                // A unit may be given once, in the first row.
                if (earlier->row == 0 && entries.size() == 2 && later->text.empty() && later->row == 1 &&
                    !recurs(column)) {
                    continue;
                }
                // Under a name of its own, "m" and "f" are no prefixes.
                const bool may_scale = head.name.empty() || (is_unit_or_none(*earlier) && is_unit_or_none(*later));
                const bool are_units = is_unit(earlier->text) && is_unit(later->text);
                const bool are_times = is_time_unit(earlier->text) && is_time_unit(later->text);
                if (holds_units || are_times ||
                    ((may_scale || are_units) && differ_by_prefix(earlier->text, later->text))) {
                    refuse_units(column, *earlier, *later);
                }
            }
        }
    }

    [[nodiscard]] bool recurs(std::size_t column) const {
        for (std::size_t row = 1; row < table_.rows; ++row) {
            if (!table_.text(row, column).empty()) return true;
        }
        return false;
    }

    [[noreturn]] void refuse_units(std::size_t column, const Entry& earlier, const Entry& later) const {
        throw InputError(
            fmt::format("{}: the units differ: {} follows {}. Convert all rows to one unit, or remove {} if it holds "
                        "no units.",
                        table_.place(later.row, column), in_quotes(later.text), in_quotes(earlier.text),
                        table_.column_name(column)));
    }

    void leave_out(std::size_t column, const Entries& entries) {
        const std::string& sample = entries[entries[0].text.empty() && entries.size() > 1 ? 1 : 0].text;
        const std::string_view reason = entries.size() > 1 ? "is not a number"
                                        : is_unit(sample)  ? "stands in every row; units are not converted"
                                                           : "stands in every row";
        notes_.push_back(fmt::format("{}: {} is left out, since {} {}.", table_.name, table_.column_name(column),
                                     in_quotes(sample), reason));
    }

    const Table& table_;
    const Roles& roles_;
    std::vector<std::string> notes_;
};

}  // namespace

std::vector<std::string> account_for_leftovers(const Table& table, const Roles& roles) {
    return Leftovers(table, roles).run();
}

}  // namespace ttr::io::data
