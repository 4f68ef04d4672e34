#include "ttr/cq/operator_contour.hpp"

#include <fmt/format.h>

#include <cmath>

#include "ttr/cq/problem.hpp"
#include "ttr/error.hpp"

namespace ttr::cq {
namespace {

/// Between the error that the model gives and the one that is promised.
constexpr double margin = 8;

void require_reachable(const OperatorOptions& options) {
    if (!(options.call_precision >= eps / 2 && options.call_precision < 1e-2)) {
        throw InputError(
            fmt::format("the precision of a call must lie between 1.2e-16 and 0.01, not {}", options.call_precision));
    }
    const double least = 10 * margin * options.call_precision;
    if (!(options.tolerance >= least && options.tolerance < 1)) {
        throw InputError(fmt::format("with calls of precision {:g}, the tolerance must lie between {:g} and 1, not {}",
                                     options.call_precision, least, options.tolerance));
    }
}

}  // namespace

OperatorContour::OperatorContour(const GeneratingFunction& delta, Grid grid, const OperatorOptions& options)
    : tolerance(options.tolerance) {
    constexpr long spare_points = 16;
    require_valid(grid);
    require_reachable(options);
    const long mirrored = options.has_real_kernel ? 2 : 1;
    const long stages = delta.stages();
    const long terms = delta.data_terms(grid.steps);
    const auto calls_for = [&](long points) {
        return static_cast<std::size_t>((points + mirrored - 1) / mirrored * stages);
    };
    const std::size_t fewest = calls_for(terms);
    if (options.max_calls.value_or(fewest) < fewest) {
        throw InputError(
            fmt::format("{} steps need at least {} calls; allow more, or take fewer steps", grid.steps, fewest));
    }

    // In logarithms: rounding is amplified by N decay, and aliasing is damped by L decay. Ideally aliasing sinks to the
    // precision of the calls, so that the spare coefficients show what that precision really is.
    const auto steps = static_cast<double>(terms - 1);
    const double digits = -std::log(options.call_precision);
    const double headroom = std::log(tolerance / (margin * options.call_precision));
    const long wanted = std::max(std::lround(std::ceil(steps * digits / headroom)), terms + spare_points);
    cost.calls = std::min(calls_for(wanted), options.max_calls.value_or(calls_for(wanted))) / stages * stages;
    const long size = static_cast<long>(cost.calls) / stages * mirrored;
    const auto points = static_cast<double>(size);
    const double balanced = digits / (points + steps);
    circle = {delta.clear_decay(std::max(balanced, std::min(digits / points, headroom / steps))), size, 1, 2};
    cost.accuracy = margin * std::exp(circle.decay * steps - digits);
    tolerance = std::max(tolerance, cost.accuracy);
}

OperatorCost operator_cost(Grid grid, const OperatorOptions& options) {
    return operator_cost(Method::named("bdf1"), grid, options);
}

OperatorCost operator_cost(const Method& method, Grid grid, const OperatorOptions& options) {
    return OperatorContour(GeneratingFunction(method), grid, options).cost;
}

}  // namespace ttr::cq
