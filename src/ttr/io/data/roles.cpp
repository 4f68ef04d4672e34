#include "ttr/io/data/roles.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <cmath>

#include "ttr/error.hpp"
#include "ttr/io/data/fields.hpp"
#include "ttr/io/data/names.hpp"
#include "ttr/io/data/times.hpp"
#include "ttr/io/data/units.hpp"
#include "ttr/suggest.hpp"

namespace ttr::io::data {
namespace {

using Columns = std::vector<std::size_t>;

std::string list_of(const Table& table, const Columns& columns) {
    constexpr std::size_t longest = 8;
    std::string list;
    for (std::size_t k = 0; k < std::min(columns.size(), longest); ++k) {
        list += (k == 0 ? "" : ", ") + table.column_name(columns[k]);
    }
    return columns.size() > longest ? list + ", ..." : list;
}

/// By the exact name, by the number, by the name in any case and without its unit, or by any row of the heading.
std::optional<std::size_t> find_column(const Table& table, std::string_view wanted) {
    Columns exact;
    Columns loose;
    Columns aliased;
    const std::string lower = lower_case(unescaped(wanted));
    const auto is_like = [&](const std::string& name) { return bare_name(name) == lower || lower_case(name) == lower; };
    for (std::size_t k = 0; k < table.header.size(); ++k) {
        const Head& head = table.header[k];
        if (head.name == wanted) exact.push_back(k);
        if (is_like(head.name)) loose.push_back(k);
        if (std::ranges::any_of(head.aliases, is_like)) aliased.push_back(k);
    }
    if (loose.empty()) loose = aliased;
    std::size_t number = 0;
    const auto [stop, error] = std::from_chars(wanted.data(), wanted.data() + wanted.size(), number);
    if (error == std::errc() && stop == wanted.data() + wanted.size() && exact.empty()) {
        return number >= 1 && number <= table.columns ? std::optional(number - 1) : std::nullopt;
    }
    const Columns& found = exact.empty() ? loose : exact;
    if (found.size() > 1) {
        throw InputError(fmt::format("{}: {} could be {}. Give --column a number.", table.name, in_quotes(wanted),
                                     list_of(table, found)));
    }
    return found.empty() ? std::nullopt : std::optional(found[0]);
}

Columns chosen_columns(const Table& table, std::string_view wanted) {
    if (wanted.empty()) return {};
    if (const auto column = find_column(table, wanted)) return {*column};
    if (const std::size_t comma = wanted.find(','); comma != wanted.npos) {
        const auto real = find_column(table, trimmed(wanted.substr(0, comma)));
        const auto imag = find_column(table, trimmed(wanted.substr(comma + 1)));
        if (real && imag && real != imag) return {*real, *imag};
    }
    Columns all(table.columns);
    for (std::size_t k = 0; k < all.size(); ++k) all[k] = k;
    std::vector<std::string> names(table.header.size());
    std::ranges::transform(table.header, names.begin(), &Head::name);
    throw InputError(fmt::format("{} has no column {}. Give --column the name or the number of one of these: {}.{}",
                                 table.name, in_quotes(wanted), list_of(table, all), did_you_mean(wanted, names)));
}

/// Gives each column a role, and takes it off the list of those that could hold the values.
class Casting {
public:
    Casting(const Table& table, const DataRequest& request)
        : table_(table), request_(request), chosen_(chosen_columns(table, request.column)) {
        for (std::size_t column = 0; column < table.columns; ++column) {
            const bool is_named = !table.head(column).name.empty();
            if (is_named || any_row([&](std::size_t row) { return !table.text(row, column).empty(); })) {
                open_.push_back(column);
            }
        }
    }

    Roles run() && {
        find_named_time();
        if (!roles_.time) find_time_by_unit();
        skip_labels();
        find_index();
        if (!roles_.time) find_nameless_time();
        if (!roles_.time && roles_.index) settle_counting_column(*roles_.index);
        const Columns values = chosen_.empty() ? value_columns() : chosen_;
        roles_.real = values[0];
        if (values.size() == 2) roles_.imag = values[1];
        return std::move(roles_);
    }

private:
    template <class Test>
    [[nodiscard]] bool any_row(const Test& test) const {
        for (std::size_t row = 0; row < table_.rows; ++row) {
            if (test(row)) return true;
        }
        return false;
    }

