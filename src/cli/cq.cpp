#include <fmt/format.h>

#include "cli/commands.hpp"
#include "cli/cq_output.hpp"
#include "cli/options.hpp"
#include "ttr/cq/warnings.hpp"
#include "ttr/error.hpp"
#include "ttr/machine.hpp"
#include "ttr/symbol/quadrature.hpp"

namespace ttr::cli {
namespace {

std::vector<Option> options_with(const std::vector<Option>& own) {
    std::vector<Option> all;
    for (const auto& group : {problem_options(), own, runner_options(), cq_output_options()}) {
        all.insert(all.end(), group.begin(), group.end());
    }
    return all;
}

bool has_complex_kernel(const CqProblem& problem) {
    return symbol::symbol_of(problem.symbol).has_real_kernel() != true;
}

int certify(const Arguments& arguments, const Heading& heading, const CqOutput& output) {
    const int digits = read_digits(arguments, 0);
    for (const char* name : {"--tolerance", "--contour"}) {
        if (!arguments.has(name)) continue;
        throw InputError(fmt::format("certified weights need no {}. Leave it out, or leave out --digits.", name));
    }
    if (output.format() == "npy")
        throw InputError("a .npy file holds doubles. With --digits, write text, JSON or CSV.");
    const CqProblem& problem = heading.problem;
    // Both parts of each weight, as a Decimal and again as text.
    require_memory(static_cast<double>(problem.steps) * 4 * (digits + 64), "Lower --steps or --digits.");

    certified::RoundedWeights weights;
    std::vector<std::string> warnings;
    try {
        weights = certified::rounded_weights({problem.symbol, problem.method, problem.steps, problem.dt()}, digits);
    } catch (const certified::NotCertified& failure) {
        warnings.emplace_back(failure.what());
    }
    if (const std::optional<cq::Warning> warning = cq::method_warning(problem.method)) {
        warnings.push_back(warning->message);
    }
    return output.write(heading, weights, warnings);
}

int run_weights(const Arguments& arguments) {
    const cq::Options options = read_runner_options(arguments);
    const CqOutput output(arguments);
    const CqProblem problem = read_problem(arguments);
    const Heading heading{"Weights", {"weight", "$\\omega_n$"}, problem};
    if (arguments.has("--digits")) return certify(arguments, heading, output);
    output.require_room(problem.grid(), has_complex_kernel(problem));
    return output.write(heading, {}, symbol::weights(problem.symbol, problem.method, problem.grid(), options));
}

int convolve(const Arguments& arguments, bool solves) {
    cq::Options options = read_runner_options(arguments);
    options.correct_start = arguments.has("--correct-start");
    const CqOutput output(arguments);
    CqData data = read_data(arguments);
    const CqProblem problem = read_problem(arguments, data);
    const cq::Grid grid = problem.grid();

    const bool is_complex = has_complex_kernel(problem);
    output.require_room(grid, is_complex);
    const std::vector<double> times = symbol::times_of(problem.steps, problem.end);
    const symbol::Samples samples = data.file ? symbol::Samples{std::move(data.file->real), std::move(data.file->imag)}
                                              : symbol::sample(data.formula, times, options.threads);
    // Only the samples tell whether data such as sqrt(1-t) are complex.
    if (!is_complex && !samples.imag.empty()) output.require_room(grid, true);

    const cq::Result result = solves ? symbol::solve(problem.symbol, problem.method, grid, samples, options)
                                     : symbol::apply(problem.symbol, problem.method, grid, samples, options);
    const Heading heading = solves ? Heading{"The solution u of K(d/dt) u = g", {"u", "$u$"}, problem}
                                   : Heading{"K(d/dt) g", {"K(d/dt) g", "$K(\\partial_t)g$"}, problem};
    return output.write(heading, times, result, data.file ? data.file->notes : std::vector<std::string>());
}

}  // namespace

Command weights_command() {
    return {.name = "weights",
            .summary = "Print the convolution quadrature weights of a symbol K(s)",
            .example =
                "ttr weights --symbol \"1/sqrt(s)\" --steps 10 --end 1\n"
                "ttr weights --symbol \"exp(-s)\" --method bdf2 --dt 0.1 --end 2 --digits 30",
            .options = options_with({{"--digits", "D", "Certify the weights, and round them to D significant digits"}}),
            .run = run_weights};
}

Command apply_command() {
    return {.name = "apply",
            .summary = "Convolve data g with a symbol: K(d/dt) g",
            .example = "ttr apply --symbol \"s^0.5\" --data \"t^3\" --steps 100 --end 1 --plot derivative.svg",
            .options = options_with(data_options()),
            .run = [](const Arguments& arguments) { return convolve(arguments, false); }};
}

Command solve_command() {
    return {
        .name = "solve",
        .summary = "Solve the convolution equation K(d/dt) u = g",
        .example = "ttr solve --symbol \"(1-exp(-2*s))/(2*s)\" --data \"t^5*exp(-t)\" --dt 0.01 --end 8 --output u.csv",
        .options = options_with(data_options()),
        .run = [](const Arguments& arguments) { return convolve(arguments, true); }};
}

}  // namespace ttr::cli
