#include "ttr/solution/nonlinear/solve.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "ttr/cq/problem.hpp"
#include "ttr/solution/answer.hpp"
#include "ttr/solution/nonlinear/equal_steps.hpp"
#include "ttr/solution/nonlinear/refinement.hpp"
#include "ttr/solution/time_errors.hpp"

namespace ttr::solution::nonlinear {
namespace {

std::string in_words(Complex u) {
    return u.imag() == 0 ? fmt::format("{:.3g}", u.real()) : fmt::format("{:.3g}{:+.3g}i", u.real(), u.imag());
}

/// With the digits that its error leaves.
std::string time_in_words(double time, double error) {
    const double digits = time == 0 ? 1 : std::clamp(std::log10(time / error), 2.0, 9.0);
    return fmt::format("{:.{}g}", time, static_cast<int>(digits));
}

std::string end_in_words(const Equation& equation, const Solution& solution) {
    const auto [cause, time, u, f] = *solution.stop;
    const std::string at = time_in_words(time, solution.time_error);
    if (cause == Stop::Cause::too_much_work) {
        return fmt::format(
            "the solution varies too fast to be followed past t = {:.3g}, or slides along a jump of the right side. "
            "The values end there.",
            time);
    }
    if (cause == Stop::Cause::amplified_errors) {
        return fmt::format(
            "the equation amplifies its rounding errors, until no step has a solution at t = {:.3g}. The values end "
            "there.",
            time);
    }
    if (cause == Stop::Cause::no_value) {
        return fmt::format("the right side has no {}value past t = {}, where u is {}. The values end there.",
                           equation.is_real ? "real " : "", at, in_words(u));
    }
    if (std::abs(u) > 1e290) {
        return fmt::format("the solution blows up past the range of doubles at t = {}. The values end there.", at);
    }
    if (cause == Stop::Cause::blow_up) {
        return fmt::format("the solution blows up at t = {}: it was followed up to u = {}. The values end there.", at,
                           in_words(u));
    }
    return fmt::format(
        "no step has a solution past t = {}, where u is {} and the right side is {}. The solution blows up or ends "
        "there, and so do the values.",
        at, in_words(u), in_words(f + equation.load));
}

void stop_at(Outcome& outcome, double time, std::size_t count, std::string message) {
    for (std::vector<double>* part :
         {&outcome.times, &outcome.result.real, &outcome.result.imag, &outcome.time_errors}) {
        part->resize(std::min(part->size(), count));
    }
    outcome.stopped_at = time;
    outcome.result.warnings.insert(outcome.result.warnings.begin(),
                                   {cq::Warning::Cause::singularity, std::move(message)});
}

Outcome accurate_solution(const Equation& equation, double accuracy, const Settings& settings) {
    Solution solution;
    Outcome outcome = accurate_outcome(
        [&](const Wish& wish) { return solution = continuous_solution(equation, wish, 16 * accuracy); },
        equation.problem, accuracy, 0, settings);
    if (solution.stop) stop_at(outcome, solution.stop->time, solution.values.size(), end_in_words(equation, solution));
    return outcome;
}

/// To a fifth of its distance from the run, or better. Empty if there is none at a like cost.
std::optional<Solution> truth_beside(const Equation& equation, const Course& run, int threads) {
    const Problem& problem = equation.problem;
    const auto allowed_error = [&](std::span<const Complex> truth) {
        const std::size_t count = std::min(truth.size(), run.values.size());
        double most = (run.stop ? 1e-4 : 1e-12) * finite_size(truth);
        for (std::size_t n = count / 10; n < count; ++n) most = std::max(most, std::abs(truth[n] - run.values[n]));
        return most;
    };
    try {
        const double work = 1e9 + 2e3 * static_cast<double>(problem.steps);
        return continuous_solution(equation, {problem.steps, problem.end, {}, allowed_error, 1e-12, work, threads},
                                   1e-4);
    } catch (const Obstacle&) {
        return std::nullopt;
    } catch (const InputError&) {
        return std::nullopt;  // The right side has no value between two samples.
    }
}

std::optional<cq::Result> with_longer_steps(Equation equation, const Settings& settings) {
    if (equation.problem.steps < 2) return std::nullopt;
    equation.problem = coarser(equation.problem);
    const DiscreteCourse course = equal_steps(equation, settings);
    if (course.values.empty() || course.stop) return std::nullopt;
    return result_of(course.values);
}

void add_time_errors(const Equation& equation, const std::optional<Solution>& truth, const Settings& settings,
                     Outcome& outcome) {
    const cq::Result& result = outcome.result;
    if (truth && truth->values.size() >= result.real.size()) {
        const double size = std::max(finite_size(truth->values), cq::largest(result.real, result.imag));
        for (std::size_t n = 0; n < result.real.size(); ++n) {
            outcome.time_errors.push_back(std::abs(truth->values[n] - result[n]) +
                                          std::min(truth->errors[n] / 2, 2 * size));
        }
    } else if (const auto coarse = outcome.stopped_at ? std::nullopt : with_longer_steps(equation, settings)) {
        outcome.notes.emplace_back(coarser_note);
        outcome.time_errors = errors_from_coarser(result, *coarse);
    } else if (!outcome.stopped_at) {
        outcome.notes.emplace_back("the error of time stepping could not be estimated. Compare with more steps.");
    }
}

}  // namespace

Outcome solve(const Equation& equation, const Request& request, const Settings& settings) {
    if (request.accuracy) return accurate_solution(equation, *request.accuracy, settings);

    const Problem& problem = equation.problem;
    DiscreteCourse run = equal_steps(equation, settings);
    Outcome outcome{symbol::times_of(problem.steps, problem.end), result_of(run.values)};
    outcome.result.error_estimate = run.error_estimate;
    outcome.result.warnings = std::move(run.warnings);
    if (run.values.empty() && !run.stop) return outcome;

    // A run may step over a blow-up, so the continuous solution is asked even if no errors are.
    const std::optional<Solution> truth = truth_beside(equation, run, settings.discrete.threads);
    const auto is_real_end = [](Stop::Cause cause) {
        return cause != Stop::Cause::too_much_work && cause != Stop::Cause::amplified_errors;
    };
    if (truth && truth->stop && is_real_end(truth->stop->cause)) {
        const std::size_t count = std::min(truth->values.size(), run.values.size());
        const std::string early = run.values.size() < truth->values.size()
                                      ? fmt::format(" These steps have no solution from t = {:g} on.", run.stop->time)
                                      : "";
        stop_at(outcome, truth->stop->time, count, end_in_words(equation, *truth) + early);
    } else if (run.stop) {
        stop_at(
            outcome, run.stop->time, run.values.size(),
            fmt::format("the step to t = {:g} has no solution near the last value, u = {}{}. The values end there. {}",
                        run.stop->time, in_words(run.stop->u),
                        run.stop->cause == Stop::Cause::no_value ? ", at which the right side has a value" : "",
                        truth && !truth->stop ? "The equation itself has one: take more steps, or ask for --accuracy."
                                              : "The solution may blow up, or the steps are too long."));
    } else if (!(run.error_estimate <= std::sqrt(cq::tolerance_of(settings.discrete)) * finite_size(run.values))) {
        outcome.result.warnings.push_back(
            {cq::Warning::Cause::tolerance,
             fmt::format("the equation is unstable: it may amplify rounding errors to {:.1e}. Try a shorter time.",
                         run.error_estimate)});
    }
    if (request.wants_time_errors && !outcome.result.real.empty()) add_time_errors(equation, truth, settings, outcome);
    if (outcome.time_errors.empty() || !outcome.result.is_trustworthy()) return outcome;
    if (auto warning = few_digits_warning(problem.grid(), outcome.result, outcome.time_errors, true)) {
        outcome.notes.push_back(std::move(*warning));
    }
    return outcome;
}

}  // namespace ttr::solution::nonlinear