    [[nodiscard]] Meaning meaning(std::size_t column) const { return table_.head(column).meaning; }
    [[nodiscard]] bool is_chosen(std::size_t column) const { return std::ranges::count(chosen_, column) > 0; }
    [[nodiscard]] std::string unit(std::size_t column) const {
        const std::string beside = table_.unit_beside(column);
        return beside.empty() ? std::string(unit_in(table_.head(column).name)) : beside;
    }
    [[nodiscard]] std::optional<long> integer(std::size_t row, std::size_t column) const {
        const std::optional<Number> cell = table_.number(row, column);
        if (!cell || (cell->imag && cell->imag->value != 0)) return std::nullopt;
        const double value = cell->real.value;
        return std::abs(value) < 1e15 && value == std::floor(value) ? std::optional(std::lround(value)) : std::nullopt;
    }

    /// Labels, an index and nameless times stand before the values.
    [[nodiscard]] bool first_may_be_axis() const {
        if (open_.size() < 2 || is_chosen(open_[0]) || (roles_.time && *roles_.time < open_[0])) return false;
        const Meaning first = meaning(open_[0]);
        return first == Meaning::unknown || first == Meaning::index || first == Meaning::unit;
    }
    std::size_t take_first() {
        const std::size_t column = open_.front();
        open_.erase(open_.begin());
        return column;
    }

    void find_named_time() {
        if (open_.size() == 1 && chosen_.empty() && meaning(open_[0]) == Meaning::time &&
            table_.head(open_[0]).name[0] != 'T') {
            throw InputError(fmt::format("{} has times in {}, but no values. Add them, or give --column {}.",
                                         table_.name, table_.column_name(open_[0]), open_[0] + 1));
        }
        if (open_.size() < 2) return;
        for (const std::size_t column : open_) {
            if (meaning(column) != Meaning::time || is_chosen(column)) continue;
            // A capital T is as often a temperature, so it is judged as a nameless column is.
            const std::string& name = table_.head(column).name;
            if (name[0] == 'T' && (name.size() == 1 || !is_letter(name[1]))) continue;
            roles_.time = column;
            break;
        }
        if (roles_.time) std::erase(open_, *roles_.time);
    }

    /// Volts before seconds are not the times, though they stand first.
    void find_time_by_unit() {
        Columns numeric = open_;
        std::erase_if(numeric, [&](std::size_t column) { return !table_.number(0, column); });
        if (numeric.size() < 2 || table_.rows < 2) return;
        const auto timed = std::ranges::find_if(numeric, [&](std::size_t k) { return is_time_unit(unit(k)); });
        if (timed == numeric.end() || is_chosen(*timed)) return;
        if (timed == numeric.begin()) {
            if (!is_time_unit(table_.unit_beside(*timed))) return;
        } else {
            if (unit(numeric[0]).empty() || any_row([&](std::size_t row) { return !table_.number(row, *timed); }))
                return;
            const Times times(table_, *timed);
            if (!times.starts_at_zero() || !times.always_rises()) return;
            roles_.notes.push_back(
                fmt::format("{}: {} is taken as the times, for its unit.", table_.name, table_.column_name(*timed)));
        }
        roles_.time = *timed;
        std::erase(open_, *timed);
    }

    /// For a column with numbers. Those without are the business of account_for_leftovers.
    void leave_out(std::size_t column, std::string_view reason) {
        roles_.notes.push_back(
            fmt::format("{}: {} is left out, since {}.", table_.name, table_.column_name(column), reason));
    }

    /// Some oscilloscopes list their settings to the left of the first rows.
    [[nodiscard]] bool is_mostly_empty(std::size_t column) const {
        return !any_row([&](std::size_t row) { return 2 * row >= table_.rows && !table_.text(row, column).empty(); });
    }

    void skip_labels() {
        while (first_may_be_axis()) {
            if (!table_.has_numbers(open_[0])) {
                take_first();
            } else if (open_.size() > 2 && table_.rows > 2 && table_.header.empty() && is_mostly_empty(open_[0])) {
                leave_out(take_first(), "most of it is empty");
            } else {
                return;
            }
        }
    }

    void find_index() {
        if (!first_may_be_axis()) return;
        const std::size_t column = open_[0];
        if (any_row([&](std::size_t row) { return !integer(row, column); })) return;
        std::size_t row = 1;
        while (row < table_.rows && integer(row, column) == integer(row - 1, column).value_or(0) + 1) ++row;
        if (row == table_.rows) {
            roles_.index = take_first();
        } else if (meaning(column) == Meaning::index && roles_.time) {
            leave_out(take_first(), "it is an index");  // pandas keeps the old numbers of the rows that it selects.
        } else if (meaning(column) == Meaning::index) {
            throw InputError(
                fmt::format("{}: the index {} follows {}. Restore the missing rows, or name {} 't' if it holds times.",
                            table_.place(row, column), in_quotes(table_.text(row, column)),
                            in_quotes(table_.text(row - 1, column)), table_.column_name(column)));
        }
    }

