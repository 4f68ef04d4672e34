#include "ttr/certified/cost.hpp"

#include <fmt/format.h>

#include <string_view>
#include <utility>

#include "ttr/error.hpp"
#include "ttr/machine.hpp"
#include "ttr/number/series.hpp"

namespace ttr::certified {
namespace {

constexpr std::string_view mend = "Lower --steps or --digits.";

bool is_rational(const formula::Node& symbol) {
    return !formula::any_node(symbol, [](const formula::Node& node) {
        return node.kind == formula::Kind::call || (node.kind == formula::Kind::power && !node[1].is_integer);
    });
}

/// The first weights of a problem are those of a shorter one with the same step.
double seconds_for_first(long steps, Problem problem, int digits) {
    problem.steps = steps;
    const double start = used_seconds();
    rounded_weights(problem, digits);
    return used_seconds() - start;
}

/// Times ever longer beginnings, so that the hopeless is refused after a moment on a machine of any speed.
/// No part of the weights costs less than the second, so each estimate errs on the low side.
void require_time_of_parts(const Problem& problem, int digits) {
    constexpr long most_parts = 1024;
    constexpr long fewest_parts = 64;
    constexpr double least_measurable = 0.01;
    long parts = most_parts;
    while (parts > problem.steps) parts /= 2;
    if (parts < fewest_parts) return;
    for (double first = seconds_for_first(problem.steps / parts, problem, digits); parts >= fewest_parts; parts /= 2) {
        const double both = seconds_for_first(2 * problem.steps / parts, problem, digits);
        const double second = both - std::exchange(first, both);
        if (second > least_measurable) require_time(static_cast<double>(parts) * second, mend, most_seconds);
    }
}

}  // namespace

void require_feasible(const Problem& problem, int digits) {
    const long precision = first_precision(problem.steps, digits);
    if (!series_fits(problem.steps + 1, precision)) {
        throw InputError(fmt::format("{} steps at {} digits pass the limit of 64 MB of memory for one series. {}",
                                     problem.steps, digits, mend));
    }
    // Measured peaks, in units of one series. Arb's fast products take most of the larger one.
    const double series = static_cast<double>(problem.steps) * (static_cast<double>(precision) / 8 + sizeof(Ball));
    require_memory(series * (is_rational(*problem.symbol) ? 3 : 12), mend);

    constexpr double always_quick = 1 << 20;
    if (series < always_quick) return;
    try {
        require_time_of_parts(problem, digits);
    } catch (const NotCertified&) {
        return;  // The whole problem will say why.
    }
}

}  // namespace ttr::certified
