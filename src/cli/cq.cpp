#include <fmt/format.h>

#include "cli/commands.hpp"
#include "cli/cq_output.hpp"
#include "cli/options.hpp"
#include "ttr/error.hpp"
#include "ttr/solution/convolve.hpp"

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

std::vector<Option> answer_options(bool solves) {
    std::vector<Option> options = data_options();
    if (solves) options.front().help = "The right side, a formula in t and u such as \"sin(t)-u^3\"";
    options.push_back({"--impulse", "",
                       solves ? "Or a unit impulse: the result is the inverse Laplace transform of 1/K"
                              : "Or a unit impulse: the result is the inverse Laplace transform of K"});
    if (solves) options.push_back({"--initial", "U0", "What u was at all t < 0 (default 0)"});
    options.push_back({"--accuracy", "E", "Give the continuous answer within E times its largest value, such as 1e-8"});
    options.push_back({"--no-time-errors", "", "Do not estimate the error of time stepping"});
    return options;
}

int convolve(const Arguments& arguments, bool solves) {
    solution::Request request = read_request(arguments, solves);
    cq::Options options = read_runner_options(arguments);
    options.correct_start = arguments.has("--correct-start");
    const CqOutput output(arguments);
    CqData data = arguments.has("--impulse") ? CqData() : read_data(arguments, false, solves);
    const solution::Problem problem = read_problem(arguments, data);
    if (data.formula) request.data = data.formula;
    if (data.file) request.data = symbol::Samples{std::move(data.file->real), std::move(data.file->imag)};
    const Heading heading = solves         ? Heading{"The solution u of K(d/dt) u = g", {"u", "$u$"}, problem}
                            : request.data ? Heading{"K(d/dt) g", {"K(d/dt) g", "$K(\\partial_t)g$"}, problem}
                                           : Heading{"The kernel k", {"k", "$k$"}, problem};
    return output.write(heading, solution::convolve(problem, std::move(request), {options, output.bytes_per_number()}),
                        data.file ? data.file->notes : std::vector<std::string>());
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
            .example =
                "ttr apply --symbol \"1/sqrt(s^2+1)\" --impulse --steps 20 --end 10 --accuracy 1e-8\n"
                "ttr apply --symbol \"s^0.5\" --data \"t^3\" --steps 100 --end 1 --plot derivative.svg",
            .options = options_with(answer_options(false)),
            .run = [](const Arguments& arguments) { return convolve(arguments, false); }};
}

Command solve_command() {
    return {.name = "solve",
            .summary = "Solve the convolution equation K(d/dt) u = g, where g may depend on u",
            .example =
                "ttr solve --symbol \"s^0.6\" --data \"u*(1-u)\" --initial 0.1 --steps 20 --end 2 --accuracy 1e-8\n"
                "ttr solve --symbol \"(1-exp(-2*s))/(2*s)\" --data \"t^5*exp(-t)\" --dt 0.01 --end 8 --output u.csv",
            .options = options_with(answer_options(true)),
            .run = [](const Arguments& arguments) { return convolve(arguments, true); }};
}

}  // namespace ttr::cli
