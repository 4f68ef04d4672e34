#include "ttr/solution/run.hpp"

#include <algorithm>

#include "ttr/cq/problem.hpp"
#include "ttr/cq/warnings.hpp"
#include "ttr/machine.hpp"
#include "ttr/symbol/quadrature.hpp"

namespace ttr::solution {
namespace {

bool has_complex_kernel(const Problem& problem) {
    return symbol::symbol_of(problem.symbol).has_real_kernel() != true;
}

void require_room(const Problem& problem, bool is_complex, const Settings& settings) {
    const auto steps = static_cast<double>(problem.steps);
    const double numbers = steps * (is_complex ? 3 : 2);
    require_memory(std::max(cq::bytes_for(problem.grid(), is_complex) + steps * sizeof(double),
                            numbers * (2 * sizeof(double) + settings.bytes_per_number)),
                   "Take fewer steps.");
}

Outcome convolve(const Problem& problem, Data data, const Settings& settings, bool solves) {
    const bool is_complex = has_complex_kernel(problem);
    require_room(problem, is_complex, settings);
    std::vector<double> times = symbol::times_of(problem.steps, problem.end);
    if (const auto* formula = std::get_if<formula::Expression>(&data)) {
        data = symbol::sample(*formula, times, settings.discrete.threads);
    }
    const auto& samples = std::get<symbol::Samples>(data);
    // Only the samples tell whether data such as sqrt(1-t) are complex.
    if (!is_complex && !samples.imag.empty()) require_room(problem, true, settings);
    return {std::move(times), (solves ? symbol::solve : symbol::apply)(problem.symbol, problem.method, problem.grid(),
                                                                       samples, settings.discrete)};
}

}  // namespace

Outcome weights(const Problem& problem, const Settings& settings) {
    require_room(problem, has_complex_kernel(problem), settings);
    return {{}, symbol::weights(problem.symbol, problem.method, problem.grid(), settings.discrete)};
}

Outcome apply(const Problem& problem, Data data, const Settings& settings) {
    return convolve(problem, std::move(data), settings, false);
}

Outcome solve(const Problem& problem, Data data, const Settings& settings) {
    return convolve(problem, std::move(data), settings, true);
}

CertifiedOutcome certified_weights(const Problem& problem, int digits) {
    // Both parts of each weight, as a Decimal and again as text.
    require_memory(static_cast<double>(problem.steps) * 4 * (digits + 64), "Lower --steps or --digits.");
    CertifiedOutcome outcome;
    try {
        outcome.weights =
            certified::rounded_weights({problem.symbol, problem.method, problem.steps, problem.dt()}, digits);
    } catch (const certified::NotCertified& failure) {
        outcome.warnings.emplace_back(failure.what());
    }
    if (const std::optional<cq::Warning> warning = cq::method_warning(problem.method)) {
        outcome.warnings.push_back(warning->message);
    }
    return outcome;
}

}  // namespace ttr::solution
