#include "ttr/solution/time_errors.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "ttr/cq/blocks.hpp"
#include "ttr/error.hpp"
#include "ttr/solution/decomposition.hpp"

namespace ttr::solution {
namespace {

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

/// All steps of a short run. Of a long one, some 250 that are spread evenly, and more where errors peak.
std::vector<long> probes(const Problem& problem, const formula::Expression& data, const cq::Result& result) {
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
    const std::vector<double> fronts = fronts_of(problem.symbol, data, problem.end);
    for (std::size_t k = 0; k < fronts.size(); k += 1 + fronts.size() / most_fronts) {
        const long front = std::lround(fronts[k] / problem.dt().to_double());
        for (long distance = 0; distance < stride; distance += 1 + distance) {
            indices.insert(indices.end(), {front - distance, front + distance, front + distance + 1});
        }
    }
    add_peaks(result.real, indices);
    add_peaks(result.imag, indices);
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

std::optional<std::vector<double>> errors_from_truth(const Problem& problem, const formula::Expression& data,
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
        Truth truth = truth_of(problem.symbol, data,
                               {problem.steps, problem.end, indices, allowed_error, 1e-12,
                                2e8 + 500 * static_cast<double>(problem.steps), threads});
        if (cq::largest(truth.errors) > std::max(10 * late_distance(truth.values), 1e-10 * finite_size(truth.values))) {
            return std::nullopt;
        }
        for (std::size_t k = 0; k < indices.size(); ++k) {
            truth.errors[k] = std::abs(truth.values[k] - result[indices[k]]) + truth.errors[k] / 4;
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
