#include "cli/audit_file.hpp"
#include "cli/commands.hpp"
#include "cli/cq_options.hpp"
#include "cli/options.hpp"
#include "ttr/error.hpp"

namespace ttr::cli {
namespace {

/// They choose and draw the grid, which a file does not have.
std::vector<Option> grid_options() {
    return {{"--orders", "A..B", "The grid's orders J: A, B and powers of 2 between them (default 2..1024)"},
            {"--max-steps", "N", "The grid's largest number of steps (default 10000)"},
            {"--plot", "FILE", "Draw the correct digits against J and against N, as SVG"}};
}

std::vector<Option> options() {
    std::vector<Option> all{
        {"KIND", "", "What the file holds: coeffs, weights or apply. Without it, ttr audits itself"},
        {"FILE", "", "The numbers of another code, in any form that --data-file reads"}};
    const std::vector<Option> output{format_option({"text", "json", "latex"}), output_option()};
    for (const auto& group :
         {grid_options(), problem_options(), data_options(), runner_options(), audit_file_options(), output}) {
        all.insert(all.end(), group.begin(), group.end());
    }
    for (Option& option : all) option.occurs = Occurs::optional;
    return all;
}

int run(const Arguments& arguments) {
    if (arguments.has("KIND")) {
        for (const Option& option : grid_options()) {
            if (arguments.has(option.name)) throw InputError(option.name + " is not for a file. Leave it out.");
        }
        return audit_file(arguments);
    }
    throw InputError("this audit is not available yet.");
}

}  // namespace

Command audit_command() {
    return {.name = "audit",
            .summary = "Count the correct digits of ttr's doubles, or of another code's",
            .example = "ttr audit --plot digits.svg",
            .options = options(),
            .run = run};
}

}  // namespace ttr::cli
