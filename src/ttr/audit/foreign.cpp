#include "ttr/audit/foreign.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>

#include "ttr/audit/foreign/slips.hpp"
#include "ttr/error.hpp"
#include "ttr/machine.hpp"
#include "ttr/theory/rounded.hpp"

namespace ttr::audit::foreign {
namespace {

namespace certified = certified;

/// A file that passes with less error than this needs no explanation.
constexpr double negligible_error = 1e-12;

/// How finely to compare.
struct Resolution {
    Resolution(const io::DataFile& file, double allowed)
        : tolerance(allowed),
          counted(
              std::clamp(file.significant_digits.value_or(0), std::numeric_limits<double>::max_digits10, most_digits)),
          digits(std::max(counted, static_cast<int>(-std::log10(allowed))) + 8),
          bits(bits_for_digits(digits)) {}

    double tolerance;
    int counted;
    /// Of the certified values. The margin leaves several digits of the error itself.
    int digits;
    long bits;
};

void require_room(const io::DataFile& file, long expected, const Resolution& resolution) {
    // The file, the right values, a guess and the contour's aliases, each with its scratch.
    constexpr double lists = 16;
    const double ball = sizeof(ComplexBall) + static_cast<double>(resolution.bits) / 4;
    require_memory(lists * ball * static_cast<double>(std::max(std::ssize(file.real), expected)),
                   "Audit a smaller problem.");
}

InputError wrong_count(const Numbers& numbers, const Subject& subject, const Diagnosis& diagnosis,
                       const std::string& content) {
    const std::size_t count = numbers.values.size();
    return InputError(fmt::format(
        "{} has {} value{}, but {} {}. {}", numbers.file.name, count, count == 1 ? "" : "s", content,
        subject.right.values.size(),
        diagnosis.causes.empty() ? "Check the options, and that the file is whole." : diagnosis.causes[0].message));
}

struct Measure {
    /// Completes "the file has 3 values, but ... 4".
    std::string content;
    std::string name;
    /// Set if errors are not relative to the values themselves.
    std::optional<Ball> size{};
};

Report judge(const io::DataFile& file, const Subject& subject, const Measure& measure, const Resolution& resolution) {
    const Numbers numbers(file, resolution.bits + 32);
    const Balls& right = subject.right.values;
    const Comparison comparison = compare(numbers, subject.right, subject.scale);
    const Errors own = comparison.summary();

    Report report;
    report.worst_index = own.worst;
    report.expected = right[own.worst];
    report.max_error = own.max;
    const bool has_scale = measure.size ? measure.size->is_positive() : !comparison.is_against_zeros;
    if (has_scale) report.measure = measure.name;
    if (has_scale && measure.size && own.max > 0) {
        report.max_error = ratio(size_of(numbers.values[own.worst] - report.expected), *measure.size);
    }
    report.correct_digits =
        report.max_error < 1 ? std::min<double>(-std::log10(report.max_error), resolution.counted) : 0;
    const bool has_right_count = numbers.values.size() == right.size();
    report.passed = has_right_count && report.max_error <= resolution.tolerance;
    if (report.passed && own.max <= negligible_error) return report;

    Diagnosis diagnosis = diagnose(numbers, subject);
    if (!has_right_count) {
        if (!diagnosis.is_shifted) throw wrong_count(numbers, subject, diagnosis, measure.content);
        report.warnings.push_back(fmt::format("{} has {} values, not {}; the first {} are compared.", file.name,
                                              numbers.values.size(), right.size(), comparison.end));
    }
    report.causes = std::move(diagnosis.causes);
    if (report.passed && own.max > resolution.tolerance && !comparison.is_against_zeros) {
        report.warnings.push_back(fmt::format(
            "the sum cancels, so its measure is lenient: relative to the largest result, the error is {:.1e}.",
            own.max));
    }
    return report;
}

std::string steps_make(long steps) {
    return fmt::format("n = 0..{} makes", steps);
}

}  // namespace

Report audit_coefficients(const io::DataFile& file, int order, Basis basis, double tolerance) {
    const Resolution resolution(file, tolerance);
    require_memory(bytes_for_rounded_values(order, basis, resolution.digits), "Lower --order.");
    require_room(file, coefficient_count(order, basis), resolution);
    Subject subject{{coefficient_balls(order, basis, resolution.digits)}, Scale::each};
    subject.slips = coefficient_slips(subject.right.values, order, basis, std::ssize(file.real));
    const std::string content = fmt::format("J = {} in the basis {} has", order, name_of(basis));
    return judge(file, subject, {content, "each coefficient"}, resolution);
}

Report audit_weights(const io::DataFile& file, const certified::Problem& problem, double tolerance) {
    const Resolution resolution(file, tolerance);
    require_room(file, problem.steps, resolution);
    Subject subject{{certified::weights(problem, resolution.bits)}, Scale::largest};
    subject.slips = weight_slips(subject.right.values, problem);
    subject.floor = [&problem] {
        Balls impulse(problem.steps + 1);
        impulse[0] = Ball(1);
        return contour_floor(problem, impulse);
    };
    return judge(file, subject, {steps_make(problem.steps), "max|w_j|"}, resolution);
}

Report audit_convolution(const io::DataFile& file, const certified::Problem& problem, const Data& data,
                         double tolerance) {
    const Resolution resolution(file, tolerance);
    require_room(file, problem.steps, resolution);
    // The radii of all the weights add up.
    const long bits = resolution.bits + std::lround(std::log2(static_cast<double>(problem.steps))) + 1;
    Balls samples = data.formula ? certified::samples(data.formula, problem.steps, problem.dt, bits)
                                 : Numbers(*data.file, bits).values;
    if (data.correct_start) samples[0] = samples[0] / Ball(2);
    const Balls weights = certified::weights(problem, bits);
    Ball total;
    for (const ComplexBall& weight : weights) total += size_of(weight);

    Subject subject{{certified::convolve(weights, samples)}, Scale::largest};
    subject.slips = convolution_slips(subject.right.values, problem, samples, data.correct_start);
    subject.floor = [&] { return contour_floor(problem, samples); };
    return judge(file, subject, {steps_make(problem.steps), "sum|w_j| max|g|", total * largest_of(samples)},
                 resolution);
}

}  // namespace ttr::audit::foreign
