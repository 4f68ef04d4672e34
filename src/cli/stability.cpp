#include <fmt/format.h>

#include "cli/commands.hpp"
#include "cli/method_options.hpp"
#include "cli/options.hpp"
#include "cli/plot_file.hpp"
#include "cli/stability_report.hpp"
#include "ttr/io/output.hpp"

namespace ttr::cli {
namespace {

using method::default_digits;

std::vector<std::string> stability_formats() {
    return {"text", "json"};
}

int run_stability(const Arguments& arguments) {
    const int digits = read_digits(arguments, default_digits);
    const std::string format = read_format(arguments, stability_formats());
    const Method method = read_method(arguments);
    const io::Output output = open_output(arguments);
    const PlotFile plot(arguments);

    const verify::MethodReport report = verify::report_on(method, digits);
    if (plot.is_wanted()) plot.write(stability_figure(report, method::stability_region(method, report.analysis)));
    output.write(format == "json" ? stability_json(report) : stability_text(report));
    show_warnings(arguments, report.analysis.warnings);
    return report.passed() ? exit_yes : exit_no;
}

}  // namespace

Command stability_command() {
    std::vector<Option> options = method_options();
    options.insert(options.end(), {digits_option(default_digits),
                                   format_option(stability_formats()),
                                   output_option(),
                                   {"--plot", "FILE", "Draw the stability region, as .svg or as pgfplots .tex"}});
    return {.name = "stability",
            .summary = "Decide the order, zero-stability, A-stability and A(alpha) angle of a method",
            .example =
                "ttr stability --method ttr4\n"
                "ttr stability --method bdf6 --digits 30 --plot bdf6.svg\n"
                "ttr stability --method radau --stages 3\n"
                "ttr stability --alpha 1/2,-2,3/2 --beta 0,0,1",
            .options = options,
            .run = run_stability};
}

}  // namespace ttr::cli
