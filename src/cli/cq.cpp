#include <fmt/format.h>

#include "cli/commands.hpp"
#include "cli/cq_output.hpp"
#include "cli/options.hpp"
#include "ttr/error.hpp"

namespace ttr::cli {
namespace {

std::vector<Option> options_with(const std::vector<Option>& own) {
    std::vector<Option> all;
    for (const auto& group : {problem_options(), own, runner_options(), cq_output_options()}) {
        all.insert(all.end(), group.begin(), group.end());
    }
    return all;
}

int certify(const Arguments& arguments, const Heading& heading, const CqOutput& output) {
    const int digits = read_digits(arguments, 0);
    for (const char* name : {"--tolerance", "--contour"}) {
        if (!arguments.has(name)) continue;
        throw InputError(fmt::format("certified weights need no {}. Leave it out, or leave out --digits.", name));
    }
    if (output.format() == "npy")
        throw InputError("a .npy file holds doubles. With --digits, write text, JSON or CSV.");
    const auto [weights, warnings] = solution::certified_weights(heading.problem, digits);
    return output.write(heading, weights, warnings);
}

int run_weights(const Arguments& arguments) {
    const cq::Options options = read_runner_options(arguments);
    const CqOutput output(arguments);
    const solution::Problem problem = read_problem(arguments);
    const Heading heading{"Weights", {"weight", "$\\omega_n$"}, problem};
    if (arguments.has("--digits")) return certify(arguments, heading, output);
    return output.write(heading, solution::weights(problem, {options, output.bytes_per_number()}));
}

int convolve(const Arguments& arguments, bool solves) {
    cq::Options options = read_runner_options(arguments);
    options.correct_start = arguments.has("--correct-start");
    const CqOutput output(arguments);
    CqData data = read_data(arguments);
    const solution::Problem problem = read_problem(arguments, data);
    solution::Data given = data.formula;
    if (data.file) given = symbol::Samples{std::move(data.file->real), std::move(data.file->imag)};
    const solution::Outcome outcome =
        (solves ? solution::solve : solution::apply)(problem, std::move(given), {options, output.bytes_per_number()});
    const Heading heading = solves ? Heading{"The solution u of K(d/dt) u = g", {"u", "$u$"}, problem}
                                   : Heading{"K(d/dt) g", {"K(d/dt) g", "$K(\\partial_t)g$"}, problem};
    return output.write(heading, outcome, data.file ? data.file->notes : std::vector<std::string>());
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
