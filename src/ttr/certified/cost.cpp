#include "ttr/certified/cost.hpp"

#include <fmt/format.h>

#include <string_view>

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
    constexpr long parts = 64;
    if (series < always_quick || problem.steps < parts) return;
    try {
        // No part of the weights costs less than the second, so this errs on the low side.
        const long part = problem.steps / parts;
        const double first = seconds_for_first(part, problem, digits);
        require_time(parts * (seconds_for_first(2 * part, problem, digits) - first), mend, most_seconds);
    } catch (const NotCertified&) {
        return;  // The whole problem will say why.
    }
}

}  // namespace ttr::certified
