#include "ttr/audit/foreign.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <functional>
#include <limits>
#include <optional>
#include <utility>

#include "ttr/audit/foreign/slips.hpp"
#include "ttr/audit/foreign/verdict.hpp"
#include "ttr/error.hpp"
#include "ttr/machine.hpp"
#include "ttr/theory/limits.hpp"
#include "ttr/theory/rounded.hpp"

namespace ttr::audit::foreign {
namespace {

/// The margin is then 8192 digits. The c_l of the highest order cancel by 4600.
constexpr int most_refinements = 10;

void require_room(const io::DataFile& file, long expected, const Resolution& resolution) {
    // The file, the right values, the errors, a guess and the contour's aliases, each with its scratch.
    constexpr double lists = 18;
    const double ball = sizeof(ComplexBall) + static_cast<double>(resolution.bits) / 4;
    require_memory(lists * ball * static_cast<double>(std::max(std::ssize(file.real), expected)),
                   "Audit a smaller problem.");
}

/// Raises the resolution until the attempt can tell the error of the results.
Report resolve(const io::DataFile& file, long expected, double tolerance,
               const std::function<std::optional<Report>(const Resolution&)>& attempt) {
    require_tolerance(tolerance);
    try {
        for (int refinements = 0; refinements <= most_refinements; ++refinements) {
            const Resolution resolution(file, tolerance, refinements);
            require_room(file, expected, resolution);
            if (std::optional<Report> report = attempt(resolution)) return *std::move(report);
        }
        throw certified::NotCertified("the results cannot be told from zero; audit a problem that cancels less");
    } catch (const certified::NotCertified& failure) {
        throw InputError(fmt::format("there are no certified values to compare with: {}", failure.what()));
    }
}

Measure quadrature_measure(const solution::Problem& problem, std::string name) {
    return {.content = fmt::format("n = 0..{} makes", problem.steps),
            .name = std::move(name),
            .effects = {},
            .mend = "Take fewer steps, or compute with more digits."};
}

void describe(Report& report, const char* values, const io::DataFile& file, const solution::Problem& problem) {
    report.subject = fmt::format("{} for K(s) = {}, {}, N = {}, T = {}", values, problem.symbol->span.excerpt(),
                                 problem.method.name(), problem.steps, problem.grid().end);
    const double span = ((std::ssize(file.real) - 1) * problem.dt()).to_double();
    if (file.end && std::abs(*file.end - span) > file.end_uncertainty + 1e-12 * span) {
        report.warnings.push_back(
            fmt::format("the times in {} span {}, but the options make that {}.", file.name, *file.end, span));
    }
}

/// What rounding each term of the convolution to a double may add up to.
Balls rounding_of_terms(Balls weights, Balls data) {
    const Ball rounding = power_of_two(-std::numeric_limits<double>::digits);
    for (ComplexBall& weight : weights) weight = size_of(weight) * rounding;
    for (ComplexBall& sample : data) sample = size_of(sample);
    return certified::convolve(weights, data);
}

certified::Problem exactly(const solution::Problem& problem) {
    if (problem.method.stages() > 1) {
        throw InputError(
            fmt::format("a file can be audited only for a multistep method, not for {}. Choose one with --method.",
                        problem.method.name()));
    }
    return {problem.symbol, problem.method, problem.steps, problem.dt()};
}

}  // namespace

void require_tolerance(double tolerance) {
    if (!(least_tolerance <= tolerance && tolerance <= 1)) {
        throw InputError(fmt::format("--tolerance must lie between {} and 1.", least_tolerance));
    }
}

const io::DataFile* source_of_grid(const io::DataFile& file, const Data& data, long times_given) {
    if (data.file != nullptr) return data.file;
    return times_given < 2 && file.real.size() >= 2 ? &file : nullptr;
}

Report audit_coefficients(const io::DataFile& file, int order, Basis basis, double tolerance) {
    limits::require_order(order, basis);
    const Measure measure{.content = fmt::format("J = {} in the basis {} has", order, name_of(basis)),
                          .name = "each coefficient",
                          .effects = [=](const Balls& errors) { return effects_of_coefficients(errors, order, basis); },
                          .mend = "Take the basis fejer."};
    Report report = resolve(file, coefficient_count(order, basis), tolerance, [&](const Resolution& resolution) {
        require_memory(bytes_for_rounded_values(order, basis, resolution.digits), "Lower --order.");
        Subject subject{{coefficient_balls(order, basis, resolution.digits)}, Scale::each};
        subject.slips = coefficient_slips(subject.right.values, order, basis, std::ssize(file.real));
        return judge(file, subject, measure, resolution);
    });
    report.subject = fmt::format("the coefficients of J = {} in the basis {}", order, name_of(basis));
    const auto [letter, subscript] = coefficient_name(basis, static_cast<int>(report.worst_index));
    report.worst_name = fmt::format("{}_{}", letter, subscript);
    return report;
}

Report audit_weights(const io::DataFile& file, const solution::Problem& problem, double tolerance) {
    const certified::Problem exact = exactly(problem);
    Report report = resolve(file, problem.steps, tolerance, [&](const Resolution& resolution) {
        Subject subject{{certified::weights(exact, resolution.bits)}, Scale::largest};
        const Balls& weights = subject.right.values;
        subject.slips = weight_slips(weights, exact);
        subject.floor = [&exact] {
            Balls impulse(exact.steps + 1);
            impulse[0] = Ball(1);
            return contour_floor(exact, impulse);
        };
        const Gain gain(exact, weights);
        Measure measure = quadrature_measure(problem, "max|w_j|");
        measure.effects = [&](const Balls& errors) { return effects_of_weights(errors, weights, gain); };
        return judge(file, subject, measure, resolution);
    });
    describe(report, "the weights", file, problem);
    report.worst_name = fmt::format("w_{}", report.worst_index);
    return report;
}

Report audit_convolution(const io::DataFile& file, const solution::Problem& problem, const Data& data,
                         double tolerance) {
    if (data.file != nullptr ? std::ssize(data.file->real) != problem.steps + 1 : !data.formula) {
        throw InputError(fmt::format("the data must be a formula, or {} samples.", problem.steps + 1));
    }
    const certified::Problem exact = exactly(problem);
    Report report = resolve(file, problem.steps, tolerance, [&](const Resolution& resolution) {
        // The radii of all the weights add up.
        const long bits = resolution.bits + std::lround(std::log2(static_cast<double>(problem.steps))) + 1;
        Balls samples = data.formula ? certified::samples(data.formula, exact.steps, exact.dt, bits)
                                     : Numbers(*data.file, bits).values;
        if (data.correct_start) samples[0] = samples[0] / Ball(2);
        const Balls weights = certified::weights(exact, bits);

        Subject subject{{certified::convolve(weights, samples)}, Scale::largest};
        const Balls& results = subject.right.values;
        subject.slips = convolution_slips(results, exact, samples, data.correct_start);
        subject.floor = [&] { return contour_floor(exact, samples); };
        const Gain gain(exact, weights);
        Measure measure = quadrature_measure(problem, "sum|w_j| max|g|");
        measure.size = gain.most * largest_of(samples);
        measure.least_errors = [&] { return rounding_of_terms(weights, samples); };
        measure.effects = [&](const Balls& errors) { return effects_of_results(errors, results, samples, gain); };
        return judge(file, subject, measure, resolution);
    });
    if (data.file != nullptr) {
        report.warnings.insert(report.warnings.begin(), data.file->notes.begin(), data.file->notes.end());
    }
    describe(report, "K(d/dt) g", file, problem);
    report.worst_name = fmt::format("t = {}", (static_cast<long>(report.worst_index) * exact.dt).to_double());
    return report;
}

}  // namespace ttr::audit::foreign
