#include "ttr/solution/convolve.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>

#include "ttr/cq/generating_function.hpp"
#include "ttr/cq/problem.hpp"
#include "ttr/error.hpp"
#include "ttr/formula/algebra.hpp"
#include "ttr/formula/point.hpp"
#include "ttr/machine.hpp"
#include "ttr/solution/answer.hpp"
#include "ttr/solution/decomposition.hpp"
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
Expression static_gain(const Expression& symbol) {
    Expression at_zero = substituted(symbol, Name::s, number(0));
    if (constant_value(*at_zero, 256).is_finite()) return at_zero;
    const auto near = [&](long bits) {
        return value_at(*symbol, {ComplexBall(1).with_precision(8 * bits) * power_of_two(-bits)}).value;
    };
    const auto [value, doubt, direction] = limit_of({near(256), near(512), near(1024)});
    if (!std::isfinite(std::abs(value)) || !(doubt <= eps * std::abs(value) + 1e-30)) {
        throw InputError(
            "--initial needs a symbol with a finite limit at s = 0, or a constant past has an infinite "
            "effect. Leave it out, or move that part of the symbol into the data.");
    }
    return number(Rational::from_double(value.real())) +
           number(Rational::from_double(value.imag())) * variable(Name::i);
}

void add_constant(std::vector<double>& real, std::vector<double>& imag, Complex constant) {
    if (constant == 0.0) return;
    if (constant.imag() != 0) imag.resize(real.size());
    for (double& part : real) part += constant.real();
    for (double& part : imag) part += constant.imag();
}

/// u - u0 has no past, and solves the equation for g - K(0) u0.
void remove_past(const Expression& symbol, const Expression& initial, Data& data) {
    const Expression load = static_gain(symbol) * initial;
    if (auto* samples = std::get_if<symbol::Samples>(&data)) {
        add_constant(samples->real, samples->imag, -symbol::fold(*load).head);
    } else {
        data = std::get<Expression>(data) - load;
    }
}

Outcome accurate(const Problem& problem, const Expression& data, double accuracy, Complex offset,
                 const Settings& settings) {
    require_memory(static_cast<double>(problem.steps) * (300 + 4 * settings.bytes_per_number), "Take fewer steps.");
    Answer answer = answer_from([&](const Wish& wish) { return truth_of(problem.symbol, data, wish); }, problem.steps,
                                problem.end, accuracy, settings.discrete.threads, offset);
    Outcome outcome{symbol::times_of(problem.steps, problem.end),
                    {std::move(answer.real), std::move(answer.imag), 0, {}}};
    // The runs that were compared round independently, so their difference bounds the rounding too.
    outcome.result.error_estimate = cq::largest(answer.time_errors);
    outcome.time_errors = std::move(answer.time_errors);
    outcome.choice = {Method::radau(stages).name(), answer.inner_steps};
    if (!answer.is_trustworthy()) outcome.result.warnings.push_back({cq::Warning::Cause::tolerance, answer.obstacle});
    std::vector<double> infinite;
    for (std::size_t n = 0; n < outcome.result.real.size(); ++n) {
        if (std::isinf(outcome.result.real[n])) infinite.push_back(outcome.times[n]);
    }
    if (infinite.empty()) return outcome;
    constexpr std::size_t most_shown = 5;
    outcome.notes.push_back(fmt::format(
        "the answer is infinite, or holds an impulse, at t = {}{}. The value there is inf, or null in JSON, and the "
        "accuracy is relative to the largest of the others.",
        fmt::join(std::span(infinite).first(std::min(infinite.size(), most_shown)), ", "),
        infinite.size() > most_shown ? " and later" : ""));
    return outcome;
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

/// The same run with steps twice as long. Both would share an error that the method does not damp, so it has to.
std::optional<cq::Result> coarser_run(Problem problem, Data data, const Settings& settings) {
    if (problem.steps < 2) return std::nullopt;
    problem.end = problem.dt() * (problem.steps / 2 * 2);
    problem.steps /= 2;
    if (!problem.method.is_a_stable() ||
        (problem.method.stages() == 1 && cq::GeneratingFunction(problem.method).poles > 0)) {
        problem.method = Method::named(default_method);
    }
    if (auto* samples = std::get_if<symbol::Samples>(&data)) {
        for (std::vector<double>* part : {&samples->real, &samples->imag}) {
            for (std::size_t n = 0; 2 * n < part->size(); ++n) (*part)[n] = (*part)[2 * n];
            part->resize((part->size() + 1) / 2);
        }
    }
    cq::Result result = discrete_sum(problem, data, settings);
    return result.real.empty() ? std::nullopt : std::optional(std::move(result));
}

void estimate_time_errors(const Problem& problem, const Data& data, const Settings& settings, Outcome& outcome) {
    const auto* formula = std::get_if<Expression>(&data);
    if (formula != nullptr) {
        if (auto errors = errors_from_truth(problem, *formula, outcome.result, settings.discrete.threads)) {
            outcome.time_errors = std::move(*errors);
            return;
        }
    }
    if (const std::optional<cq::Result> coarser = coarser_run(problem, data, settings)) {
        if (formula != nullptr) {
            outcome.notes.emplace_back(
                "the continuous answer was too dear to find, so the errors of time stepping only "
                "compare with steps twice as long. They leave out what both runs miss.");
        }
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
    if (request.initial && !request.data) throw InputError("--impulse starts from rest. Leave out --initial.");
    if (request.initial && !is_constant(*request.initial))
        throw InputError("--initial must be a number, such as 1 or 2/3.");
    if (!request.data && settings.discrete.correct_start)
        throw InputError("--impulse needs no --correct-start. Leave it out.");
    if (request.accuracy && request.data && std::holds_alternative<symbol::Samples>(*request.data)) {
        throw InputError("--accuracy needs the data between the samples. Give them as a formula, or leave it out.");
    }
}

}  // namespace

Outcome convolve(const Problem& stated, Request request, const Settings& settings) {
    require_compatible(request, settings);
    Problem direct = stated;
    if (request.solves) direct.symbol = symbol::inverse_symbol(stated.symbol);
    // The kernel is the step response of s K(s).
    Problem problem = direct;
    if (!request.data) problem.symbol = variable(Name::s) * direct.symbol;
    Data data = request.data ? std::move(*request.data) : number(1);
    if (request.initial) remove_past(stated.symbol, request.initial, data);
    const Complex offset = request.initial ? symbol::fold(*request.initial).head : 0;

    const bool is_causal = symbol::is_causal(problem.symbol);
    if (request.accuracy) {
        if (is_causal) return accurate(problem, std::get<Expression>(data), *request.accuracy, offset, settings);
        return {{}, {{}, {}, 0, {not_causal(request.solves)}}};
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
    if (auto warning = few_digits_warning(problem.grid(), result, outcome.time_errors, formula != nullptr)) {
        outcome.notes.push_back(std::move(*warning));
    }
    return outcome;
}

}  // namespace ttr::solution
