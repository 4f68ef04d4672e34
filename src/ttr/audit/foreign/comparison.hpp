#pragma once

#include <optional>
#include <span>
#include <vector>

#include "ttr/audit/foreign.hpp"
#include "ttr/audit/measure.hpp"

/// A file's numbers beside a list that they may stand for. In balls, since neither need fit in a double.
namespace ttr::audit::foreign {

struct Numbers {
    Numbers(const io::DataFile& source, long precision);

    const io::DataFile& file;
    Balls values;
    /// How far printing may have moved each value: half a unit in its last place.
    std::vector<Ball> rounding;
};

enum class Scale {
    each,     ///< an error is relative to its own value
    largest,  ///< or to the largest of the list
};

/// Value k of the file is set beside values[k + offset].
struct Reference {
    Balls values;
    long offset = 0;
};

/// Where the two overlap. The errors are 0 elsewhere.
struct Comparison {
    std::size_t first = 0;
    std::size_t end = 0;
    /// The distances, and what they are relative to: 1 in place of a zero.
    std::vector<double> errors;
    std::vector<Ball> scales;
    bool is_against_zeros = true;

    [[nodiscard]] Errors summary() const { return summarize(errors); }
};

Comparison compare(const Numbers& numbers, const Reference& reference, Scale scale);

/// Too few printed digits or single precision, if either accounts for the errors.
std::optional<Cause> lost_precision(const Numbers& numbers, const Comparison& comparison);

/// Too few printed digits, if they may be a good part of the largest error, which is not zero.
std::optional<Cause> share_of_printing(const Numbers& numbers, const Comparison& comparison);

/// |z|, to the few digits that an error needs.
Ball size_of(const ComplexBall& z);
/// Of the values that are certainly not zero.
Ball largest_of(std::span<const ComplexBall> values);
Ball largest_radius(std::span<const ComplexBall> values);

/// The nearest finite double.
double ratio(const Ball& top, const Ball& bottom);

}  // namespace ttr::audit::foreign
