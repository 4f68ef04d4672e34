#include "ttr/solution/answer.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "ttr/cq/problem.hpp"
#include "ttr/error.hpp"
#include "ttr/machine.hpp"

namespace ttr::solution {

Answer answer_from(const std::function<Truth(const Wish&)>& find, long steps, const Rational& end, double accuracy,
                   int threads, Complex offset) {
    if (!(accuracy >= cq::least_tolerance && accuracy < 1)) {
        throw InputError(fmt::format("the accuracy must lie between {} and 1, not {}", cq::least_tolerance, accuracy));
    }
    if (steps > most_accurate_steps) {
        throw InputError(
            fmt::format("an accuracy can be asked for at up to {} steps, not {}. Take fewer: they only "
                        "say where the answer is wanted.",
                        most_accurate_steps, steps));
    }
    const auto size_of = [offset](std::span<const Complex> values) {
        std::vector<Complex> moved(values.begin(), values.end());
        for (Complex& value : moved) value += offset;
        return finite_size(moved);
    };
    Wish wish{.steps = steps,
              .end = end,
              .indices = std::vector<long>(steps + 1),
              .allowed_error = [&](std::span<const Complex> values) { return accuracy * size_of(values); },
              .tolerance = std::clamp(accuracy / 1e4, cq::least_tolerance, 1e-12),
              .most_work = 3e9 + 3e4 * static_cast<double>(steps),
              .threads = threads};
    std::iota(wish.indices.begin(), wish.indices.end(), 0);

    Answer answer;
    try {
        Truth truth = find(wish);
        const double size = size_of(truth.values);
        for (Complex& value : truth.values) value += offset;
        cq::Result parts = result_of(truth.values);
        answer.real = std::move(parts.real);
        answer.imag = std::move(parts.imag);
        const auto worst = std::ranges::max_element(truth.errors);
        if (!truth.obstacle.empty() && worst != truth.errors.end()) {
            answer.obstacle = fmt::format(
                "the accuracy {:g} was not reached: {}. The error may be {:.1e} of the largest value, at t = {}.",
                accuracy, truth.obstacle, *worst / size, wish.grid().time(worst - truth.errors.begin()));
        }
        answer.time_errors = std::move(truth.errors);
        answer.inner_steps = truth.steps;
    } catch (const Obstacle& obstacle) {
        answer.obstacle = fmt::format("there are no values: {}.", obstacle.what());
    }
    return answer;
}

Outcome accurate_outcome(const std::function<Truth(const Wish&)>& find, const Problem& problem, double accuracy,
                         Complex offset, const Settings& settings) {
    require_memory(static_cast<double>(problem.steps) * (300 + 4 * settings.bytes_per_number), "Take fewer steps.");
    Answer answer = answer_from(find, problem.steps, problem.end, accuracy, settings.discrete.threads, offset);
    Outcome outcome{symbol::times_of(problem.steps, problem.end),
                    {std::move(answer.real), std::move(answer.imag), 0, {}}};
    // The runs that were compared round independently, so their difference bounds the rounding too.
    outcome.result.error_estimate = cq::largest(answer.time_errors);
    outcome.time_errors = std::move(answer.time_errors);
    outcome.choice = {Method::radau(stages).name(), answer.inner_steps};
    if (!answer.is_trustworthy()) outcome.result.warnings.push_back({cq::Warning::Cause::tolerance, answer.obstacle});
    std::vector<double> infinite;
    for (std::size_t n = 0; n < outcome.result.real.size(); ++n) {
        if (std::isinf(outcome.result.real[n])) infinite.push_back(outcome.times[n]);
    }
    if (infinite.empty()) return outcome;
    constexpr std::size_t most_shown = 5;
    outcome.notes.push_back(fmt::format(
        "the answer is infinite, or holds an impulse, at t = {}{}. The value there is inf, or null in JSON, and the "
        "accuracy is relative to the largest of the others.",
        fmt::join(std::span(infinite).first(std::min(infinite.size(), most_shown)), ", "),
        infinite.size() > most_shown ? " and later" : ""));
    return outcome;
}

}  // namespace ttr::solution
