#include "ttr/solution/time_errors.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "ttr/cq/blocks.hpp"
#include "ttr/error.hpp"
#include "ttr/formula/point.hpp"
#include "ttr/solution/decomposition.hpp"
#include "ttr/symbol/delays.hpp"
#include "ttr/symbol/samples.hpp"
#include "ttr/symbol/survey.hpp"

namespace ttr::solution {
namespace {

/// About what the run itself took, and enough for a usual problem however few its steps.
double work_for(const Problem& problem) {
    return 2e8 + 500 * static_cast<double>(problem.steps);
}

/// Where the second differences of the values peak, in each of a few stretches.
void add_peaks(std::span<const double> values, std::vector<long>& indices) {
    constexpr long stretches = 20;
    const long steps = std::ssize(values) - 1;
    for (long stretch = 0; stretch < stretches && !values.empty(); ++stretch) {
        long peak = 0;
        double most = 0;
        for (long n = 1 + stretch * (steps - 1) / stretches; n <= (stretch + 1) * (steps - 1) / stretches; ++n) {
            const double bend = std::abs(values[n - 1] - 2 * values[n] + values[n + 1]);
            if (bend <= most) continue;
            most = bend;
            peak = n;
        }
        indices.insert(indices.end(), {peak - 1, peak, peak + 1});
    }
}

/// Where the data may break, to a fraction of a step. The source knows them exactly, at many times the cost.
std::vector<double> rough_breaks(const Problem& problem, const Input& data) {
    if (!data.formula) return {0};
    const symbol::Survey survey(data.formula);
    const double resolution = problem.dt().to_double() / 16;
    std::vector<double> breaks{0};
    std::vector<symbol::Interval> pending{{0, problem.grid().end}};
    double last_doubt = 0;
    constexpr double work_of_box = 3e4;
    for (double work = 0; !pending.empty() && work < work_for(problem);) {
        const symbol::Interval t = pending.back();
        pending.pop_back();
        if (survey.doubt({t, {}}) == nullptr) continue;
        work += work_of_box;
        if (t.width() > resolution) {
            pending.insert(pending.end(), {{t.middle(), t.high}, {t.low, t.middle()}});
        } else if (std::exchange(last_doubt, t.high) < t.low) {
            breaks.push_back(t.middle());
        }
    }
    return breaks;
}

/// All steps of a short run. Of a long one, some 250 that are spread evenly, and more where errors peak.
std::vector<long> probes(const Problem& problem, const Input& data, const cq::Result& result) {
    constexpr long most_steps = 400;
    constexpr std::size_t most_fronts = 24;
    std::vector<long> indices(problem.steps <= most_steps ? problem.steps + 1 : 0);
    std::iota(indices.begin(), indices.end(), 0);
    if (!indices.empty()) return indices;

    // These four share their samples from one stride to the next. The first two see an error that alternates.
    const long stride = Resolution::coarsest(problem.grid(), 0, 1).stride;
    for (long n = problem.steps; n > 0; n -= stride) {
        indices.insert(indices.end(), {n, n - 1, n - stride * 38 / 100, n - stride * 71 / 100});
    }
    add_peaks(result.real, indices);
    add_peaks(result.imag, indices);

    // Each echo repeats the breaks of the data, and their sharp bends, which the run may have smeared.
    const auto known = problem.symbol ? symbol::echoes_of(problem.symbol, problem.end) : std::nullopt;
    const std::vector<symbol::Echo> echoes = known.value_or(std::vector{symbol::Echo{}});
    const std::vector<double> starts = rough_breaks(problem, data);
    std::vector<long> bends;
    if (!echoes.empty() && echoes.back().delay > 0 && data.formula && !is_constant(*data.formula)) {
        add_peaks(symbol::sample(data.formula, problem.steps, problem.end, 1e-3).real, bends);
    }
    const auto index_of = [dt = problem.dt().to_double()](double time) { return std::lround(time / dt); };
    const std::size_t breaks = starts.size();
    for (std::size_t k = 0; k < echoes.size() * breaks; k += 1 + echoes.size() * breaks / most_fronts) {
        const long front = index_of(echoes[k / breaks].delay.to_double() + starts[k % breaks]);
        for (long distance = 0; distance < stride; distance += 1 + distance) {
            indices.insert(indices.end(), {front - distance, front + distance, front + distance + 1});
        }
    }
    for (const symbol::Echo& echo : std::span(echoes).first(std::min<std::size_t>(echoes.size(), 8))) {
        for (const long bend : bends) indices.push_back(bend + index_of(echo.delay.to_double()));
    }
    std::erase_if(indices, [&](long n) { return n < 0 || n > problem.steps; });
    std::ranges::sort(indices);
    indices.erase(std::unique(indices.begin(), indices.end()), indices.end());
    return indices;
}

/// Each step between two probes gets the largest finite error of the two on either side.
std::vector<double> spread(std::span<const long> indices, std::span<const double> known) {
    std::vector<double> errors;
    errors.reserve(indices.back() + 1);
    for (std::size_t k = 0; k < indices.size(); ++k) {
        double most = 0;
        for (std::size_t j = std::max<std::size_t>(k, 2) - 2; j < std::min(k + 2, indices.size()); ++j) {
            if (std::isfinite(known[j])) most = std::max(most, known[j]);
        }
        errors.resize(indices[k], most);
        errors.push_back(known[k]);
    }
    return errors;
}

}  // namespace

std::optional<std::vector<double>> errors_from_truth(const Problem& problem, const Input& data,
                                                     const cq::Result& result, int threads) {
    try {
        const std::vector<long> indices = probes(problem, data, result);
        const auto late_distance = [&](std::span<const Complex> truth) {
            double most = 0;
            for (std::size_t k = 0; k < truth.size(); ++k) {
                const double distance = std::abs(truth[k] - result[indices[k]]);
                if (10 * indices[k] >= problem.steps && std::isfinite(distance)) most = std::max(most, distance);
            }
            return most;
        };
        // The safety factor in the errors of the truth makes these a fifth of the distance, or less.
        const auto allowed_error = [&](std::span<const Complex> truth) {
            return std::max(late_distance(truth), 1e-13 * finite_size(truth));
        };
        Truth truth =
            truth_of(problem, data,
                     {problem.steps, problem.end, indices, allowed_error, 1e-12, work_for(problem), threads, false});
        // What a truth that has not settled leaves open counts too, up to the size of the values.
        const double share = truth.obstacle.empty() ? 0.25 : 0.5;
        const double size = std::max(finite_size(truth.values), cq::largest(result.real, result.imag));
        for (std::size_t k = 0; k < indices.size(); ++k) {
            truth.errors[k] =
                std::abs(truth.values[k] - result[indices[k]]) + std::min(share * truth.errors[k], 2 * size);
        }
        return spread(indices, truth.errors);
    } catch (const Obstacle&) {
        return std::nullopt;
    } catch (const InputError&) {
        return std::nullopt;  // The data have no value between two samples.
    }
}

std::vector<double> errors_from_coarser(const cq::Result& result, const cq::Result& coarser) {
    // Halving the step divides the error by 4 at best and by 1.4 for data like sqrt(t), so this gives 0.6 to 4.5 times
    // it.
    constexpr double factor = 1.5;
    const long last = std::ssize(coarser.real) - 1;
    const auto distance_at = [&](long n) { return std::abs(result[2 * n] - coarser[n]); };
    std::vector<double> errors(result.real.size());
    for (long n = 0; n < std::ssize(errors); ++n) {
        const long k = std::min(n / 2, last);
        errors[n] =
            factor * std::max(distance_at(std::max(k, 1L)), n % 2 == 1 ? distance_at(std::min(k + 1, last)) : 0);
    }
    return errors;
}

std::optional<std::string> few_digits_warning(cq::Grid grid, const cq::Result& result, std::span<const double> errors,
                                              bool has_formula) {
    const double size = cq::largest(result.real, result.imag);
    const auto is_poor = [size](double error) { return error > size / 100; };
    const auto last = std::find_if(errors.rbegin(), errors.rend() - 1, is_poor);
    if (last == errors.rend() - 1) return std::nullopt;
    const auto first = std::find_if(errors.begin() + 1, errors.end(), is_poor);
    return fmt::format(
        "time stepping leaves fewer than two right digits between t = {:g} and t = {:g}: values of up to {:.2g} are up "
        "to {:.2g} away from the continuous answer. {}",
        grid.time(first - errors.begin()), grid.time(errors.rend() - last - 1), size, cq::largest(errors.subspan(1)),
        has_formula ? "Ask for the digits that you need with --accuracy." : "Sample the data more finely.");
}

}  // namespace ttr::solution
