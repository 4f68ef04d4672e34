#include <algorithm>
#include <cstddef>
#include <limits>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

#include "ttr/audit/foreign/effects.hpp"

namespace ttr::audit::foreign {
namespace {

/// A stretch of the results is this part of them.
constexpr std::size_t stretches = 64;

/// The smoothest data are like t^4.
constexpr long highest_degree = 4;

const Ball& larger(const Ball& a, const Ball& b) {
    return (b - a).is_positive() ? b : a;
}

const Ball& smaller(const Ball& a, const Ball& b) {
    return (b - a).is_negative() ? b : a;
}

Ball total_of(const Balls& values) {
    Ball total;
    for (const ComplexBall& value : values) total += size_of(value);
    return total;
}

/// The largest |K(s)| at s = (1 +- i w)/T, for w = first, 2 first, 4 first, ... up to last.
Ball symbol_size(const certified::Problem& problem, long first, long last) {
    constexpr long precision = 256;
    const Ball end(problem.steps * problem.dt, precision);
    Balls values;
    for (long frequency = first; frequency <= last; frequency *= 2) {
        for (const long sign : {1, -1}) {
            values.push_back(certified::symbol_at(problem.symbol, {1 / end, sign * frequency / end}));
        }
    }
    return largest_of(values);
}

/// The largest size in each stretch.
std::vector<Ball> envelope(std::span<const ComplexBall> values) {
    const std::size_t length = (values.size() + stretches - 1) / stretches;
    std::vector<Ball> peaks;
    for (std::size_t first = 0; first < values.size(); first += length) {
        peaks.push_back(largest_of(values.subspan(first, std::min(length, values.size() - first))));
    }
    return peaks;
}

Ball peak_of(std::span<const Ball> sizes) {
    return std::accumulate(sizes.begin(), sizes.end(), Ball(), larger);
}

void include(Effect& effect, const Ball& error, const Ball& radius, const Ball& scale) {
    effect.error = larger(effect.error, error / scale);
    effect.doubt = larger(effect.doubt, radius / scale);
}

struct Scales {
    /// The least that the largest result counts for.
    Ball overall;
    /// The least that the results around one time count for.
    Ball local;
};

/// Raises the two effects to the errors of one more list of results.
void include(Effect& overall, Effect& local, const Balls& errors, const Balls& results, const Scales& least) {
    const std::vector<Ball> sizes = envelope(results);
    const std::vector<Ball> misses = envelope(errors);
    const Ball radius = largest_radius(errors);
    const Ball largest = larger(peak_of(sizes), least.overall);
    if (!largest.is_positive()) {
        overall.doubt = 1;
        return;
    }
    include(overall, peak_of(misses), radius, largest);
    for (std::size_t k = 0; k < sizes.size(); ++k) {
        // With its neighbours, so that a change of sign does not pass for a small result.
        const std::size_t first = k == 0 ? 0 : k - 1;
        const Ball nearby = peak_of(std::span(sizes).subspan(first, std::min(k + 2, sizes.size()) - first));
        const Ball scale = smaller(larger(nearby, least.local), largest);
        include(local, misses[k], radius, scale.is_positive() ? scale : largest);
    }
}

/// max|g|. If the data still grow at the end, that says nothing of most of them, and it is the median of |g|.
Ball amplitude_of(const Balls& data) {
    constexpr std::size_t last_stretches = 3;
    const std::vector<Ball> sizes = envelope(data);
    const std::span<const Ball> earlier(sizes.data(), sizes.size() - std::min(last_stretches, sizes.size() - 1));
    if (!(peak_of(sizes) - peak_of(earlier)).is_positive()) return peak_of(sizes);
    Balls nonzero;
    for (const Ball& size : sizes) {
        if (size.is_positive()) nonzero.emplace_back(size);
    }
    std::ranges::sort(nonzero, {}, &ComplexBall::log2_upper);
    return nonzero[nonzero.size() / 2].real();
}

Effect local_effect() {
    return {.id = "local", .description = "relative to the results nearby", .is_harsh = true};
}

}  // namespace

Gain::Gain(const certified::Problem& problem, const Balls& weights) : most(total_of(weights)) {
    const long steps = std::max(problem.steps, 2L);
    const Ball resolved = symbol_size(problem, 2, steps);
    const bool differentiates = (symbol_size(problem, 2 * steps, 64 * steps) - 2 * resolved).is_positive();
    usual = smaller(differentiates ? symbol_size(problem, 2, 2) : resolved, most);
}

std::vector<Effect> effects_of_weights(const Balls& errors, const Balls& weights, const Gain& gain) {
    if (!gain.most.is_positive()) return {};
    Effect constant{"constant", "on constant data, relative to the largest result"};
    Effect smooth{"smooth_data", "on smooth data, relative to the largest result"};
    Effect local = local_effect();
    Balls misses = errors;
    Balls results = weights;
    // Summing k + 1 times applies the weights to the data binomial(n + k, k), which are like t^k.
    for (long degree = 0; degree <= highest_degree; ++degree) {
        std::partial_sum(misses.begin(), misses.end(), misses.begin());
        std::partial_sum(results.begin(), results.end(), results.begin());
        const Ball amplitude(binomial(std::ssize(weights) - 1 + degree, degree), ComplexBall::least_precision);
        const Ball usual = gain.usual * amplitude;
        include(degree == 0 ? constant : smooth, local, misses, results, {usual, usual});
    }
    Effect any{.id = "any_data", .description = "on the worst data, relative to sum|w_j| max|g|", .is_harsh = true};
    include(any, total_of(errors), std::ssize(errors) * largest_radius(errors), gain.most);
    return {std::move(constant), std::move(smooth), std::move(local), std::move(any)};
}

std::vector<Effect> effects_of_results(const Balls& errors, const Balls& results, const Balls& data, const Gain& gain) {
    if (!(gain.most * largest_of(data)).is_positive()) return {};
    const Ball usual = gain.usual * amplitude_of(data);
    // As before a delayed signal arrives. A result below the last bit of its usual size is a zero, and has no digits.
    const Ball last_bit = usual * power_of_two(-std::numeric_limits<double>::digits);
    const bool vanishes = (last_bit - largest_of(results) - largest_radius(results)).is_positive();
    Effect overall{"result", vanishes ? "relative to the sizes of K and g, since the result all but vanishes"
                                      : "relative to the largest result"};
    Effect local = local_effect();
    include(overall, local, errors, results, {vanishes ? usual : Ball(), usual});
    return {std::move(overall), std::move(local)};
}

}  // namespace ttr::audit::foreign
