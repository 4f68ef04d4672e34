#include "ttr/solution/problem.hpp"

#include <fmt/format.h>

#include <cmath>

#include "ttr/cq/problem.hpp"
#include "ttr/error.hpp"
#include "ttr/number/decimal.hpp"
#include "ttr/symbol/symbol.hpp"

namespace ttr::solution {
namespace {

std::string shown(const Rational& value) {
    const double rounded = value.to_double();
    return std::isnormal(rounded) ? fmt::format("{}", rounded) : round_to_digits(value, 3).text();
}

long steps_between(const Rational& end, const Rational& dt) {
    const Rational steps = end / dt;
    if (steps > cq::max_steps) {
        throw InputError(fmt::format("--end and --dt make {} steps, and the limit is {}. Take a larger --dt.",
                                     shown(steps), cq::max_steps));
    }
    if (!steps.is_integer()) {
        throw InputError(
            fmt::format("--dt does not divide --end: {} steps are too few and {} too many. Replace one of "
                        "the two by --steps, or write a fraction such as 1/3.",
                        floor(steps).to_string(), ceil(steps).to_string()));
    }
    return *steps.to_long();
}

long steps_with(const std::optional<long>& steps, const Sampling& sampling) {
    if (steps && *steps != sampling.count - 1) {
        throw InputError(fmt::format("--steps {} needs {} samples, but {} has {}. Leave --steps out.", *steps,
                                     *steps + 1, sampling.name, sampling.count));
    }
    return sampling.count - 1;
}

Rational end_with(const std::optional<Rational>& end, const Sampling& sampling) {
    if (!sampling.end) {
        if (!end) throw InputError(fmt::format("{} has no times. Give --end or --dt.", sampling.name));
        return *end;
    }
    // The shortest decimal is what the author of the times meant.
    if (!end) return *Rational::from_decimal(fmt::format("{}", *sampling.end));
    if (!(std::abs(end->to_double() - *sampling.end) <= sampling.end_uncertainty + 4 * eps * *sampling.end)) {
        throw InputError(fmt::format("the times in {} span {}, but the options make that {}. Leave out --end and --dt.",
                                     sampling.name, *sampling.end, shown(*end)));
    }
    return *end;
}

}  // namespace

cq::Symbol Problem::values() const {
    return symbol ? symbol::symbol_of(symbol) : function.value();
}

Problem coarser(Problem problem) {
    problem.end = problem.dt() * (problem.steps / 2 * 2);
    problem.steps /= 2;
    // Two runs would share an error that their method does not damp.
    if (!problem.method.is_a_stable() ||
        (problem.method.stages() == 1 && cq::GeneratingFunction(problem.method).poles > 0)) {
        problem.method = Method::named(default_method);
    }
    return problem;
}

Problem make_problem(formula::Expression symbol, Method method, const Timing& timing,
                     const std::optional<Sampling>& sampling) {
    auto [steps, end, dt] = timing;
    if (sampling) steps = steps_with(steps, *sampling);
    if (dt) {
        if (!steps && end) steps = steps_between(*end, *dt);
        if (steps && end && *steps * *dt != *end) {
            throw InputError(fmt::format("{} steps of --dt {} end at {}, not at --end {}. Leave one of them out.",
                                         *steps, shown(*dt), shown(*steps * *dt), shown(*end)));
        }
        if (steps) end = *steps * *dt;
    }
    if (sampling) end = end_with(end, *sampling);
    if (!steps || !end) throw InputError("give two of --steps, --end and --dt, such as --steps 100 --end 1.");
    if (!std::isnormal(end->to_double())) {
        throw InputError(fmt::format("the end time {} is outside the range of doubles. Change the unit.", shown(*end)));
    }
    Problem problem{std::move(symbol), std::move(method), *steps, *end};
    cq::require_valid(problem.grid());
    return problem;
}

}  // namespace ttr::solution
