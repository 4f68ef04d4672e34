// Convolutions of weights with data.

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>

#include "ttr/certified/certified.hpp"
#include "ttr/certified/work.hpp"
#include "ttr/error.hpp"
#include "ttr/number/series.hpp"

namespace ttr::certified {
namespace {

/// Moves whatever lies far below the largest value into the radii. A product is slow if its terms span many scales.
Series levelled(Balls values, long length, long precision) {
    const auto largest = std::ranges::max_element(values, {}, &ComplexBall::log2_upper);
    const double floor = largest->log2_upper() - static_cast<double>(precision);
    if (std::abs(floor) < 1e15) {
        for (ComplexBall& value : values) {
            if (value.is_zero() || value.log2_upper() > floor) continue;
            ComplexBall bound;
            bound.widen(power_of_two(std::lround(floor)));
            value = value.is_real() ? bound.real() : bound;
        }
    }
    return {values, length, precision};
}

Balls of_stage(int stage, int stages, const Balls& values) {
    Balls part;
    for (long k = stage; k < std::ssize(values); k += stages) part.push_back(values[k]);
    return part;
}

}  // namespace

Balls convolve(const Balls& weights, const Balls& data) {
    if (data.empty() || weights.size() < data.size())
        throw InputError("there must be data, and a weight for each sample");
    const long precision = std::max(largest_precision(weights), largest_precision(data)) + 32;
    const long length = std::ssize(data);
    return within_limits([&] {
        return (levelled({weights.begin(), weights.begin() + length}, length, precision) *
                levelled(data, length, precision))
            .coefficients();
    });
}

Balls weights_met(Balls weights, int stages) {
    if (stages == 1) return weights;
    const long size = long{stages} * stages;
    Balls rows;
    for (long end = size; end < std::ssize(weights); end += size) {
        for (long k = end - stages; k < end; ++k) rows.push_back(std::move(weights[k]));
    }
    return rows;
}

Balls convolve(const Balls& weights, const Balls& data, int stages) {
    if (stages == 1) return convolve(weights, data);
    Balls values(data.size() / stages + 1);
    for (int stage = 0; stage < stages; ++stage) {
        const Balls sums = convolve(of_stage(stage, stages, weights), of_stage(stage, stages, data));
        for (std::size_t n = 1; n < values.size(); ++n) values[n] = values[n] + sums[n - 1];
    }
    return values;
}

Balls apply(const Problem& problem, const Balls& data, long bits) {
    const int stages = problem.method.stages();
    if (std::ssize(data) != (stages == 1 ? problem.steps + 1 : problem.steps * stages)) {
        throw InputError(fmt::format("{} steps need {}, not {}", problem.steps,
                                     stages == 1 ? "one more sample than that" : "a sample for each of their stages",
                                     data.size()));
    }
    // The radii of all the weights add up.
    const long summed = std::lround(std::log2(static_cast<double>(data.size() + 1))) + 4;
    return convolve(weights_met(weights(problem, bits + summed), stages), data, stages);
}

}  // namespace ttr::certified
