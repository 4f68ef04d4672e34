#include <algorithm>

#include "cli/cq_options.hpp"
#include "python/bridge.hpp"
#include "ttr/cq/stages.hpp"
#include "ttr/formula/parser.hpp"
#include "ttr/symbol/precise.hpp"

namespace ttr::python {
namespace {

py::dict outcome_to_python(solution::Outcome outcome) {
    const Words warnings = outcome.warnings();
    py::dict parts = to_python(std::move(outcome.result));
    parts["warnings"] = warnings;
    parts["t"] = to_python(std::move(outcome.times));
    parts["time_errors"] = to_python(std::move(outcome.time_errors));
    parts["stopped_at"] = outcome.stopped_at;
    if (outcome.choice) {
        parts["method"] = outcome.choice->method;
        parts["inner_steps"] = outcome.choice->inner_steps;
    }
    return parts;
}

py::dict find_weights(const Words& words, const py::object& symbol) {
    const cli::Arguments arguments = arguments_of(words);
    const solution::Problem problem = problem_of(arguments, symbol);
    solution::Outcome outcome;
    interruptibly([&] { outcome = solution::weights(problem, {read_runner_options(arguments)}); });
    py::dict parts = outcome_to_python(std::move(outcome));
    parts["stages"] = problem.method.stages();
    return parts;
}

/// The search for a jump at the end time looks past it, where a user's function may have no value.
solution::Curve curve_of(py::handle function, double end) {
    return [batch = batch_of<double>(function), end](std::span<const double> times, std::span<Complex> values) {
        std::vector<double> inside(times.size());
        std::ranges::transform(times, inside.begin(), [end](double t) { return std::min(t, end); });
        batch(inside, values);
    };
}

solution::Feedback feedback_of(py::handle function, bool is_real) {
    const auto call = [function](double t, Complex u) {
        const py::gil_scoped_acquire gil;
        return function(t, u).cast<Complex>();
    };
    return {call, is_real};
}

/// The data are those of the words, or else the one of the last three that is given: a pair of buffers, a function of
/// times, or a function of t and u with whether it is real.
py::dict convolve(const Words& words, const py::object& symbol, const py::object& samples, const py::object& curve,
                  const py::object& feedback) {
    const cli::Arguments arguments = arguments_of(words);
    solution::Request request = read_request(arguments, words.front() == "solve");
    cq::Options options = read_runner_options(arguments);
    options.correct_start = arguments.has("--correct-start");
    std::optional<solution::Sampling> sampling;
    if (!samples.is_none()) {
        symbol::Samples values{doubles_in(samples[py::int_(0)]), doubles_in(samples[py::int_(1)])};
        sampling = {"the array", std::ssize(values.real)};
        request.data = std::move(values);
    }
    const solution::Problem problem = problem_of(arguments, symbol, sampling);
    if (arguments.has("--data")) request.data = read_data(arguments, false, request.solves).formula;
    if (!curve.is_none()) request.data = curve_of(curve, problem.grid().end);
    if (!feedback.is_none()) request.feedback = feedback_of(feedback[py::int_(0)], feedback[py::int_(1)].cast<bool>());

    solution::Outcome outcome;
    interruptibly([&] { outcome = solution::convolve(problem, std::move(request), {options}); });
    return outcome_to_python(std::move(outcome));
}

Complex value_of_constant(const std::string& text) {
    return symbol::fold(*formula::parse_expression(text, formula::Dialect::symbol)).head;
}

py::object times_of_samples(const Words& words) {
    const solution::Problem problem = problem_of(arguments_of(words), py::none());
    return to_python(cq::sample_times(problem.method, problem.grid()));
}

}  // namespace

void add_runs(py::module_& module) {
    module.def("weights", find_weights);
    module.def("value_of", value_of_constant);
    module.def("convolve", convolve);
    module.def("sample_times", times_of_samples);
}

}  // namespace ttr::python
