#include "ttr/audit/audit.hpp"

#include <fmt/format.h>

#include "cli/audit_file.hpp"
#include "cli/audit_report.hpp"
#include "cli/commands.hpp"
#include "cli/cq_options.hpp"
#include "cli/options.hpp"
#include "cli/plot_file.hpp"
#include "ttr/audit/digits_figure.hpp"
#include "ttr/error.hpp"
#include "ttr/io/terminal.hpp"
#include "ttr/machine.hpp"

namespace ttr::cli {
namespace {

/// The highest order that has a method.
constexpr int max_order = 10'000;

std::vector<std::string> formats() {
    return {"text", "json", "latex"};
}

/// They choose and draw the grid, which a file does not have.
std::vector<Option> grid_options() {
    return {{"--orders", "A..B", "The grid's orders J: A, B and powers of 2 between them (default 2..1024)"},
            {"--max-steps", "N", "The grid's largest number of steps (default 10000)"},
            {"--full", "", "Run every symbol with every method at every size, not only up to 100 steps"},
            {"--plot", "FILE", "Draw the correct digits against J and against N, as .svg or as pgfplots .tex"}};
}

std::vector<Option> options() {
    std::vector<Option> all{
        {"KIND", "", "What the file holds: coeffs, weights or apply. Without it, ttr audits itself"},
        {"FILE", "", "The numbers of another code, in any form that --data-file reads"}};
    const std::vector<Option> output{format_option(formats()), output_option()};
    for (const auto& group :
         {grid_options(), problem_options(), data_options(), runner_options(), audit_file_options(), output}) {
        all.insert(all.end(), group.begin(), group.end());
    }
    for (Option& option : all) option.occurs = Occurs::optional;
    return all;
}

void refuse(const Arguments& arguments, const std::vector<Option>& options, std::string_view reason) {
    for (const Option& option : options) {
        if (arguments.has(option.name)) throw InputError(fmt::format("{} {}", option.name, reason));
    }
}

struct Audit {
    std::vector<audit::Row> rows;
    std::string scope;
    plot::Figure figure{};
};

std::string range_of(long first, long last) {
    return first >= last ? std::to_string(last) : fmt::format("{}..{}", first, last);
}

Audit audit_grid(const Arguments& arguments) {
    std::vector<Option> of_runner = runner_options();
    std::erase_if(of_runner, [](const Option& option) { return option.name == threads_option().name; });
    for (const auto& group : {problem_options(), data_options(), of_runner}) {
        refuse(arguments, group, "is for a problem of your own. Add --symbol, or leave it out.");
    }
    audit::Extent extent;
    const Orders orders = read_orders(arguments, {extent.first_order, extent.last_order}, max_order);
    extent = {.first_order = orders.first, .last_order = orders.last};
    if (arguments.has("--max-steps")) {
        extent.last_steps = parse_integer(arguments.text("--max-steps"), "--max-steps", 1, audit::max_steps);
    }
    if (arguments.has("--full")) extent.complete_steps = extent.last_steps;
    const int threads = read_threads(arguments);
    require_memory(threads * audit::bytes_for(extent.last_steps), "Lower --max-steps or --threads.");
    io::Progress progress;
    const std::vector<audit::Row> rows =
        audit::audit_grid(audit::Runner::product(), extent, {threads, std::bind_front(&io::Progress::show, &progress)});
    return {rows,
            fmt::format("J = {} and N = {}", range_of(orders.first, orders.last),
                        range_of(audit::first_steps, extent.last_steps)),
            digits_figure(rows, extent.complete_steps)};
}

Audit audit_problem(const Arguments& arguments) {
    refuse(arguments, grid_options(), "is for the grid. Leave it out, or leave out --symbol.");
    cq::Options options = read_runner_options(arguments);
    options.correct_start = arguments.has("--correct-start");
    const bool has_data = arguments.has("--data") || arguments.has("--data-file") || arguments.has("--column");
    CqData data = has_data ? read_data(arguments) : CqData();
    const solution::Problem problem = read_problem(arguments, data);
    if (problem.steps > audit::max_steps) {
        throw InputError(
            fmt::format("an audit takes at most {} steps, not {}. Take fewer.", audit::max_steps, problem.steps));
    }
    require_memory(audit::bytes_for(problem.steps), "Take fewer steps.");
    std::optional<symbol::Samples> samples;
    if (data.formula) samples = symbol::sample(data.formula, symbol::times_of(problem.steps, problem.end));
    if (data.file) {
        for (const std::string& note : data.file->notes) fmt::print(stderr, "ttr: warning: {}\n", note);
        samples = {std::move(data.file->real), std::move(data.file->imag)};
    }
    return {
        audit::audit_problem(audit::Runner::product(), {problem.symbol, problem.method, problem.steps, problem.dt()},
                             samples, options),
        fmt::format("K(s) = {}, {} and N = {}", problem.symbol->span.excerpt(), problem.method.name(), problem.steps)};
}

int run(const Arguments& arguments) {
    if (arguments.has("KIND")) {
        refuse(arguments, grid_options(), "is not for a file. Leave it out.");
        return audit_file(arguments);
    }
    refuse(arguments, audit_file_options(), "is for a file. Name one, as in 'ttr audit coeffs FILE', or leave it out.");
    const std::string format = read_format(arguments, formats());
    const io::Output output(read_output(arguments));
    const PlotFile plot(arguments);
    const auto [details, scope, figure] = arguments.has("--symbol") ? audit_problem(arguments) : audit_grid(arguments);
    const std::vector<audit::Row> rows = merged(details);
    std::string report;
    if (format == "text") report = audit_text(rows, scope, output.wants_colour());
    if (format == "json") report = audit_json(rows);
    if (format == "latex") report = audit_latex(rows, scope);
    plot.write(figure);
    output.write(report);
    return passed(rows) ? exit_yes : exit_no;
}

}  // namespace

Command audit_command() {
    return {.name = "audit",
            .summary = "Count the correct digits of ttr's doubles, or of another code's",
            .example =
                "ttr audit --plot digits.svg\n"
                "ttr audit weights w.csv --symbol \"1/sqrt(s)\" --steps 100 --end 1\n"
                "ttr audit --symbol \"exp(-s)/sqrt(s)\" --method ttr8 --steps 500 --end 4",
            .options = options(),
            .run = run};
}

}  // namespace ttr::cli
