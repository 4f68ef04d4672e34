#include "ttr/solution/run.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "ttr/certified/cost.hpp"
#include "ttr/cq/problem.hpp"
#include "ttr/cq/stages.hpp"
#include "ttr/cq/warnings.hpp"
#include "ttr/machine.hpp"
#include "ttr/number/work_limit.hpp"
#include "ttr/symbol/quadrature.hpp"
#include "ttr/symbol/sector.hpp"
#include "ttr/symbol/values.hpp"

namespace ttr::solution {
namespace {

bool has_complex_kernel(const Problem& problem) {
    return !problem.values().has_real_kernel().value_or(true);
}

/// `width` is the number of entries of a weight.
void require_room(const Problem& problem, long width, bool is_complex, const Settings& settings) {
    const auto steps = static_cast<double>(problem.steps * width);
    const double numbers = steps * (is_complex ? 3 : 2);
    require_memory(
        std::max(cq::bytes_for(problem.grid(), is_complex, width, settings.discrete.contour) + steps * sizeof(double),
                 numbers * (2 * sizeof(double) + settings.bytes_per_number)),
        "Take fewer steps.");
    constexpr double least_seconds_per_step = 1e-7;
    require_time(steps * least_seconds_per_step, "Take fewer steps.");
}

/// Where the symbol's text left a singularity open, the certified sum decides, if it is affordable.
template <class Certify>
cq::Result settled(symbol::Result result, const Problem& problem, const Certify& certify) {
    constexpr long most_steps = 5000;
    constexpr double most_seconds = 10;
    if (!result.is_undecided || problem.steps > most_steps) return result;
    try {
        const TimeLimit limit(most_seconds);
        const certified::Balls exact = certify({problem.symbol, problem.method, problem.steps, problem.dt()});
        for (std::size_t n = 0; n < exact.size(); ++n) {
            const double error = std::abs(exact[n].to_complex() - result[n]) + std::exp2(exact[n].log2_radius());
            if (!(error <= 4 * result.error_estimate)) return result;
        }
        result.warnings.erase(result.warnings.begin());
    } catch (const certified::NotCertified&) {
        // The warning stands.
    } catch (const InputError&) {
        // There are no weights, as the warning feared.
    }
    return result;
}

}  // namespace

std::vector<std::string> Outcome::warnings() const {
    std::vector<std::string> all(result.warnings.size());
    std::ranges::transform(result.warnings, all.begin(), &cq::Warning::message);
    all.insert(all.end(), notes.begin(), notes.end());
    return all;
}

std::optional<Input> input_of(const Data& data) {
    if (const auto* formula = std::get_if<formula::Expression>(&data)) return *formula;
    if (const auto* curve = std::get_if<Curve>(&data)) return *curve;
    return std::nullopt;
}

cq::Result result_of(std::span<const Complex> values) {
    const bool is_complex = std::ranges::any_of(values, [](Complex value) { return value.imag() != 0; });
    cq::Result result;
    for (const Complex value : values) {
        result.real.push_back(value.real());
        if (is_complex) result.imag.push_back(value.imag());
    }
    return result;
}

symbol::Samples samples_for(const Problem& problem, const Input& data, const cq::Options& options) {
    if (data.formula) {
        return symbol::sample_for(problem.method, data.formula, problem.steps, problem.end, cq::tolerance_of(options),
                                  options.threads);
    }
    const std::vector<double> times = problem.method.stages() == 1 ? symbol::times_of(problem.steps, problem.end)
                                                                   : cq::sample_times(problem.method, problem.grid());
    std::vector<Complex> values(times.size());
    data.curve(times, values);
    const auto bad = std::ranges::find_if_not(values, symbol::is_finite);
    if (bad != values.end()) {
        throw InputError(
            fmt::format("the data have no finite value at t = {}. Give them one there, or ask for an accuracy.",
                        times[bad - values.begin()]));
    }
    cq::Result parts = result_of(values);
    return {std::move(parts.real), std::move(parts.imag)};
}

Outcome weights(const Problem& problem, const Settings& settings) {
    require_room(problem, long{problem.method.stages()} * problem.method.stages(), has_complex_kernel(problem),
                 settings);
    if (!problem.symbol) return {{}, cq::weights(problem.values(), problem.method, problem.grid(), settings.discrete)};
    return {{},
            settled(symbol::weights(problem.symbol, problem.method, problem.grid(), settings.discrete), problem,
                    [](const certified::Problem& exact) { return certified::weights(exact); })};
}

cq::Modes modes(const Problem& problem, const cq::Options& options) {
    if (!problem.symbol) return cq::modes(problem.values(), problem.method, problem.grid(), options);
    return symbol::modes(problem.symbol, problem.method, problem.grid(), options);
}

cq::Result discrete_sum(const Problem& problem, const Data& data, const Settings& settings) {
    const cq::Options& options = settings.discrete;
    const bool is_complex = has_complex_kernel(problem);
    const int stages = problem.method.stages();
    if (stages > 1 && std::holds_alternative<symbol::Samples>(data)) {
        throw InputError(
            fmt::format("{} needs the data at its stages, between the times of the samples. Give --data with a "
                        "formula, or choose a multistep method.",
                        problem.method.name()));
    }
    cq::require_valid_start(problem.method, options.correct_start);
    require_room(problem, stages, is_complex, settings);
    std::optional<symbol::Samples> sampled;
    if (const std::optional<Input> input = input_of(data)) sampled = samples_for(problem, *input, options);
    const symbol::Samples& samples = sampled ? *sampled : std::get<symbol::Samples>(data);
    // Only the samples tell whether data such as sqrt(1-t) are complex.
    if (!is_complex && !samples.imag.empty()) require_room(problem, stages, true, settings);
    if (!problem.symbol)
        return cq::Plan(problem.values(), problem.method, problem.grid(), options).apply(samples.real, samples.imag);
    const auto certify = [&](const certified::Problem& exact) {
        certified::Balls balls = certified::samples(samples.real, samples.imag);
        if (options.correct_start) balls[0] = balls[0] * power_of_two(-1);
        return certified::apply(exact, balls);
    };
    return settled(symbol::apply(problem.symbol, problem.method, problem.grid(), samples, options), problem, certify);
}

CertifiedOutcome certified_weights(const Problem& problem, int digits) {
    // Both parts of each weight, as a Decimal and again as text.
    require_memory(static_cast<double>(problem.steps) * 4 * (digits + 64), "Lower --steps or --digits.");
    certified::require_feasible({problem.symbol, problem.method, problem.steps, problem.dt()}, digits);
    CertifiedOutcome outcome;
    try {
        outcome.weights =
            certified::rounded_weights({problem.symbol, problem.method, problem.steps, problem.dt()}, digits);
    } catch (const certified::NotCertified& failure) {
        outcome.warnings.emplace_back(failure.what());
    }
    if (const std::optional<cq::Warning> warning = cq::method_warning(problem.method)) {
        outcome.warnings.push_back(warning->message);
    }
    return outcome;
}

}  // namespace ttr::solution
