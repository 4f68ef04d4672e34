#include <fmt/format.h>

#include "cli/audit_file.hpp"
#include "cli/audit_report.hpp"
#include "cli/commands.hpp"
#include "cli/cq_options.hpp"
#include "cli/options.hpp"
#include "cli/plot_file.hpp"
#include "ttr/audit/digits_figure.hpp"
#include "ttr/audit/request.hpp"
#include "ttr/error.hpp"
#include "ttr/io/terminal.hpp"

namespace ttr::cli {
namespace {

std::vector<std::string> audit_formats() {
    return {"text", "json", "latex"};
}

/// They choose and draw the grid, which a file does not have.
std::vector<Option> grid_options() {
    return {{"--orders", "A..B", "The grid's orders J: A, B and powers of 2 between them (default 2..1024)"},
            {"--max-steps", "N", "The grid's largest number of steps (default 10000)"},
            {"--full", "", "Run every symbol with every method, where by default the symbols share them out"},
            {"--plot", "FILE", "Draw the correct digits against J and against N, as .svg or as pgfplots .tex"}};
}

std::vector<Option> options() {
    std::vector<Option> all{
        {"KIND", "", "What the file holds: coeffs, weights or apply. Without it, ttr audits itself"},
        {"FILE", "", "The numbers of another code, in any form that --data-file reads"}};
    const std::vector<Option> output{format_option(audit_formats()), output_option()};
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

std::string span_of(long first, long last) {
    return first >= last ? std::to_string(last) : fmt::format("{}..{}", first, last);
}

Audit audit_grid(const Arguments& arguments) {
    std::vector<Option> of_runner = runner_options();
    std::erase_if(of_runner, [](const Option& option) { return option.name == threads_option().name; });
    for (const auto& group : {problem_options(), data_options(), of_runner}) {
        refuse(arguments, group, "is for a problem of your own. Add --symbol, or leave it out.");
    }
    audit::GridRequest request;
    const Orders orders = read_orders(arguments, {request.first_order, request.last_order}, audit::max_order);
    request = {.first_order = orders.first, .last_order = orders.last, .is_full = arguments.has("--full")};
    if (arguments.has("--max-steps")) {
        request.last_steps = parse_integer(arguments.text("--max-steps"), "--max-steps", 1, audit::max_steps);
    }
    io::Progress progress;
    const std::vector<audit::Row> rows =
        audit::audit_product(request, {read_threads(arguments), std::bind_front(&io::Progress::show, &progress)});
    return {rows,
            fmt::format("J = {} and N = {}", span_of(orders.first, orders.last),
                        span_of(audit::first_steps, request.last_steps)),
            digits_figure(rows, request.extent().complete_steps)};
}

Audit audit_problem(const Arguments& arguments) {
    refuse(arguments, grid_options(), "is for the grid. Leave it out, or leave out --symbol.");
    cq::Options options = read_runner_options(arguments);
    options.correct_start = arguments.has("--correct-start");
    const bool has_data = arguments.has("--data") || arguments.has("--data-file") || arguments.has("--column");
    CqData data = has_data ? read_data(arguments) : CqData();
    const solution::Problem problem = read_problem(arguments, data);
    std::optional<solution::Data> samples;
    if (data.formula) samples = data.formula;
    if (data.file) {
        show_warnings(arguments, data.file->notes);
        samples = symbol::Samples{std::move(data.file->real), std::move(data.file->imag)};
    }
    return {
        audit::audit_product(problem, std::move(samples), options),
        fmt::format("K(s) = {}, {} and N = {}", problem.symbol->span.excerpt(), problem.method.name(), problem.steps)};
}

int run_audit(const Arguments& arguments) {
    if (arguments.has("KIND")) {
        refuse(arguments, grid_options(), "is not for a file. Leave it out.");
        return audit_file(arguments);
    }
    refuse(arguments, audit_file_options(), "is for a file. Name one, as in 'ttr audit coeffs FILE', or leave it out.");
    const std::string format = read_format(arguments, audit_formats());
    const io::Output output = open_output(arguments);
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
            .run = run_audit};
}

}  // namespace ttr::cli
