#include "ttr/audit/foreign/comparison.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <limits>

#include "ttr/error.hpp"
#include "ttr/nearest_double.hpp"

namespace ttr::audit::foreign {
namespace {

constexpr long size_precision = ComplexBall::least_precision;

Rational exact_value(const io::DataFile& file, const std::string& text) {
    std::optional<Rational> value = Rational::from_decimal(text);
    if (!value) throw InputError(file.name + " has an exponent past a million. Write 0 for so small a value.");
    return *std::move(value);
}

/// The power of ten of the first digit. Empty for zero.
std::optional<long> leading_place(const std::string& text) {
    const std::size_t end = std::min(text.find('e'), text.size());
    const std::size_t first = text.find_first_of("123456789");
    if (first >= end) return std::nullopt;
    const std::size_t point = std::min(text.find('.'), end);
    const long exponent = end < text.size() ? std::strtol(&text[end + 1], nullptr, 10) : 0;
    return exponent + static_cast<long>(point) - static_cast<long>(first) - (first < point ? 1 : 0);
}

/// Formats such as %g drop trailing zeros, so the longest number of the file tells the format, and not this one.
Ball half_unit(const io::DataFile& file, const std::string& text) {
    if (!file.significant_digits) return {};
    std::optional<long> place = leading_place(text);
    if (place) *place -= *file.significant_digits - 1;
    if (file.decimal_places) place = std::max<long>(place.value_or(-*file.decimal_places), -*file.decimal_places);
    return place ? pow(Ball(10, size_precision), *place) / 2 : Ball();
}

/// Whether it is a float, or was printed from one.
bool is_single(double value, double rounding) {
    if (!(std::abs(value) <= std::numeric_limits<float>::max())) return false;
    const auto single = static_cast<float>(value);
    return std::abs(value - single) <= rounding || nearest_double(fmt::format("{}", single)) == value;
}

bool has_single_precision(const Numbers& numbers, double error) {
    const io::DataFile& file = numbers.file;
    // Any number of seven digits is near a float, and many of eight are. Only longer ones allow for arithmetic too.
    const int digits = file.significant_digits.value_or(std::numeric_limits<double>::max_digits10);
    const double ulps = file.is_float32 || digits > 8 ? 16 : 1;
    if (error > ulps * std::numeric_limits<float>::epsilon()) return false;
    if (file.is_float32) return true;
    if (digits < 8 || error < 1e-12) return false;
    for (std::size_t k = 0; k < file.real.size(); ++k) {
        const double rounding = numbers.rounding[k].to_double();
        if (!is_single(file.real[k], rounding)) return false;
        if (!file.imag.empty() && !is_single(file.imag[k], rounding)) return false;
    }
    return true;
}

bool has_too_few_digits(const Numbers& numbers, const Comparison& comparison, double error) {
    // Rounding could turn any small list into zeros, but that is not likely to be what happened.
    if (!numbers.file.significant_digits || (error > 0.1 && numbers.file.significant_digits == 1)) return false;
    for (std::size_t k = comparison.first; k < comparison.end; ++k) {
        // What was printed had errors too. They must be the lesser part.
        if (comparison.errors[k] > ratio(numbers.rounding[k], comparison.scales[k]) + error / 3) return false;
    }
    return true;
}

std::string printed_format(const io::DataFile& file) {
    const auto has_all_places = [&](const std::string& text) {
        const std::size_t point = text.find('.');
        return point != std::string::npos && std::ssize(text) - static_cast<long>(point) - 1 == file.decimal_places;
    };
    const bool is_fixed = std::ranges::all_of(file.real_text, has_all_places);
    const int count = is_fixed ? *file.decimal_places : *file.significant_digits;
    return fmt::format("{} {}{}", count, is_fixed ? "decimal place" : "significant digit", count == 1 ? "" : "s");
}

Cause few_digits(const io::DataFile& file) {
    const bool is_short = file.significant_digits < std::numeric_limits<double>::max_digits10;
    return {"few_digits", fmt::format("The values were printed with too few digits: {}.{}", printed_format(file),
                                      is_short ? " Print them with %.17g." : "")};
}

}  // namespace

Numbers::Numbers(const io::DataFile& source, long precision) : file(source) {
    if (file.real.empty()) throw InputError(file.name + " has no values.");
    if (file.real_text.empty()) {
        for (const ComplexBall& value : certified::samples(file.real, file.imag)) {
            values.push_back(value.with_precision(precision));
        }
        rounding.resize(values.size());
        return;
    }
    for (std::size_t k = 0; k < file.real.size(); ++k) {
        Ball imag;
        rounding.push_back(half_unit(file, file.real_text.at(k)));
        if (!file.imag.empty()) {
            imag = Ball(exact_value(file, file.imag_text[k]), precision);
            rounding[k] = size_of({rounding[k], half_unit(file, file.imag_text[k])});
        }
        values.emplace_back(Ball(exact_value(file, file.real_text[k]), precision), imag);
    }
}

Ball size_of(const ComplexBall& z) {
    return abs(z.with_precision(size_precision));
}

Ball largest_radius(std::span<const ComplexBall> values) {
    const double exponent = std::ranges::max_element(values, {}, &ComplexBall::log2_radius)->log2_radius();
    constexpr double widest = 1e15;
    return exponent < -widest ? Ball() : power_of_two(std::lround(std::min(exponent, widest)));
}

Ball largest_of(std::span<const ComplexBall> values) {
    Ball largest;
    for (const ComplexBall& value : values) {
        Ball size = size_of(value);
        if ((size - largest).is_positive()) largest = std::move(size);
    }
    return largest;
}

double ratio(const Ball& top, const Ball& bottom) {
    return std::min((top / bottom).to_double(), std::numeric_limits<double>::max());
}

Comparison compare(const Numbers& numbers, const Reference& reference, Scale scale) {
    const long count = std::ssize(numbers.values);
    const long first = std::clamp(-reference.offset, 0L, count);
    const long end = std::clamp(std::ssize(reference.values) - reference.offset, first, count);
    Comparison result{static_cast<std::size_t>(first), static_cast<std::size_t>(end), std::vector<double>(count),
                      std::vector<Ball>(count, 1)};
    const Ball largest = largest_of(reference.values);
    for (long k = first; k < end; ++k) {
        const ComplexBall& exact = reference.values[k + reference.offset];
        const bool is_nonzero = std::isfinite(exact.log2_lower());
        result.is_against_zeros &= !is_nonzero;
        if (largest.is_positive()) result.scales[k] = scale == Scale::each && is_nonzero ? size_of(exact) : largest;
        // The radii lie far below the digits that are counted, so a difference within them is none.
        const ComplexBall difference = numbers.values[k] - exact;
        if (std::isfinite(difference.log2_lower())) result.errors[k] = ratio(size_of(difference), result.scales[k]);
    }
    return result;
}

std::optional<Cause> lost_precision(const Numbers& numbers, const Comparison& comparison) {
    const double error = comparison.summary().max;
    if (error == 0 || comparison.is_against_zeros) return std::nullopt;
    if (!numbers.file.is_float32 && has_too_few_digits(numbers, comparison, error)) return few_digits(numbers.file);
    if (!has_single_precision(numbers, error)) return std::nullopt;
    return Cause{"float32", "The values have single precision (float32). Compute and store them as doubles."};
}

std::optional<Cause> share_of_printing(const Numbers& numbers, const Comparison& comparison) {
    const Errors errors = comparison.summary();
    if (ratio(numbers.rounding[errors.worst], comparison.scales[errors.worst]) < errors.max / 3) return std::nullopt;
    return few_digits(numbers.file);
}

}  // namespace ttr::audit::foreign
