#include "ttr/solution/answer.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "ttr/cq/problem.hpp"
#include "ttr/error.hpp"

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
        const bool is_complex = std::ranges::any_of(truth.values, [&](Complex u) { return (u + offset).imag() != 0; });
        for (const Complex value : truth.values) {
            answer.real.push_back((value + offset).real());
            if (is_complex) answer.imag.push_back((value + offset).imag());
        }
        const auto worst = std::ranges::max_element(truth.errors);
        if (!truth.obstacle.empty()) {
            answer.obstacle = fmt::format(
                "the accuracy {:g} was not reached: {}. The error may be {:.1e} of the largest value, at t = {}.",
                accuracy, truth.obstacle, *worst / size_of(truth.values),
                wish.grid().time(worst - truth.errors.begin()));
        }
        answer.time_errors = std::move(truth.errors);
        answer.inner_steps = truth.steps;
    } catch (const Obstacle& obstacle) {
        answer.obstacle = fmt::format("there are no values: {}.", obstacle.what());
    }
    return answer;
}

}  // namespace ttr::solution
