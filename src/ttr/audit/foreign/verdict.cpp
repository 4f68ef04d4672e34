#include "ttr/audit/foreign/verdict.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <utility>

#include "ttr/error.hpp"

namespace ttr::audit::foreign {
namespace {

/// A file that passes with less error than this needs no explanation.
constexpr double negligible_error = 1e-12;

/// How much more a harsh measure is allowed.
constexpr double harsh_allowance = 100;

/// A code in double is as good as can be asked if it stays within this factor of correct rounding.
constexpr double arithmetic_allowance = 100;

InputError wrong_count(const Numbers& numbers, const Subject& subject, const Diagnosis& diagnosis,
                       const std::string& content) {
    const std::size_t count = numbers.values.size();
    return InputError(fmt::format(
        "{} has {} value{}, but {} {}. {}", numbers.file.name, count, count == 1 ? "" : "s", content,
        subject.right.values.size(),
        diagnosis.causes.empty() ? "Check the options, and that the file is whole." : diagnosis.causes[0].message));
}

double digits_of(double error, const Resolution& resolution) {
    return error < 1 ? std::min<double>(-std::log10(error), resolution.counted) : 0;
}

bool is_resolved(const Effect& effect, const Resolution& resolution) {
    const Ball unseen = pow(Ball(10, ComplexBall::least_precision), -resolution.counted - 1);
    return (effect.error / 1000 + unseen - effect.doubt).is_positive();
}

std::vector<ResultCheck> checks_of(const std::vector<Effect>& effects, double tolerance) {
    // A tight tolerance asks about the last digits of the values, which any use of them loses.
    const double limit = std::max(tolerance, default_tolerance);
    const double harsh_limit = std::max(limit, std::min(harsh_allowance * limit, std::sqrt(limit)));
    std::vector<ResultCheck> checks;
    checks.reserve(effects.size());
    for (const Effect& effect : effects) {
        checks.push_back(
            {effect.id, effect.description, ratio(effect.error, 1), effect.is_harsh ? harsh_limit : limit});
    }
    return checks;
}

double largest_error(const std::vector<ResultCheck>& checks) {
    return checks.empty() ? 0 : std::ranges::max(checks, {}, &ResultCheck::error).error;
}

/// As if doubles had unlimited exponents.
Balls errors_of_doubles(const Balls& right, const Measure& measure) {
    if (measure.least_errors) return measure.least_errors();
    Balls errors;
    for (const ComplexBall& value : right) {
        const Ball unit = power_of_two(std::isfinite(value.log2_lower()) ? std::lround(value.log2_upper()) : 0);
        errors.push_back(ComplexBall((value / unit).to_complex()) * unit - value);
    }
    return errors;
}

/// Says why values within the tolerance lead to wrong results.
void explain_results(Report& report, const Balls& right, const Measure& measure) {
    const std::vector<ResultCheck> best =
        checks_of(measure.effects(errors_of_doubles(right, measure)), report.tolerance);
    const double least = largest_error(best);
    Cause cause{"ill_conditioned", ""};
    if (std::ranges::all_of(best, &ResultCheck::passed)) {
        cause = {"amplified_error",
                 fmt::format("The errors are small beside {}, but the results are far smaller than the numbers that "
                             "make them. Rounding to doubles accounts for an error of {:.1e} in them.",
                             measure.name, least)};
    } else if (report.result_error / arithmetic_allowance <= least && report.max_error <= negligible_error) {
        cause.message = fmt::format(
            "The file is as good as doubles allow, and yet its results are wrong: the problem is so ill-conditioned "
            "that rounding to doubles alone leaves an error of {:.1e} in them. {}",
            least, measure.mend);
        report.causes.clear();
    } else {
        cause.message = fmt::format(
            "The file is worse than doubles allow, but the problem is so ill-conditioned that rounding to doubles "
            "alone would leave an error of {:.1e} in the results. {}",
            least, measure.mend);
    }
    report.causes.push_back(std::move(cause));
}

/// What a file that passes is not good for.
void warn_of_limits(Report& report, const Subject& subject, const Comparison& comparison) {
    if (report.result_error > report.tolerance) {
        report.warnings.push_back(fmt::format(
            "the values are within the tolerance, but the results that they lead to have an error of up to {:.1e}.",
            report.result_error));
    }
    if (subject.scale == Scale::each || comparison.is_against_zeros) return;
    double largest_lost = 0;
    for (std::size_t k = 0; k < comparison.end; ++k) {
        const double share = ratio(size_of(subject.right.values[k]), comparison.scales[k]);
        if (comparison.errors[k] > share / 2) largest_lost = std::max(largest_lost, share);
    }
    if (largest_lost <= negligible_error) return;
    report.warnings.push_back(fmt::format(
        "some values of up to {:.1e} times the largest have no correct digit. If they matter, lower --tolerance.",
        largest_lost));
}

}  // namespace

Resolution::Resolution(const io::DataFile& file, double allowed, int refinements)
    : tolerance(allowed),
      counted(std::clamp(file.significant_digits.value_or(0), std::numeric_limits<double>::max_digits10, most_digits)),
      digits(std::max(counted, static_cast<int>(-std::log10(allowed))) + (8 << refinements)),
      bits(bits_for_digits(digits)) {}

std::optional<Report> judge(const io::DataFile& file, const Subject& subject, const Measure& measure,
                            const Resolution& resolution) {
    const Numbers numbers(file, resolution.bits + 32);
    const Balls& right = subject.right.values;
    const bool has_right_count = numbers.values.size() == right.size();

    Report report;
    report.tolerance = resolution.tolerance;
    report.warnings = file.notes;
    if (has_right_count) {
        Balls errors(right.size());
        std::ranges::transform(numbers.values, right, errors.begin(), std::minus{});
        const std::vector<Effect> effects = measure.effects(errors);
        for (const Effect& effect : effects) {
            if (!is_resolved(effect, resolution)) return std::nullopt;
        }
        report.results = checks_of(effects, resolution.tolerance);
    }

    const Comparison comparison = compare(numbers, subject.right, subject.scale);
    const Errors own = comparison.summary();
    report.worst_index = own.worst;
    report.expected = right[own.worst];
    report.max_error = own.max;
    const bool has_scale = measure.size ? measure.size->is_positive() : !comparison.is_against_zeros;
    if (has_scale) report.measure = measure.name;
    if (has_scale && measure.size && own.max > 0) {
        report.max_error = ratio(size_of(numbers.values[own.worst] - report.expected), *measure.size);
    }
    report.correct_digits = digits_of(report.max_error, resolution);
    report.result_error = std::max(has_right_count ? largest_error(report.results) : own.max, report.max_error);
    report.result_digits = digits_of(report.result_error, resolution);

    const bool has_right_values = has_right_count && report.max_error <= resolution.tolerance;
    report.passed = has_right_values && std::ranges::all_of(report.results, &ResultCheck::passed);
    if (report.passed) warn_of_limits(report, subject, comparison);
    if (report.passed && own.max <= negligible_error) return report;

    Diagnosis diagnosis = diagnose(numbers, subject);
    if (!has_right_count) {
        if (!diagnosis.is_shifted) throw wrong_count(numbers, subject, diagnosis, measure.content);
        report.warnings.push_back(fmt::format("{} has {} values, not {}; the first {} are compared.", file.name,
                                              numbers.values.size(), right.size(), comparison.end));
    }
    report.causes = std::move(diagnosis.causes);
    if (has_right_values && !report.passed) explain_results(report, right, measure);
    return report;
}

}  // namespace ttr::audit::foreign
