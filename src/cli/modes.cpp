#include <fmt/format.h>

#include <cmath>

#include "cli/commands.hpp"
#include "cli/cq_options.hpp"
#include "cli/options.hpp"
#include "ttr/io/json.hpp"
#include "ttr/solution/run.hpp"

namespace ttr::cli {
namespace {

std::vector<std::string> formats_of_modes() {
    return {"text", "json", "csv"};
}

io::Json as_pairs(const std::vector<cq::Complex>& values) {
    io::Json list = io::Json::array();
    for (const cq::Complex value : values) list.push_back(std::vector{value.real(), value.imag()});
    return list;
}

/// One table of numbers, which any language reads. A weight of the head is a row with its n, and a mode has n = -1.
std::string table_of(const cq::Modes& modes, fmt::format_string<long, double, double, double, double> row) {
    std::string text;
    for (long n = 0; n < std::ssize(modes.head); ++n) text += fmt::format(row, +n, +modes.head[n], 0.0, 0.0, 0.0);
    for (std::size_t k = 0; k < modes.rates.size(); ++k) {
        const cq::Complex amplitude = modes.amplitudes[k];
        text += fmt::format(row, -1L, amplitude.real(), amplitude.imag(), modes.rates[k].real(), modes.rates[k].imag());
    }
    return text;
}

std::string heading_of(const solution::Problem& problem, const cq::Modes& modes) {
    return fmt::format(
        "# Modes for K(s) = {}\n# {}, N = {}, T = {}; {}\n"
        "# {} weights, and then {} modes with n = -1: weight n is Re sum(amplitude*exp(n*rate))\n"
        "{:8}{:26}{:26}{:26}rate_im\n",
        problem.symbol->span.excerpt(), problem.method.name(), problem.steps, modes.grid.end,
        modes.is_trustworthy() ? fmt::format("the errors of all weights add up to {:.1e}", modes.error_estimate)
                               : "not to be trusted: see the warnings",
        modes.head.size(), modes.rates.size(), "# n", "amplitude_re", "amplitude_im", "rate_re");
}

int run_modes(const Arguments& arguments) {
    const cq::Options options = read_tolerance_and_threads(arguments);
    const std::string format = read_format(arguments, formats_of_modes());
    const io::Output output = open_output(arguments);
    const solution::Problem problem = read_problem(arguments);
    const cq::Modes modes = solution::modes(problem, options);

    std::vector<std::string> warnings(modes.warnings.size());
    std::ranges::transform(modes.warnings, warnings.begin(), &cq::Warning::message);
    if (format == "json") {
        output.write(io::Json::object({{"head", modes.head},
                                       {"rates", as_pairs(modes.rates)},
                                       {"amplitudes", as_pairs(modes.amplitudes)},
                                       {"error_estimate", modes.head.empty() ? io::Json() : modes.error_estimate},
                                       {"warnings", warnings}})
                         .dump());
    } else if (!modes.head.empty()) {
        output.write(format == "csv"
                         ? "n,amplitude_re,amplitude_im,rate_re,rate_im\n" + table_of(modes, "{},{},{},{},{}\n")
                         : heading_of(problem, modes) + table_of(modes, "{:<8}{:<26}{:<26}{:<26}{}\n"));
    }
    show_warnings(arguments, warnings);
    return modes.is_trustworthy() ? exit_yes : exit_no;
}

}  // namespace

Command modes_command() {
    std::vector<Option> options = problem_options();
    options.insert(options.end(),
                   {{"--tolerance", "TOL", "The errors of all weights together, over their sizes (default 1e-10)"},
                    threads_option(),
                    format_option(formats_of_modes()),
                    output_option()});
    return {.name = "modes",
            .summary = "Compress the weights of a long run into a short head and a sum of exponentials",
            .example =
                "ttr modes --symbol \"s^0.5\" --steps 1000000 --end 100 --output modes.csv\n"
                "ttr modes --symbol \"1/(1+s^0.7)\" --dt 1e-4 --end 10 --method bdf2 --tolerance 1e-6 --format json",
            .options = options,
            .run = run_modes};
}

}  // namespace ttr::cli
