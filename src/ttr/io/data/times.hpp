#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "ttr/io/data/table.hpp"

namespace ttr::io::data {

/// A column of times, which may have been rounded.
class Times {
public:
    /// Throws InputError unless each cell is a real number.
    Times(const Table& table, std::size_t column);

    [[nodiscard]] double first() const { return times_.front(); }
    /// Up to the rounding of a computed zero.
    [[nodiscard]] bool starts_at_zero() const;
    [[nodiscard]] bool always_rises() const;
    /// Whether at least three quarters of the steps are near the usual one, so that any others are faults.
    [[nodiscard]] bool is_mostly_even() const;

    struct Span {
        /// From the first time to the last, before rounding.
        double length;
        double uncertainty;
        bool is_rounded;
        /// The step was added again and again in single precision, so the times drift.
        bool has_drift = false;
    };
    /// Empty unless evenly spaced times round to these. There must be at least two.
    [[nodiscard]] std::optional<Span> even_span() const;
    /// The place and the size of the step that stands out.
    [[nodiscard]] std::string unevenness() const;

private:
    struct Interval {
        double low;
        double high;
    };
    [[nodiscard]] double step(std::size_t n) const { return times_[n] - times_[n - 1]; }
    [[nodiscard]] double usual_step() const;
    [[nodiscard]] double printing_error(double time) const;
    [[nodiscard]] std::optional<Interval> possible_steps(double relative_error, bool was_printed) const;
    [[nodiscard]] std::optional<Interval> steps_summed_in_single() const;

    const Table& table_;
    std::size_t column_;
    std::vector<double> times_;
    /// The most significant digits and the lowest place that any time shows, since trailing zeros may be left out.
    int digits_ = 0;
    int last_place_;
};

}  // namespace ttr::io::data
