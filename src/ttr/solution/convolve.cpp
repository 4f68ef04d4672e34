#include "ttr/solution/convolve.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "ttr/cq/problem.hpp"
#include "ttr/error.hpp"
#include "ttr/formula/algebra.hpp"
#include "ttr/formula/point.hpp"
#include "ttr/solution/answer.hpp"
#include "ttr/solution/by_values.hpp"
#include "ttr/solution/decomposition.hpp"
#include "ttr/solution/nonlinear/solve.hpp"
#include "ttr/solution/onset.hpp"
#include "ttr/solution/time_errors.hpp"
#include "ttr/symbol/growth.hpp"
#include "ttr/symbol/precise.hpp"
#include "ttr/symbol/quadrature.hpp"

namespace ttr::solution {
namespace {

using formula::Expression;
using formula::Name;
using formula::number;

cq::Warning not_causal(bool solves) {
    return {cq::Warning::Cause::singularity,
            fmt::format("{} grows exponentially with s, so it is not causal: the answer would depend on data still to "
                        "come, and no time stepping gives it. A delay by a is exp(-a*s){}.",
                        solves ? "1/K" : "the symbol", solves ? ", and cannot be undone" : "")};
}

/// K(0), as a limit if need be.
Expression static_gain(const Problem& problem) {
    const Expression& symbol = problem.symbol;
    if (symbol) {
        Expression at_zero = substituted(symbol, Name::s, number(0));
        if (constant_value(*at_zero, 256).is_finite()) return at_zero;
    }
    const auto near = [&](long bits) {
        // The square of the last of these is still a double.
        if (!symbol) return ComplexBall(value_of(problem.values(), std::ldexp(1.0, static_cast<int>(-bits / 32 * 15))));
        return value_at(*symbol, {ComplexBall(1).with_precision(8 * bits) * power_of_two(-bits)}).value;
    };
    const auto [value, doubt, direction] = limit_of({near(256), near(512), near(1024)});
    if (!std::isfinite(std::abs(value)) ||
        !(doubt <= (symbol ? eps * std::abs(value) + 1e-30 : 1e-14 * (1 + std::abs(value))))) {
        throw InputError(
            "--initial needs a symbol with a finite limit at s = 0, or a constant past has an infinite "
            "effect. Leave it out, or move that part of the symbol into the data.");
    }
    return formula::complex_number(value);
}

void add_constant(std::vector<double>& real, std::vector<double>& imag, Complex constant) {
    if (constant == 0.0) return;
    if (constant.imag() != 0) imag.resize(real.size());
    for (double& part : real) part += constant.real();
    for (double& part : imag) part += constant.imag();
}

/// u - u0 has no past, and solves the equation for g - K(0) u0.
void remove_past(const Expression& load, Data& data) {
    if (auto* samples = std::get_if<symbol::Samples>(&data)) {
        add_constant(samples->real, samples->imag, -symbol::fold(*load).head);
    } else if (auto* curve = std::get_if<Curve>(&data)) {
        *curve = [whole = *curve, constant = symbol::fold(*load).head](std::span<const double> times,
                                                                       std::span<Complex> values) {
            whole(times, values);
            for (Complex& value : values) value -= constant;
        };
    } else {
        data = std::get<Expression>(data) - load;
    }
}

/// The first time after 0 at which the data jump.
std::optional<double> later_jump(const Expression& data, double end) {
    constexpr double most_work = 3e7;
    try {
        const std::unique_ptr<Source> source = source_of(data, end, most_work);
        const Transfer identity{cq::Symbol([](Complex) { return 1.0; }), [](long) { return ComplexBall(1); }};
        for (const Rational& time : std::span(source->breaks()).subspan(1)) {
            const Response::Value jump = jump_of(std::array{Onset{&identity, source.get(), time}});
            if (jump.value != 0.0 && time.to_double() < end) return time.to_double();
        }
    } catch (const Obstacle&) {
        // The errors of time stepping still show it.
    }
    return std::nullopt;
}

std::optional<cq::Result> coarser_run(const Problem& problem, Data data, const Settings& settings) {
    if (problem.steps < 2) return std::nullopt;
    if (auto* samples = std::get_if<symbol::Samples>(&data)) {
        for (std::vector<double>* part : {&samples->real, &samples->imag}) {
            for (std::size_t n = 0; 2 * n < part->size(); ++n) (*part)[n] = (*part)[2 * n];
            part->resize((part->size() + 1) / 2);
        }
    }
    cq::Result result = discrete_sum(coarser(problem), data, settings);
    return result.real.empty() ? std::nullopt : std::optional(std::move(result));
}

void estimate_time_errors(const Problem& problem, const Data& data, const Settings& settings, Outcome& outcome) {
    const std::optional<Input> input = input_of(data);
    if (input) {
        if (auto errors = errors_from_truth(problem, *input, outcome.result, settings.discrete.threads)) {
            outcome.time_errors = std::move(*errors);
            return;
        }
    }
    if (const std::optional<cq::Result> coarser = coarser_run(problem, data, settings)) {
        if (input) outcome.notes.emplace_back(coarser_note);
        outcome.time_errors = errors_from_coarser(outcome.result, *coarser);
    }
}

/// With a multistep method it is the weights over dt, which have order 2 as they are.
cq::Result impulse_sum(const Problem& problem, const Settings& settings) {
    cq::Result result = weights(problem, settings).result;
    const double rate = (1 / problem.dt()).to_double();
    for (std::vector<double>* part : {&result.real, &result.imag}) {
        for (double& value : *part) value *= rate;
    }
    result.error_estimate *= rate;
    return result;
}

void require_compatible(const Request& request, const Settings& settings) {
    if (request.initial && !request.solves) throw InputError("--initial is for solve. Leave it out.");
    const bool is_impulse = !request.data && !request.feedback;
    if (request.initial && is_impulse) throw InputError("--impulse starts from rest. Leave out --initial.");
    if (request.initial && !is_constant(*request.initial))
        throw InputError("--initial must be a number, such as 1 or 2/3.");
    if (is_impulse && settings.discrete.correct_start)
        throw InputError("--impulse needs no --correct-start. Leave it out.");
    if (request.accuracy && request.data && std::holds_alternative<symbol::Samples>(*request.data)) {
        throw InputError("--accuracy needs the data between the samples. Give them as a formula, or leave it out.");
    }
}

bool is_causal(const Problem& problem) {
    return problem.symbol ? symbol::is_causal(problem.symbol)
                          : !grows_exponentially(problem.values(), problem.grid().end);
}

/// Empty unless the data depend on u.
std::optional<nonlinear::RightSide> right_side_in(const Request& request) {
    if (const auto& feedback = request.feedback) {
        const auto value = [&g = feedback->function](std::span<const Complex> t, Complex u) {
            return g(t[0].real(), u);
        };
        return nonlinear::RightSide{.inputs = {variable(Name::t)}, .value = value, .is_real = feedback->is_real};
    }
    const auto* formula = request.data ? std::get_if<Expression>(&*request.data) : nullptr;
    if (formula == nullptr || !nonlinear::uses_u(*formula)) return std::nullopt;
    return nonlinear::right_side_of(*formula);
}

nonlinear::Equation equation_of(Problem inverse, nonlinear::RightSide right, Complex initial, Complex load) {
    const cq::Symbol values = inverse.values();
    const auto far_size = [&](int bits) {
        return std::log2(std::abs(value_of(values, std::ldexp(1 / inverse.grid().end, bits))));
    };
    const double exponent =
        inverse.symbol ? symbol::growth_exponent(inverse.symbol) : (far_size(60) - far_size(40)) / 20;
    const bool is_real =
        right.is_real && initial.imag() == 0 && cq::Problem(values, inverse.method, inverse.grid(), {}).is_real;
    return {std::move(inverse), std::move(right), initial, load, std::isnan(exponent) ? -infinity : exponent, is_real};
}

}  // namespace

Outcome convolve(const Problem& stated, Request request, const Settings& settings) {
    require_compatible(request, settings);
    Problem direct = stated;
    if (request.solves && stated.symbol) direct.symbol = symbol::inverse_symbol(stated.symbol);
    if (request.solves && !stated.symbol) direct.function = cq::reciprocal(stated.values());
    const bool is_causal = solution::is_causal(direct);
    const Complex offset = request.initial ? symbol::fold(*request.initial).head : 0;
    const Expression load = offset != 0.0 ? static_gain(stated) * request.initial : number(0);
    std::optional<nonlinear::RightSide> right = right_side_in(request);
    if (!is_causal && (right || request.accuracy)) return {{}, {{}, {}, 0, {not_causal(request.solves)}}};
    if (right)
        return nonlinear::solve(equation_of(direct, *std::move(right), offset, symbol::fold(*load).head), request,
                                settings);

    // The kernel is the step response of s K(s).
    Problem problem = direct;
    if (!request.data && direct.symbol) problem.symbol = variable(Name::s) * direct.symbol;
    if (!request.data && !direct.symbol) problem.function = times_s(direct.values());
    Data data = request.data ? std::move(*request.data) : number(1);
    if (request.initial) remove_past(load, data);
    if (request.accuracy) {
        const auto find = [&](const Wish& wish) { return truth_of(problem, *input_of(data), wish); };
        return accurate_outcome(find, problem, *request.accuracy, offset, settings);
    }

    const bool is_multistep = problem.method.stages() == 1;
    Outcome outcome{
        {}, !request.data && is_multistep ? impulse_sum(direct, settings) : discrete_sum(problem, data, settings)};
    outcome.times = symbol::times_of(problem.steps, problem.end);
    cq::Result& result = outcome.result;
    if (!is_causal) result.warnings.push_back(not_causal(request.solves));
    if (request.wants_time_errors && is_causal && !result.real.empty())
        estimate_time_errors(problem, data, settings, outcome);
    add_constant(result.real, result.imag, offset);
    if (!result.is_trustworthy()) return outcome;

    const auto* formula = std::get_if<Expression>(&data);
    if (settings.discrete.correct_start && result[0] != offset) {
        outcome.notes.emplace_back("--correct-start halves the value at t = 0 too. It improves the later ones only.");
    }
    if (const auto time = formula != nullptr ? later_jump(*formula, problem.grid().end) : std::nullopt) {
        if (is_multistep) {
            outcome.notes.push_back(
                fmt::format("the data jump at t = {:g}. From there on the order is 1, with or without "
                            "--correct-start. --accuracy takes care of jumps.",
                            *time));
        }
    }
    if (outcome.time_errors.empty()) return outcome;
    if (auto warning = few_digits_warning(problem.grid(), result, outcome.time_errors, input_of(data).has_value())) {
        outcome.notes.push_back(std::move(*warning));
    }
    return outcome;
}

}  // namespace ttr::solution
