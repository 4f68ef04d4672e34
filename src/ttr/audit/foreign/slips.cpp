#include "ttr/audit/foreign/slips.hpp"

#include <fmt/format.h>

#include "ttr/error.hpp"
#include "ttr/method/definition.hpp"
#include "ttr/symbol/quadrature.hpp"
#include "ttr/theory/limits.hpp"
#include "ttr/theory/rounded.hpp"

namespace ttr::audit::foreign {
namespace {

using certified::Problem;

/// A guess needs no certificate, so the runner computes it. Empty where the runner fails.
Balls quick_weights(const Problem& problem) {
    try {
        const cq::Grid grid{problem.steps, (problem.steps * problem.dt).to_double()};
        const cq::Result result = symbol::weights(problem.symbol, problem.method, grid, {.tolerance = 1e-13});
        const bool is_singular = std::ranges::any_of(result.warnings, [](const cq::Warning& warning) {
            return warning.spoils_values() && warning.cause != cq::Warning::Cause::tolerance;
        });
        return is_singular ? Balls() : certified::samples(result.real, result.imag);
    } catch (const InputError&) {
        return {};
    }
}

/// The weights of another problem, convolved with the data if there are any.
Hypothesis other_problem(Cause cause, Problem problem, const Balls* data) {
    return {std::move(cause), [problem = std::move(problem), data] {
                Balls weights = quick_weights(problem);
                if (data == nullptr || weights.empty()) return Reference{std::move(weights)};
                return Reference{certified::convolve(weights, *data)};
            }};
}

std::vector<std::string> other_methods(const Method& method) {
    std::vector<std::string> names{"bdf2", "tr", "bdf1"};
    const std::optional<int> order = method.definition().optimal_order;
    if (order != 4) names.emplace_back("ttr4");
    if (order > 2) names.push_back(fmt::format("ttr{}", *order - 1));
    if (order && *order < limits::max_order_in_basis_c) names.push_back(fmt::format("ttr{}", *order + 1));
    return names;
}

std::vector<Hypothesis> quadrature_slips(const Balls& right, const Problem& problem, const Balls* data) {
    const auto with_step = [&](const Rational& dt) {
        return Problem{problem.symbol, problem.method, problem.steps, dt};
    };
    const Ball dt(problem.dt, right.front().precision());
    std::vector<Hypothesis> slips{
        scaled({"dt_factor", "A factor dt is missing: the values are right once they are multiplied by dt."}, right,
               1 / dt),
        scaled({"dt_factor", "A factor 1/dt is missing: the values are right once they are divided by dt."}, right, dt),
        other_problem({"dt_factor", "A factor 1/dt is missing in the symbol's argument, which is delta(zeta)/dt."},
                      with_step(1), data)};
    for (const std::string& name : other_methods(problem.method)) {
        const Method method = Method::named(name);
        slips.push_back(other_problem(
            {"other_method",
             fmt::format("The values are those of {}. If that is meant, give --method {}.", method.name(), name)},
            {problem.symbol, method, problem.steps, problem.dt}, data));
    }
    for (const long more : {1, -1}) {
        if (problem.steps + more == 0) continue;
        slips.push_back(other_problem(
            {"other_step", fmt::format("The weights are those of the step T/(N{:+}), and not of T/N.", more)},
            with_step(problem.dt * Rational(problem.steps, problem.steps + more)), data));
    }
    slips.push_back(other_problem({"reciprocal", "The values are those of 1/K, as in solving K(d/dt) u = g."},
                                  certified::reciprocal(problem), data));
    return slips;
}

}  // namespace

Balls coefficient_balls(int order, Basis basis, int digits) {
    Balls values;
    for (const Decimal& value : rounded_values(order, basis, digits)) {
        values.emplace_back(Ball(value.exact(), bits_for_digits(digits)));
    }
    return values;
}

std::vector<Hypothesis> coefficient_slips(const Balls& right, int order, Basis basis, long count) {
    std::vector<Hypothesis> slips;
    if (basis == Basis::c) {
        slips.push_back(
            {{"leading_ones", "The list starts with c_0 = c_1 = 1. Leave them out: it should start at c_2."}, [&right] {
                 return Reference{right, -2};
             }});
    }
    for (const Basis other : {basis, Basis::c, Basis::power, Basis::fejer}) {
        // In each basis, the count tells the order.
        const long its_order = count - coefficient_count(0, other);
        const long most = other == Basis::c ? limits::max_order_in_basis_c : limits::max_order;
        if (its_order < 2 || its_order > most || (its_order == order && other == basis)) continue;
        constexpr int digits = 20;
        slips.push_back({{other == basis ? "other_method" : "other_basis",
                          fmt::format("The values are those of J = {0} in the basis {1}. If that is meant, give "
                                      "--order {0} --basis {1}.",
                                      its_order, name_of(other))},
                         [=] { return Reference{coefficient_balls(static_cast<int>(its_order), other, digits)}; }});
    }
    return slips;
}

std::vector<Hypothesis> weight_slips(const Balls& right, const Problem& problem) {
    return quadrature_slips(right, problem, nullptr);
}

std::vector<Hypothesis> convolution_slips(const Balls& right, const Problem& problem, const Balls& data,
                                          bool is_start_corrected) {
    std::vector<Hypothesis> slips = quadrature_slips(right, problem, &data);
    const char* message =
        is_start_corrected ? "The first sample of the data is not halved. If that is meant, leave out --correct-start."
                           : "The first sample of the data is halved. If that is meant, give --correct-start.";
    slips.insert(slips.begin(), {{"first_sample", message}, [&problem, &data, is_start_corrected] {
                                     Balls other = data;
                                     other[0] = is_start_corrected ? other[0] * Ball(2) : other[0] / Ball(2);
                                     return other_problem({}, problem, &other).reference();
                                 }});
    return slips;
}

std::optional<ContourFloor> contour_floor(Problem problem, const Balls& data) {
    problem.steps = 2 * problem.steps + 1;
    const Balls weights = quick_weights(problem);
    if (weights.empty()) return std::nullopt;
    return ContourFloor(weights, data);
}

}  // namespace ttr::audit::foreign
