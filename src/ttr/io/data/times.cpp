#include "ttr/io/data/times.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <limits>

#include "ttr/error.hpp"
#include "ttr/nearest_double.hpp"

namespace ttr::io::data {
namespace {

constexpr double epsilon = std::numeric_limits<double>::epsilon();
constexpr double single_epsilon = std::numeric_limits<float>::epsilon();

/// Empty unless a decimal of so many digits lies between the bounds.
std::optional<double> decimal_between(double low, double high, int digits) {
    const double decimal = nearest_double(fmt::format("{:.{}e}", low + (high - low) / 2, digits - 1));
    return low <= decimal && decimal <= high ? std::optional(decimal) : std::nullopt;
}

/// People choose a round end time, step or sampling rate. Returns the end time for the roundest that fits.
double roundest_length(double low_step, double high_step, double steps) {
    for (int digits = 1; digits <= std::numeric_limits<double>::digits10; ++digits) {
        if (const auto length = decimal_between(low_step * steps, high_step * steps, digits)) return *length;
        if (const auto step = decimal_between(low_step, high_step, digits)) {
            const double length = *step * steps;
            return decimal_between(length * (1 - 2 * epsilon), length * (1 + 2 * epsilon), 15).value_or(length);
        }
        if (const auto rate = decimal_between(1 / high_step, 1 / low_step, digits)) return steps / *rate;
    }
    return (low_step + high_step) / 2 * steps;
}

}  // namespace

Times::Times(const Table& table, std::size_t column)
    : table_(table), column_(column), last_place_(std::numeric_limits<int>::max()) {
    times_.reserve(table.rows);
    for (std::size_t row = 0; row < table.rows; ++row) {
        const Number time = table.finite_number(row, column);
        if (time.imag && time.imag->value != 0) {
            throw InputError(
                fmt::format("{}: the time {} is not real. If {} holds no times, choose the values with --column.",
                            table.place(row, column), in_quotes(table.text(row, column)), table.column_name(column)));
        }
        times_.push_back(time.real.value);
        if (time.real.digits == 0) continue;
        digits_ = std::max(digits_, time.real.digits);
        last_place_ = std::min(last_place_, time.real.last_place);
    }
}

bool Times::starts_at_zero() const {
    return std::abs(first()) <= 4 * epsilon * std::abs(times_.back());
}

bool Times::always_rises() const {
    return std::ranges::adjacent_find(times_, std::greater_equal()) == times_.end();
}

double Times::usual_step() const {
    std::vector<double> steps;
    for (std::size_t n = 1; n < times_.size(); ++n) steps.push_back(step(n));
    const auto median = steps.begin() + (std::ssize(steps) - 1) / 2;
    std::ranges::nth_element(steps, median);
    return *median;
}

bool Times::is_mostly_even() const {
    const double usual = usual_step();
    std::size_t even = 0;
    for (std::size_t n = 1; n < times_.size(); ++n) even += std::abs(step(n) - usual) < usual / 10 ? 1U : 0U;
    return 4 * even >= 3 * (times_.size() - 1);
}

/// Half a unit in the last place, whether the format fixed the places or the significant digits.
double Times::printing_error(double time) const {
    if (digits_ == 0) return 0;
    const double leading_place = std::floor(std::log10(std::abs(time)));
    return std::pow(10.0, std::max<double>(last_place_, leading_place - digits_ + 1)) / 2;
}

/// Each time confines the step to an interval; this is their intersection.
std::optional<Times::Interval> Times::possible_steps(double relative_error, bool was_printed) const {
    const auto error = [&](double time) {
        return relative_error * std::abs(time) + (was_printed ? printing_error(time) : 0);
    };
    const double start_error = starts_at_zero() ? std::abs(first()) : error(first());
    Interval steps{0, std::numeric_limits<double>::max()};
    for (std::size_t n = 1; n < times_.size(); ++n) {
        const auto count = static_cast<double>(n);
        // The last term allows for times made by adding the step n times.
        const double slack = start_error + error(times_[n]) + count * epsilon * std::abs(times_[n]);
        steps.low = std::max(steps.low, (times_[n] - first() - slack) / count);
        steps.high = std::min(steps.high, (times_[n] - first() + slack) / count);
        if (!(steps.low <= steps.high)) return std::nullopt;
    }
    return steps;
}

/// The steps whose running sum in single precision gives these very times. Each sum rises with the step, so bisection
/// finds the least step that never falls short of a time, and the least that overshoots one.
std::optional<Times::Interval> Times::steps_summed_in_single() const {
    constexpr float largest = std::numeric_limits<float>::max();
    if (std::max(std::abs(first()), std::abs(times_.back())) > largest) return std::nullopt;
    std::vector<double> slack(times_.size());
    std::ranges::transform(times_, slack.begin(),
                           [&](double time) { return printing_error(time) + single_epsilon / 2 * std::abs(time); });
    const auto strays = [&](float step, double direction) {
        auto sum = static_cast<float>(first());
        for (std::size_t n = 1; n < times_.size(); ++n) {
            sum += step;
            if (direction * (sum - times_[n]) > slack[n]) return true;
        }
        return false;
    };
    const auto least_step = [&](const auto& test) {
        std::uint32_t low = 0;  // Positive floats are in the order of their bits.
        for (auto high = std::bit_cast<std::uint32_t>(largest); low < high;) {
            const std::uint32_t middle = low + (high - low) / 2;
            if (test(std::bit_cast<float>(middle))) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return std::bit_cast<float>(low);
    };
    const float low = least_step([&](float step) { return !strays(step, -1); });
    const float too_high = least_step([&](float step) { return strays(step, 1); });
    if (low >= too_high) return std::nullopt;
    return Interval{low * (1 - single_epsilon), too_high};
}

std::optional<Times::Span> Times::even_span() const {
    // 0, 0.1, 0.2, 0.4, 0.5 are multiples of 0.125 rounded, but more likely lack a row: no step may be twice another.
    Interval seen{step(1), step(1)};
    for (std::size_t n = 2; n < times_.size(); ++n) seen = {std::min(seen.low, step(n)), std::max(seen.high, step(n))};
    const double length = starts_at_zero() ? times_.back() : times_.back() - first();
    if (!(seen.low > 0 && seen.high < 1.75 * seen.low && std::isfinite(length))) return std::nullopt;

    const auto count = static_cast<double>(times_.size() - 1);
    if (const auto steps = possible_steps(4 * epsilon, false)) {
        // Times as short as 0, 1, 2 mean what they say, so rounding may hide a thousandth of the length at most.
        const double hidden = table_.is_float32 ? single_epsilon * length : printing_error(times_.back());
        return Span{length, std::min(hidden, length / 1000) + (steps->high - steps->low) * count, false};
    }
    const auto roundest_span = [&](const Interval& steps, bool has_drift) {
        const double roundest = roundest_length(steps.low, steps.high, count);
        return Span{roundest, std::max(steps.high * count - roundest, roundest - steps.low * count), true, has_drift};
    };
    if (const auto steps = possible_steps(4 * epsilon, true)) return roundest_span(*steps, false);
    const auto multiplied = possible_steps(2 * single_epsilon, true);
    if (multiplied) return roundest_span(*multiplied, false);
    const auto summed = steps_summed_in_single();
    return summed ? std::optional(roundest_span(*summed, true)) : std::nullopt;
}

std::string Times::unevenness() const {
    const auto shown = [&](std::size_t n) { return in_quotes(table_.text(n, column_)); };
    for (std::size_t n = 1; n < times_.size(); ++n) {
        if (step(n) > 0) continue;
        return fmt::format("{}: the times do not rise: {} follows {}.", table_.place(n, column_), shown(n),
                           shown(n - 1));
    }
    const double usual = usual_step();
    double largest = 0;
    for (std::size_t n = 1; n < times_.size(); ++n) largest = std::max(largest, std::abs(step(n) - usual));
    // One wrong time spoils two steps about equally, and the first of them ends at it.
    std::size_t n = 1;
    while (std::abs(step(n) - usual) < 0.6 * largest) ++n;
    return fmt::format("{}: the times are not evenly spaced: {} follows {}, but the usual step is {:.10g}.",
                       table_.place(n, column_), shown(n), shown(n - 1), usual);
}

}  // namespace ttr::io::data
