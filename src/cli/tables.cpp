#include "ttr/tables/tables.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <filesystem>

#include "cli/commands.hpp"
#include "cli/options.hpp"
#include "ttr/error.hpp"
#include "ttr/io/json.hpp"
#include "ttr/io/output.hpp"
#include "ttr/theory/limits.hpp"

namespace ttr::cli {
namespace {

// Those of the paper's Table 2.
constexpr Orders default_orders{2, 6};
constexpr int default_digits = 4;

std::vector<std::string> formats() {
    return {"text", "json"};
}

int run(const Arguments& arguments) {
    const Orders orders = read_orders(arguments, default_orders, limits::max_order_in_basis_c);
    const tables::Request request{.first_order = orders.first,
                                  .last_order = orders.last,
                                  .digits = read_digits(arguments, default_digits),
                                  .roots_replace_decimals = !arguments.has("--digits")};
    tables::require_feasible(request);
    const std::string format = parse_choice(arguments.text("--format", "text"), "--format", formats());
    const std::filesystem::path directory = read_output(arguments);
    if (directory.empty()) throw InputError("the tables are several files. Name their directory with --output DIR.");
    const io::Output listing;
    const io::OutputDirectory files(directory, tables::file_names());

    files.write(tables::file_contents(request));
    std::vector<std::string> paths = tables::file_names();
    for (std::string& path : paths) path = (directory / path).string();
    listing.write(format == "json" ? io::Json::object({{"files", paths}}).dump()
                                   : fmt::format("{}\n", fmt::join(paths, "\n")));
    return exit_yes;
}

}  // namespace

Command tables_command() {
    return {.name = "tables",
            .summary = "Write LaTeX tables of the coefficients, areas and error constants",
            .example = "ttr tables --orders 2..20 --digits 12 --output my-tables",
            .options = {{"--output", "DIR", "The directory for the five files (required); it is made if need be"},
                        orders_option(default_orders),
                        {"--digits", "D", "Significant digits (default: square roots up to J = 5, then 4 digits)"},
                        {"--format", "FORMAT", "Of the list of files written: text (default) or json"}},
            .run = run};
}

}  // namespace ttr::cli