    void find_nameless_time() {
        const bool is_capital_t = open_.size() > 1 && meaning(open_[0]) == Meaning::time && !is_chosen(open_[0]);
        if (!(is_capital_t || first_may_be_axis()) || table_.rows < 2) return;
        const std::size_t column = open_[0];
        const auto has_numbers = [&](std::size_t other) { return table_.has_numbers(other); };
        if (roles_.index && std::none_of(open_.begin() + 1, open_.end(), has_numbers)) return;
        // Of two columns, the first must be the times. Otherwise it could be one signal of several.
        const bool is_needed = request_.kind == DataRequest::Kind::samples && !request_.has_time_scale;
        const bool must_be_time =
            !roles_.index && (chosen_.empty() ? open_.size() == 2 && table_.has_numbers(open_[1]) : is_needed);
        if (!must_be_time) {
            const auto is_no_time = [&](std::size_t row) {
                const std::optional<Number> cell = table_.number(row, column);
                return cell && cell->imag && cell->imag->value != 0;
            };
            if (any_row(is_no_time)) return;
            const Times times(table_, column);
            if (!times.even_span() && !times.is_mostly_even()) {
                if (!times.starts_at_zero() || !times.always_rises()) return;
                if (!is_needed) {
                    roles_.notes.push_back(
                        fmt::format("{}: {} is left out. If it holds the times, they are uneven and must be resampled.",
                                    table_.name, table_.column_name(column)));
                    return;
                }
            }
            if (!times.starts_at_zero() && (roles_.index || table_.rows < 4)) return;
        }
        roles_.time = take_first();
        if (roles_.index || open_.size() > 1) {
            roles_.notes.push_back(
                fmt::format("{}: {} is taken as the times.", table_.name, table_.column_name(column)));
        }
    }

    /// 0, 1, 2, ... is an index or the times. Only one of the two leaves the command with one time scale.
    void settle_counting_column(std::size_t column) {
        if (meaning(column) == Meaning::index || request_.kind == DataRequest::Kind::sequence) return;
        const long first = integer(0, column).value_or(0);
        const bool is_time = !request_.has_time_scale && first != 1;
        if (is_time) std::swap(roles_.time, roles_.index);
        roles_.notes.push_back(fmt::format(
            "{}: {} counts {}, {}, ... and is taken as {}", table_.name, table_.column_name(column), first, first + 1,
            is_time ? "the times. If it is an index, give --end or --dt." : "an index, not as the times."));
    }

    Columns value_columns() {
        Columns numeric = open_;
        std::erase_if(numeric, [&](std::size_t column) {
            return meaning(column) != Meaning::imaginary_part && meaning(column) != Meaning::real_part &&
                   !is_missing_value(table_.text(0, column)) && !table_.has_numbers(column);
        });
        if (numeric.empty()) return {open_.at(0)};  // Reading it will name the first fault.
        const auto has_unit = [&](std::size_t column) { return !table_.cell_unit(column).empty(); };
        if (std::ranges::count_if(numeric, has_unit) + 1 == std::ssize(numeric)) {
            for (const std::size_t column : numeric) {
                if (has_unit(column)) leave_out(column, "it has units in its cells; --column picks it");
            }
            std::erase_if(numeric, has_unit);
        }
        if (numeric.size() == 1) return numeric;
        const auto named = [&](Meaning wanted) {
            Columns found = numeric;
            std::erase_if(found, [&](std::size_t column) { return meaning(column) != wanted; });
            return found;
        };
        const Columns real = named(Meaning::real_part);
        const Columns imag = named(Meaning::imaginary_part);
        if (numeric.size() == 2 && real.size() == 1 && imag.size() == 1) return {real[0], imag[0]};
        if (Columns value = named(Meaning::value); value.size() == 1 && imag.empty()) {
            roles_.notes.push_back(fmt::format("{}: the values are taken from {}; --column picks another.", table_.name,
                                               table_.column_name(value[0])));
            return value;
        }
        throw InputError(fmt::format(
            "{}: the values could be in {}. Pick one with --column {}, or a real and an imaginary part with --column "
            "{},{}.",
            table_.place(0, numeric[0]), list_of(table_, numeric), numeric[0] + 1, numeric[0] + 1, numeric[1] + 1));
    }

    const Table& table_;
    const DataRequest& request_;
    Columns chosen_;
    Columns open_;
    Roles roles_;
};

}  // namespace

Roles find_roles(const Table& table, const DataRequest& request) {
    return Casting(table, request).run();
}

}  // namespace ttr::io::data
