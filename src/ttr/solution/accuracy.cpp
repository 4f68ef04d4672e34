#include "ttr/solution/accuracy.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "ttr/cq/problem.hpp"
#include "ttr/error.hpp"
#include "ttr/solution/answer.hpp"
#include "ttr/solution/by_values.hpp"

namespace ttr::solution {

Answer apply(const cq::Symbol& symbol, const Signal& data, cq::Grid grid, const AccuracyOptions& options) {
    cq::require_valid(grid);
    if (!(options.delay >= 0 && std::isfinite(options.delay))) {
        throw InputError(fmt::format("the delay must be finite and not negative, not {}", options.delay));
    }
    const Curve curve = [&data](std::span<const double> times, std::span<Complex> values) {
        std::ranges::transform(times, values.begin(), std::cref(data));
    };
    const auto find = [&](const Wish& wish) {
        return truth_of(symbol, curve, Rational::from_double(options.delay), wish);
    };
    return answer_from(find, grid.steps, Rational::from_double(grid.end), options.accuracy, options.threads);
}

Answer impulse_response(const cq::Symbol& symbol, cq::Grid grid, const AccuracyOptions& options) {
    return solution::apply(
        times_s(symbol), [](double) { return 1.0; }, grid, options);
}

}  // namespace ttr::solution
