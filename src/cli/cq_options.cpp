#include "cli/cq_options.hpp"

#include <fmt/format.h>

#include "cli/method_options.hpp"
#include "cli/options.hpp"
#include "ttr/cq/problem.hpp"
#include "ttr/error.hpp"
#include "ttr/formula/parser.hpp"

namespace ttr::cli {
namespace {

std::optional<Rational> read_time(const Arguments& arguments, const std::string& name) {
    return arguments.has(name) ? std::optional(read_positive(arguments, name)) : std::nullopt;
}

void refuse_beside(const Arguments& arguments, const std::string& name, const std::vector<std::string>& others,
                   std::string_view reason) {
    for (const std::string& other : others) {
        if (!arguments.has(name) || !arguments.has(other)) continue;
        throw InputError(fmt::format("{} {}. Leave out {}.", name, reason, other));
    }
}

}  // namespace

formula::Expression read_formula(const Arguments& arguments, const std::string& name, formula::Dialect dialect,
                                 bool may_hold_u) {
    try {
        const std::string text = arguments.text(name);
        return may_hold_u ? formula::parse_right_side(text) : formula::parse_expression(text, dialect);
    } catch (const InputError& error) {
        throw InputError(fmt::format("in {}: {}", name, error.what()));
    }
}

Rational read_positive(const Arguments& arguments, const std::string& name) {
    const std::string text = arguments.text(name);
    const std::size_t slash = text.find('/');
    const std::optional<Rational> top = Rational::from_decimal(text.substr(0, slash));
    const std::optional<Rational> bottom =
        slash == std::string::npos ? Rational(1) : Rational::from_decimal(text.substr(slash + 1));
    if (!top || !bottom || top->sign() <= 0 || bottom->sign() <= 0) {
        throw InputError(fmt::format("{} must be a positive number, such as 0.5, 1e-9 or 1/3, not '{}'.", name, text));
    }
    return *top / *bottom;
}

std::vector<Option> problem_options() {
    std::vector<Option> options{
        {"--symbol", "K", "The transfer function, a formula in s such as \"exp(-s)/sqrt(s)\"", Occurs::required},
        {"--steps", "N", "The number of steps; give two of --steps, --end and --dt"},
        {"--end", "T", "The end time"},
        {"--dt", "DT", "The step, T/N"}};
    for (Option& option : method_options()) options.push_back(std::move(option));
    return options;
}

solution::Problem read_problem(const Arguments& arguments, const CqData& data) {
    const auto& file = data.file;
    if (!file) return read_problem(arguments, std::nullopt);
    return read_problem(arguments,
                        solution::Sampling{file->name, std::ssize(file->real), file->end, file->end_uncertainty});
}

solution::Problem read_problem(const Arguments& arguments, const std::optional<solution::Sampling>& sampling) {
    formula::Expression symbol = read_formula(arguments, "--symbol", formula::Dialect::symbol);
    solution::Timing timing{.end = read_time(arguments, "--end"), .dt = read_time(arguments, "--dt")};
    if (arguments.has("--steps")) timing.steps = parse_integer(arguments.text("--steps"), "--steps", 1, cq::max_steps);
    return solution::make_problem(std::move(symbol), read_method(arguments, solution::default_method), timing,
                                  sampling);
}

std::vector<Option> data_options() {
    return {{"--data", "G", "The data, a formula in t such as \"t^2*exp(-t)\""},
            {"--data-file", "FILE", "Or their samples: CSV, other text or .npy; - is standard input"},
            {"--column", "NAME", "The file's column, by name or from 1; RE,IM for complex samples"},
            {"--correct-start", "", "Halve the first sample, for data that do not vanish at t = 0"}};
}

io::DataFile read_numbers(const Arguments& arguments, const std::string& name, const io::DataRequest& request) {
    const std::string path = arguments.text(name);
    if (const Host* host = arguments.host()) return io::parse_data_file(path, host->files.at(path), request);
    return io::read_data_file(path, request);
}

CqData read_data(const Arguments& arguments, bool wants_text, bool may_hold_u) {
    if (arguments.has("--data") == arguments.has("--data-file")) {
        throw InputError("give either --data with a formula in t, or --data-file with samples.");
    }
    if (arguments.has("--data")) {
        if (arguments.has("--column")) throw InputError("--column picks a column of a --data-file. Leave it out.");
        return {read_formula(arguments, "--data", formula::Dialect::data, may_hold_u), std::nullopt};
    }
    const io::DataRequest request{.column = arguments.text("--column"),
                                  .has_time_scale = arguments.has("--end") || arguments.has("--dt"),
                                  .wants_text = wants_text};
    return {nullptr, read_numbers(arguments, "--data-file", request)};
}

solution::Request read_request(const Arguments& arguments, bool solves) {
    refuse_beside(arguments, "--impulse", {"--data", "--data-file", "--column"}, "is the data");
    std::vector<std::string> of_method{"--tolerance", "--contour", "--correct-start"};
    for (const Option& option : method_options()) of_method.push_back(option.name);
    refuse_beside(arguments, "--accuracy", of_method, "picks the method and its settings");
    refuse_beside(arguments, "--accuracy", {"--no-time-errors"}, "rests on the errors of time stepping");

    solution::Request request{.solves = solves, .wants_time_errors = !arguments.has("--no-time-errors")};
    if (arguments.has("--accuracy")) request.accuracy = read_positive(arguments, "--accuracy").to_double();
    if (solves && arguments.has("--initial"))
        request.initial = read_formula(arguments, "--initial", formula::Dialect::symbol);
    return request;
}

std::vector<Option> runner_options() {
    return {{"--tolerance", "TOL", "The relative error allowed (default 1e-12, or 1e-6 on the textbook contour)"},
            {"--contour", "NAME", "accurate (default), or textbook: N + 1 points and about eight digits"},
            threads_option()};
}

cq::Options read_tolerance_and_threads(const Arguments& arguments) {
    cq::Options options{.threads = read_threads(arguments)};
    if (arguments.has("--tolerance")) options.tolerance = read_positive(arguments, "--tolerance").to_double();
    return options;
}

cq::Options read_runner_options(const Arguments& arguments) {
    cq::Options options = read_tolerance_and_threads(arguments);
    if (parse_choice(arguments.text("--contour", "accurate"), "--contour", {"accurate", "textbook"}) == "textbook") {
        options.contour = cq::Contour::textbook;
    }
    options.tolerance = cq::tolerance_of(options);
    return options;
}

}  // namespace ttr::cli
